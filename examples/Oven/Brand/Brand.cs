using Tft28.Ui.Svg;

namespace Oven;

/// <summary>The looks of an invented maker.</summary>
internal static class Brand
{
    /// <summary>A cool colour leaves amber and red to the alarms.</summary>
    public static Theme Theme { get; } = Theme.FromBrand(Color.FromRgb(0x18DBC6));

    public static SvgPicture Logo { get; } = Load("logo.svg");

    public static IconShape Heat { get; } = Load("heat.svg").ToIcon();

    private static SvgPicture Load(string name)
    {
        using var stream = typeof(Brand).Assembly.GetManifestResourceStream(name)!;
        return SvgPicture.Load(stream);
    }
}
