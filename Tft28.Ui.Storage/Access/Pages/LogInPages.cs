using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>Chooses the first page of the log-in, by who could log in.</summary>
internal static class LogInPages
{
    public static Page Create(Screen screen, Users users, AccessLevel level)
    {
        if (!users.IsReadable)
        {
            return Notice(Icons.Warning, "Nobody can log in", "The file of users is damaged, or cannot be read.");
        }

        List<Account> candidates = [.. users.Accounts.Where(account => account.Level >= level)];

        // On a kiosk, opening the log-in has begun a visit.
        var allowsSetup = users.Options.AllowsSetup ?? screen.Visit is null;
        return candidates switch
        {
            [] when allowsSetup => Setup(screen, users),
            [] => Notice(Icons.Lock, "Nobody can log in", "No users have been set up on this device."),
            [var only] => PinPageOf(only),
            _ => Choice(candidates, PinPageOf),
        };

        Page PinPageOf(Account account) => new PinCheckPage(users, account, screen.Access.LogIn);
    }

    private static Page Choice(List<Account> candidates, Func<Account, Page> pinPageOf)
    {
        var page = new Page { Header = new TitleBar("Log in") };
        var menu = new Menu();
        foreach (var account in candidates)
        {
            menu.Add(UserItem.Create(account.ToUser(), () => page.Navigator.Push(pinPageOf(account))));
        }

        page.Content = menu;
        return page;
    }

    private static Page Setup(Screen screen, Users users)
    {
        var start = new Button("Choose a PIN") { Kind = ButtonKind.Primary };
        var page = Notice(Icons.Person, "No users yet", "Create the administrator, who can then add others.", start);
        start.Clicked += (_, _) =>
        {
            var name = AdministratorNames.ForSetup(users.Options, page);
            page.Navigator.Push(new NewPinPage(users, name, pin => SetUpAsync(name, pin)));
        };
        page.FirstFocus = start;
        return page;

        async Task SetUpAsync(string name, ReadOnlyMemory<char> pin)
        {
            await users.SetUpAsync(name, pin.Span);
            if (!page.Closing.IsCancellationRequested)
            {
                screen.Access.LogIn(users.All[0]);
            }
        }
    }

    private static Page Notice(IconShape icon, string title, string text, Button? action = null)
    {
        var message = new Column
        {
            Justify = Align.Center,
            Gap = 4,
            Children =
            {
                new Icon(icon) { Size = 40, Foreground = Brush.Muted },
                new Label(title) { Role = TextRole.Title, TextAlignment = Align.Center },
                new Label(text) { Foreground = Brush.Muted, TextAlignment = Align.Center },
            },
        };
        var content = new Column
        {
            new ScrollView { Content = message, Grow = 1 },
        };
        if (action is not null)
        {
            content.Add(action);
        }

        return new Page { Header = new TitleBar("Log in"), Content = content };
    }
}
