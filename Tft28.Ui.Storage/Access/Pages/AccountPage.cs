using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>
/// Lets the user log out or change their PIN, and leads an administrator to the <see cref="UsersPage"/>. Opening it
/// asks for the log-in, so one button serves for both ways.
/// </summary>
public sealed class AccountPage : Page
{
    private readonly Users _users;
    private readonly TitleBar _title = new TitleBar().Verbatim();
    private readonly MenuItem _changePin;
    private readonly MenuItem _manage;
    private IDisposable? _following;

    /// <summary>Creates the page.</summary>
    public AccountPage(Users users)
    {
        ArgumentNullException.ThrowIfNull(users);
        _users = users;
        _changePin = new MenuItem("Change PIN", ChangePin) { Icon = Icons.Key };
        _manage = new MenuItem("Users", () => Navigator.Push(new UsersPage(users))) { Icon = Icons.Person };
        var logOut = new MenuItem("Log out", () => Screen!.Access.LogOut()) { Icon = Icons.Lock, ShowsChevron = false };
        RequiredLevel = AccessLevel.Operator;
        Header = _title;
        Content = new Menu { logOut, _changePin, _manage };
    }

    private Account? Account => Screen?.Access.User is { } user ? _users.Find(user.Name) : null;

    /// <inheritdoc/>
    protected override void OnAttached() => _following = Watch(Screen!.Access, ShowUser);

    /// <inheritdoc/>
    protected override void OnDetached() => _following?.Dispose();

    private void ShowUser()
    {
        var access = Screen!.Access;
        _title.Text = access.User?.Name ?? "";
        _changePin.IsVisible = Account is not null;
        _manage.IsVisible = access.Allows(AccessLevel.Administrator);
    }

    /// <summary>The old PIN comes first, or whoever found the screen unattended could take the account.</summary>
    private void ChangePin()
    {
        if (Account is { } account)
        {
            Navigator.Push(new PinCheckPage(_users, account, user => RunAndReport(() => AskForNewPinAsync(user.Name))));
        }
    }

    private async Task AskForNewPinAsync(string name)
    {
        var page = new NewPinPage(_users, name, pin => _users.SetPinAsync(name, pin.Span));
        var isChanged = await Navigator.Replace(page).ResultAsync();
        if (isChanged && Screen is { } screen)
        {
            new Toast("PIN changed") { Icon = Icons.Check }.Show(screen);
        }
    }
}
