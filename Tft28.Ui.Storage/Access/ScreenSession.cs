using System.ComponentModel;

namespace Tft28.Ui.Storage;

/// <summary>Connects one screen to the users: it audits log-ins, and follows changes to whoever is logged in.</summary>
internal sealed class ScreenSession
{
    private readonly Screen _screen;
    private readonly AuditTrail _trail;
    private ScreenUser? _user;

    private ScreenSession(Screen screen, AuditTrail trail)
    {
        _screen = screen;
        _trail = trail;
    }

    public static void Start(Screen screen, Users users, AuditTrail trail)
    {
        var session = new ScreenSession(screen, trail);
        screen.Access.IdleTimeout = users.Options.IdleTimeout;
        screen.Access.LogInPage ??= level => LogInPages.Create(screen, users, level);
        screen.Access.PropertyChanged += session.OnUserChanged;
        users.Replaced += session.OnReplaced;
        screen.Stopping.Register(() => users.Replaced -= session.OnReplaced);
    }

    private void OnUserChanged(object? sender, PropertyChangedEventArgs e)
    {
        var user = _screen.Access.User;
        if (user == _user)
        {
            return;
        }

        if (_user is not null)
        {
            _trail.Add(AccessEntries.LoggedOut(_user));
        }

        if (user is not null)
        {
            _trail.Add(AccessEntries.LoggedIn(user));
        }

        _user = user;
    }

    private void OnReplaced(ScreenUser before, ScreenUser? after) => _screen.Post(() => Follow(before, after));

    private void Follow(ScreenUser before, ScreenUser? after)
    {
        if (_screen.Access.User != before)
        {
            return;
        }

        if (after is null)
        {
            _screen.Access.LogOut();
        }
        else
        {
            // The same person goes on, so the trail gets no log-in.
            _user = after;
            _screen.Access.LogIn(after);
        }
    }
}
