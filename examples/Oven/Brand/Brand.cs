namespace Oven;

/// <summary>The looks of an invented maker.</summary>
internal static class Brand
{
    private static readonly IconShape Mark = LoadPath("mark.svg", side: 24);
    private static readonly IconShape Name = LoadPath("name.svg", side: 72);

    /// <summary>A cool colour leaves amber and red to the alarms.</summary>
    public static Theme Theme { get; } = Theme.FromBrand(Color.FromRgb(0x18DBC6));

    public static IconShape Heat { get; } = LoadPath("heat.svg", side: 24);

    /// <summary>An icon is square, so the margin takes away the empty room above and below the name.</summary>
    public static Row CreateLogo() =>
        new()
        {
            Gap = 2,
            VerticalAlignment = Align.Center,
            Children =
            {
                new Icon(Mark) { Size = 24, Foreground = Brush.Accent },
                new Icon(Name) { Size = 72, Margin = new Insets(0, -24) },
            },
        };

    /// <summary>
    /// Each file is one filled path, which the core can draw. Tft28.Ui.Svg draws any SVG, but needs much more memory.
    /// </summary>
    private static IconShape LoadPath(string name, int side)
    {
        using var reader = new StreamReader(typeof(Brand).Assembly.GetManifestResourceStream(name)!);
        var afterAttribute = reader.ReadToEnd().Split(" d=\"")[1];
        return new IconShape(afterAttribute.Split('"')[0], side);
    }
}
