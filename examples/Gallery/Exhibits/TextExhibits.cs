namespace Gallery;

internal static class TextExhibits
{
    public static Exhibit[] All =>
        [new("Label", Labels), new("Fitting text", Fitting), new("Spans", Spans), new("Fonts", Languages)];

    /// <summary>The embedded font, with a few Hebrew, Arabic and Chinese characters.</summary>
    public static Font WorldFont { get; } =
        Font
            .Default.WithFallback(Load("NotoSansHebrew-Regular.ttf").WithSemiBold(Load("NotoSansHebrew-Bold.ttf")))
            .WithFallback(Load("NotoSansArabic-Regular.ttf"))
            .WithFallback(Load("DroidSansFallbackFull.ttf"));

    public static Font Load(string name)
    {
        using var stream = typeof(TextExhibits).Assembly.GetManifestResourceStream(name)!;
        return Font.Load(stream, name);
    }

    private static Column Labels() =>
        new()
        {
            new Label("Output 1") { Role = TextRole.Title },
            new Label
            {
                Number = 12.5,
                Format = "0.00 V",
                Role = TextRole.Display,
            },
            new Label("The output switches off when the load draws more than the limit."),
            new Label("Calibrated at 23 °C ± 2 °C") { Role = TextRole.Caption },
        };

    private static Column Fitting() =>
        new()
        {
            new Label("Calibration report, channel 2.pdf") { MaxLines = 1, MayBeCut = true },
            new Label("The fan has stopped. Switch the unit off, let it cool and clear the air inlet.")
            {
                MaxLines = 2,
                MayBeCut = true,
            },
            new Label("Überspannungsschutz aktiv")
            {
                Role = TextRole.Title,
                MaxLines = 1,
                MinFontSize = 14,
            },
            new Label
            {
                Number = 14_250_000,
                Format = "#,0 Hz",
                Role = TextRole.Display,
                MinFontSize = 20,
            },
        };

    private static Column Spans() =>
        new()
        {
            new Label { Spans = [new("230.4") { Size = 48 }, new(" V rms") { Foreground = Brush.Muted }] },
            new Label
            {
                Spans =
                [
                    new("Overheated. ") { Weight = FontWeight.SemiBold, Foreground = Brush.Danger },
                    "Do ",
                    new("not") { IsUnderlined = true },
                    " open the lid until the lamp is out.",
                ],
            },
        };

    private static Column Languages() =>
        new()
        {
            ThemeOverride = theme => theme with { Font = WorldFont },
            Children =
            {
                new Label("温度过高，请检查风扇。请检查电压（12 V）。"),
                new Label("מתח יציאה (ערוץ 2)") { Role = TextRole.Title, Direction = FlowDirection.RightToLeft },
                new Label("درجة الحرارة مرتفعة، يرجى فحص المروحة USB رقم 12.")
                {
                    Direction = FlowDirection.RightToLeft,
                },
                new Label("-12.5 V") { Direction = FlowDirection.RightToLeft },
            },
        };
}
