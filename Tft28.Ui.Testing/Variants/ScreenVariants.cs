using System.Globalization;

namespace Tft28.Ui.Testing;

/// <summary>
/// The rotations, themes and cultures that <see cref="UiHarness.Across(Action{ScreenVariant}, ScreenVariants?)"/>
/// combines.
/// </summary>
public sealed class ScreenVariants
{
    /// <summary>By default the screen's own, and a quarter turn from that.</summary>
    public IReadOnlyList<Rotation>? Rotations { get; init; }

    /// <summary>
    /// By default the screen's own in the dark, light, grey and high-contrast colours and, if they are none of those,
    /// first in its own. A brand stays, as <see cref="Theme.WithColorsOf"/> describes.
    /// </summary>
    public IReadOnlyList<Theme>? Themes { get; init; }

    /// <summary>Each is made both the screen's culture and its language. By default both stay as they are.</summary>
    public IReadOnlyList<CultureInfo>? Cultures { get; init; }

    /// <summary>A row of the themes for each culture and rotation.</summary>
    internal List<ScreenVariant[]> RowsFor(Screen screen)
    {
        ThrowIfInvalid(Rotations, nameof(Rotations));
        ThrowIfInvalid(Themes, nameof(Themes));
        ThrowIfInvalid(Cultures, nameof(Cultures));
        var rotations = Rotations ?? [screen.Rotation, QuarterTurnFrom(screen.Rotation)];
        var themes = Themes ?? DefaultThemes(screen.Theme);
        var cultures = Cultures ?? [screen.Culture];

        List<ScreenVariant[]> rows = [];
        foreach (var culture in cultures)
        {
            foreach (var rotation in rotations)
            {
                rows.Add(Row(rotation, themes, culture));
            }
        }

        return rows;
    }

    private static void ThrowIfInvalid<T>(IReadOnlyList<T>? values, string name)
    {
        if (values is not null && (values.Count == 0 || values.Any(value => value is null)))
        {
            throw new ArgumentException(
                $"{nameof(ScreenVariants)}.{name} is empty or holds a null. "
                    + "List at least one, or leave it unset for the default."
            );
        }
    }

    private static Rotation QuarterTurnFrom(Rotation rotation)
    {
        var degrees = (int)rotation;
        return (Rotation)(degrees % 180 == 0 ? degrees + 90 : degrees - 90);
    }

    private static Theme[] DefaultThemes(Theme own)
    {
        Theme[] recolored = [.. Theme.BuiltIn.Values.Select(own.WithColorsOf)];
        return StockName(own) is null ? [own, .. recolored] : recolored;
    }

    private static string NameOf(IReadOnlyList<Theme> themes, int index)
    {
        var name = StockName(themes[index]);
        return themes.Count(other => StockName(other) == name) > 1 ? $"theme {index + 1}" : name ?? "own theme";
    }

    private static string? StockName(Theme theme) =>
        Theme.BuiltIn.FirstOrDefault(stock => theme.WithColorsOf(stock.Value) == theme).Key?.ToLowerInvariant();

    private ScreenVariant[] Row(Rotation rotation, IReadOnlyList<Theme> themes, CultureInfo culture)
    {
        var cultureName = culture.Name.Length > 0 ? culture.Name : "invariant";
        var suffix = Cultures is null ? "" : $", {cultureName}";
        var row = new ScreenVariant[themes.Count];
        for (var i = 0; i < row.Length; i++)
        {
            row[i] = new ScreenVariant($"{(int)rotation}°, {NameOf(themes, i)}{suffix}", rotation, themes[i], culture);
        }

        return row;
    }
}
