using System.Globalization;

namespace Tft28.Ui.Testing;

/// <summary>One combination of <see cref="ScreenVariants"/>.</summary>
/// <param name="Name">What failures call it, such as <c>90°, light, de</c>.</param>
/// <param name="Rotation">How far the picture is turned.</param>
/// <param name="Theme">The theme.</param>
/// <param name="Culture">The culture of numbers.</param>
public sealed record ScreenVariant(string Name, Rotation Rotation, Theme Theme, CultureInfo Culture)
{
    /// <summary>The <see cref="Name"/>.</summary>
    public override string ToString() => Name;
}
