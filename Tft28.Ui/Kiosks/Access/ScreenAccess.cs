using System.ComponentModel;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Who is logged in on one screen. <c>AddUsers</c> in <c>Tft28.Ui.Storage</c> sets it up with stock pages. Use it on
/// the UI thread.
/// </summary>
public sealed class ScreenAccess : INotifyPropertyChanged
{
    private readonly UiContext _context;
    private readonly RootWidget _root;
    private readonly UserActivity _activity;
    private readonly PageGuard _guard;
    private readonly Deadline _idle;

    /// <summary>When the user logged in or, with no user, when the log-in opened.</summary>
    private TimeSpan _activeSince;

    internal ScreenAccess(UiContext context, RootWidget root, InputManager input, PageGuard guard)
    {
        _context = context;
        _root = root;
        _activity = input.Activity;
        _guard = guard;
        _idle = new Deadline(LogOutIfIdle);
        context.Access.Changed += input.CancelLocked;
        context.Access.Changed += guard.OnAccessChanged;
        context.Access.Attempted += OnAttempted;
        guard.Asked += OnAsked;
    }

    /// <summary>Raised for <see cref="User"/>, before guarded pages open or close.</summary>
    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>Who is logged in, if anyone. Any thread may read it.</summary>
    public ScreenUser? User => _context.Access.User;

    /// <summary>
    /// Builds the page that asks for a user of a level. That page calls <see cref="LogIn"/>, which closes it. With
    /// null, whatever needs a level stays locked, and an attempt is an error.
    /// </summary>
    public Func<AccessLevel, Page>? LogInPage
    {
        get => _guard.CreateLogIn;
        set => _guard.CreateLogIn = value;
    }

    /// <summary>
    /// How long a user stays logged in, and the log-in open, with no input; by default 5 minutes. Null is for ever.
    /// </summary>
    public TimeSpan? IdleTimeout
    {
        get;
        set
        {
            if (value is not (null or { TotalSeconds: >= 1, TotalDays: <= 1 }))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(IdleTimeout),
                    $"Users cannot be logged out after {value}. Use a second to a day, or null for never."
                );
            }

            _root.VerifyAccess();
            field = value;
            ScheduleLogOut();
        }
    } = TimeSpan.FromMinutes(5);

    private TimeSpan? IdleAt => Clock.Later(_activeSince, _activity.LastInputAt) + IdleTimeout;

    /// <summary>Whether the present user has a level. Any thread may call it.</summary>
    public bool Allows(AccessLevel level) => _context.Access.Allows(level);

    /// <summary>Logs a user in, in place of any other. It asks for no PIN: the caller vouches for them.</summary>
    public void LogIn(ScreenUser user)
    {
        ArgumentNullException.ThrowIfNull(user);
        WidgetLevels.Checked(user.Level, nameof(user));
        SetUser(user);
    }

    /// <summary>Logs the user out, which cancels presses on guarded controls and closes guarded pages.</summary>
    public void LogOut() => SetUser(null);

    /// <summary>Asks for the log-in, unless the user has the level already.</summary>
    /// <returns>Whether the user now has the level.</returns>
    public Task<bool> RequireAsync(AccessLevel level)
    {
        _root.VerifyAccess("the user");
        return _guard.RequireAsync(WidgetLevels.Checked(level, nameof(level)), "A call of RequireAsync");
    }

    private void SetUser(ScreenUser? user)
    {
        _root.VerifyAccess("the user");
        _activeSince = _context.Clock.Now;
        if (user == User)
        {
            return;
        }

        _context.Access.SetUser(user);
        ScheduleLogOut();
        Padlock.Refresh(_root, onlyGuarded: true);
        _context.Errors.Guard(null, () => PropertyChanged?.Invoke(this, new(nameof(User))));
        _context.Access.RaiseChanged();
    }

    private void OnAttempted(Widget widget) =>
        widget.RunAndReport(() => _guard.RequireAsync(widget.EffectiveLevel, widget));

    private void OnAsked()
    {
        if (User is null)
        {
            _activeSince = _context.Clock.Now;
            ScheduleLogOut();
        }
    }

    private void ScheduleLogOut()
    {
        _idle.Stop();
        if ((User is not null || _guard.HasRequests) && IdleAt is { } due)
        {
            _idle.Start(_context.Deadlines, _root, due);
        }
    }

    /// <summary>Input does not move the deadline, which would cost something for each contact.</summary>
    private void LogOutIfIdle()
    {
        if (_context.Clock.Now >= IdleAt)
        {
            // A log-in that has been left open must not hide the readings for good.
            _guard.LogIn?.Close();
            LogOut();
        }
        else
        {
            ScheduleLogOut();
        }
    }
}
