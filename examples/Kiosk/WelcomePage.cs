namespace Kiosk;

/// <summary>The attract page. A visit begins with whatever opens over it.</summary>
internal sealed class WelcomePage : Page
{
    public WelcomePage(KioskOptions options)
    {
        var languages = new Segments<Language> { Items = Strings.Languages, Display = language => language.Name };
        languages.ValueChanged += (_, language) => Screen!.Language = language!.Culture;
        languages.Localize(buttons => buttons.Value = Strings.Find(Screen!.Language));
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
            Height = 60,
        };

        Padding = 12;
        Content = new Column { CreateGreeting(), collect, languages };
    }

    private static Row CreateGreeting()
    {
        var icon = new Icon(Icons.Parcel) { Size = 64, Foreground = Brush.Accent };
        var title = new Label("Parcel locker")
        {
            Style = new(28, FontWeight.SemiBold),
            MaxLines = 1,
            MinFontSize = 14,
        };
        var hint = new Label("Scan your code, or tap below to type it.") { Foreground = Brush.Muted };
        var texts = new Column
        {
            Grow = 1,
            Gap = 2,
            Justify = Align.Center,
            Children = { title, hint },
        };
        return new Row
        {
            Grow = 1,
            Gap = 12,
            Children = { icon, texts },
        };
    }
}
