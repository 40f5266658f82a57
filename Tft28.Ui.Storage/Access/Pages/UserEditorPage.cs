using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>One user's name, level and PIN. Changes apply at once; a new user is added with their PIN.</summary>
internal sealed class UserEditorPage : Page
{
    private readonly Users _users;
    private readonly MenuItem _nameRow;
    private readonly Dropdown<AccessLevel> _level;

    /// <summary>Null for a new user.</summary>
    private ScreenUser? _user;
    private string _name;

    public UserEditorPage(Users users, ScreenUser? user)
    {
        _users = users;
        _user = user;
        _name = user?.Name ?? "";
        _nameRow = new MenuItem("", RenameAsync) { Icon = Icons.Person, Hint = _name }.Verbatim();
        _nameRow.Localize(row => row.Text = Translate("Name@@person"));
        _level = new Dropdown<AccessLevel>
        {
            Items = [AccessLevel.Operator, AccessLevel.Supervisor, AccessLevel.Administrator],
            Value = user?.Level ?? AccessLevel.Operator,
            Title = "Level@@access",
            Display = level => Translate(level.ToString()),
        };

        var menu = new Menu { _nameRow, new SettingRow("Level@@access", _level) };
        if (user is null)
        {
            menu.Add(new Button("Choose a PIN", AddAsync) { Kind = ButtonKind.Primary });
        }
        else
        {
            _level.ValueChanged += (_, level) => Change(name => users.SetLevel(name, level));
            menu.Add(new MenuItem("Change PIN", ChangePinAsync) { Icon = Icons.Key });
            menu.Add(new MenuItem("Remove", RemoveAsync) { Icon = Icons.Delete, ShowsChevron = false });
        }

        RequiredLevel = AccessLevel.Administrator;
        Header = new TitleBar(user is null ? "New user" : "User");
        Content = menu;
        FirstFocus = menu;
    }

    private void ShowName(string name)
    {
        _name = name;
        _nameRow.Hint = name;
    }

    private async Task RenameAsync()
    {
        var options = new PromptOptions
        {
            Value = _name,
            MaxLength = UserRules.MaxNameLength,
            CapitalizesWords = true,
            Validate = FaultOfName,
        };
        var name = await Navigator.PromptAsync("Name@@person", options);
        if (name is null)
        {
            return;
        }

        ShowName(name.Trim());
        if (_user is not null && _name != _user.Name)
        {
            Change(old => _users.Rename(old, _name));
        }
    }

    private string? FaultOfName(string text)
    {
        var name = text.Trim();
        var isTaken = _users.Find(name) is { } other && other.Name != _user?.Name;
        var fault = isTaken ? UserRules.NameTaken : UserRules.FaultOfName(name);
        return fault is null ? null : Translate(fault);
    }

    private void Change(Action<string> change)
    {
        try
        {
            change(_user!.Name);
            _user = new ScreenUser(_name, _level.Value);
        }
        catch (ChangeRefusedException error)
        {
            RefusalNotice.Show(this, error.Message);
        }

        ShowName(_user!.Name);
        _level.Value = _user.Level;
    }

    private async Task AddAsync()
    {
        if (FaultOfName(_name) is not null)
        {
            await RenameAsync();
        }

        if (FaultOfName(_name) is null)
        {
            var name = _name;
            var level = _level.Value;
            var page = new NewPinPage(_users, name, pin => _users.AddAsync(name, level, pin.Span));
            var isAdded = await Navigator.Push(page).ResultAsync();
            if (isAdded)
            {
                Close();
            }
        }
    }

    private async Task ChangePinAsync()
    {
        var name = _user!.Name;
        var page = new NewPinPage(_users, name, pin => _users.SetPinAsync(name, pin.Span));
        var isChanged = await Navigator.Push(page).ResultAsync();
        if (isChanged && Screen is { } screen)
        {
            new Toast("PIN changed") { Icon = Icons.Check }.Show(screen);
        }
    }

    private async Task RemoveAsync()
    {
        var name = _user!.Name;
        if (!_users.All.Any(other => other.Level == AccessLevel.Administrator && other.Name != name))
        {
            RefusalNotice.Show(this, UserRules.NoAdministrator);
            return;
        }

        var question = new MessageDialog(Translate("Remove this user?"), name, confirm: Translate("Remove"))
        {
            IsDangerous = true,
        }.Verbatim();
        var isConfirmed = await Navigator.Push(question).ResultAsync();
        if (!isConfirmed)
        {
            return;
        }

        try
        {
            _users.Remove(name);
            Close();
        }
        catch (ChangeRefusedException error)
        {
            RefusalNotice.Show(this, error.Message);
        }
    }
}
