using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>Lets an administrator add, change and remove users.</summary>
public sealed class UsersPage : Page
{
    private readonly Users _users;
    private readonly Menu _menu = [];
    private readonly Button _add;

    /// <summary>Creates the page.</summary>
    public UsersPage(Users users)
    {
        ArgumentNullException.ThrowIfNull(users);
        _users = users;
        _add = new Button("Add", () => Open(null))
        {
            Icon = Icons.Add,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
        };
        RequiredLevel = AccessLevel.Administrator;
        Header = new TitleBar("Users") { Actions = { _add } };
        Content = _menu;
        FirstFocus = _menu;
        this.Bind(users, (_, _) => ShowUsers());
    }

    private void ShowUsers()
    {
        var all = _users.All;
        _menu.Children.Clear();
        foreach (var user in all)
        {
            _menu.Add(UserItem.Create(user, () => Open(user)));
        }

        _add.IsEnabled = _users.IsReadable && all.Count < UserRules.MaxUsers;
    }

    private void Open(ScreenUser? user) => Navigator.Push(new UserEditorPage(_users, user));
}
