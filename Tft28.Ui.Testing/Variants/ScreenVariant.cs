using System.Globalization;

namespace Tft28.Ui.Testing;

/// <summary>One combination of <see cref="ScreenVariants"/>.</summary>
public sealed class ScreenVariant
{
    internal ScreenVariant(string name, Rotation rotation, Theme theme, CultureInfo culture)
    {
        Name = name;
        Rotation = rotation;
        Theme = theme;
        Culture = culture;
    }

    /// <summary>What failures call it, such as <c>90°, light, de</c>.</summary>
    public string Name { get; }

    /// <summary>How far the picture is turned.</summary>
    public Rotation Rotation { get; }

    /// <summary>The theme.</summary>
    public Theme Theme { get; }

    /// <summary>The culture of numbers.</summary>
    public CultureInfo Culture { get; }

    /// <summary>The <see cref="Name"/>.</summary>
    public override string ToString() => Name;
}
