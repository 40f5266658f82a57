namespace Kiosk;

/// <summary>The attract page. A visit begins with whatever opens over it.</summary>
internal sealed class WelcomePage : Page
{
    public WelcomePage(KioskOptions options)
    {
        var languages = new Segments<Language> { Items = Strings.Languages, Display = language => language.Name };
        languages.ValueChanged += (_, language) => Screen!.Language = language!.Culture;
        languages.Localize(buttons => buttons.Value = Strings.Find(Screen!.Language));
        languages.ThemeOverride = Quiet;
        Scanned += (_, card) => Navigator.Push<CodePage>().FindCard(card);

        var corner = new HiddenGesture();
        corner.Recognized += (_, _) => Navigator.Push<ServicePage>();
        if (options.ServicePin.Length > 0)
        {
            Gestures.Add(corner);
        }

        var collect = new Button("Collect a parcel", () => Navigator.Push<CodePage>())
        {
            Kind = ButtonKind.Primary,
            Height = 48,
        };
        var body = new CabinetLayout(new AttractCabinet(), CreateGreeting(), collect) { Grow = 1 };

        Padding = new Insets(10, 8, 10, 6);
        Content = new Column { body, languages };
    }

    /// <summary>Keeps the brand's colour for the one thing to do on this page.</summary>
    private static Theme Quiet(Theme theme) =>
        theme with
        {
            Accent = theme.Control,
            OnAccent = theme.Text,
            Control = theme.Background,
            ControlText = theme.Caption,
        };

    private static Column CreateGreeting()
    {
        var title = new Label("Parcel locker")
        {
            Style = new(24, FontWeight.SemiBold),
            MaxLines = 2,
            MinFontSize = 20,
        };
        var hint = new Label("Scan your code, or tap below to type it.") { Role = TextRole.Caption };
        return new Column
        {
            Gap = 4,
            Justify = Align.Center,
            Children = { title, hint },
        };
    }
}
