using System.Globalization;

namespace Tft28.Ui.Testing;

/// <summary>
/// The rotations, themes and cultures that <see cref="UiHarness.Across(Action{ScreenVariant}, ScreenVariants?)"/>
/// combines.
/// </summary>
public sealed class ScreenVariants
{
    private static readonly (string Name, Theme Theme)[] Stock =
    [
        ("dark", Theme.Dark),
        ("light", Theme.Light),
        ("high contrast", Theme.HighContrast),
    ];

    /// <summary>By default the screen's own, and a quarter turn from that.</summary>
    public IReadOnlyList<Rotation>? Rotations { get; init; }

    /// <summary>
    /// By default the screen's own in the dark, light and high-contrast colours and, if they are none of those, first
    /// in its own.
    /// </summary>
    public IReadOnlyList<Theme>? Themes { get; init; }

    /// <summary>Each is made both the screen's culture and its language. By default both stay as they are.</summary>
    public IReadOnlyList<CultureInfo>? Cultures { get; init; }

    /// <summary>A row of the themes for each culture and rotation.</summary>
    internal List<ScreenVariant[]> RowsFor(Screen screen)
    {
        var rotations = Checked(Rotations, nameof(Rotations))
            ?? [screen.Rotation, (Rotation)((int)screen.Rotation + ((int)screen.Rotation % 180 == 0 ? 90 : -90))];
        var themes = Checked(Themes, nameof(Themes)) ?? ThemesAround(screen.Theme);
        var cultures = Checked(Cultures, nameof(Cultures)) ?? [screen.Culture];
        return
        [
            .. from culture in cultures
            from rotation in rotations
            let language = Cultures is null ? "" : $", {(culture.Name.Length > 0 ? culture.Name : "invariant")}"
            select themes
                .Select(
                    (theme, index) =>
                        new ScreenVariant(
                            $"{(int)rotation}°, {NameOf(themes, index)}{language}",
                            rotation,
                            theme,
                            culture
                        )
                )
                .ToArray(),
        ];
    }

    private static IReadOnlyList<T>? Checked<T>(IReadOnlyList<T>? values, string name) =>
        values is null || (values.Count > 0 && values.All(value => value is not null))
            ? values
            : throw new ArgumentException(
                $"{nameof(ScreenVariants)}.{name} is empty or holds a null. List at least one, or leave it unset for the default."
            );

    private static Theme[] ThemesAround(Theme own) =>
        [.. Stock.Select(stock => InColorsOf(own, stock.Theme)).Prepend(own).Skip(StockName(own) is null ? 0 : 1)];

    private static string NameOf(IReadOnlyList<Theme> themes, int index)
    {
        var name = StockName(themes[index]);
        return themes.Count(other => StockName(other) == name) > 1 ? $"theme {index + 1}" : name ?? "own theme";
    }

    private static string? StockName(Theme theme) =>
        Array.Find(Stock, stock => InColorsOf(theme, stock.Theme) == theme).Name;

    /// <summary>The font, type and spacing stay, since the application's texts need them.</summary>
    private static Theme InColorsOf(Theme theme, Theme colors) =>
        theme with
        {
            Background = colors.Background,
            Surface = colors.Surface,
            Control = colors.Control,
            Text = colors.Text,
            Muted = colors.Muted,
            Accent = colors.Accent,
            OnAccent = colors.OnAccent,
            Success = colors.Success,
            Warning = colors.Warning,
            Danger = colors.Danger,
            Outline = colors.Outline,
            Focus = colors.Focus,
            Scrim = colors.Scrim,
            OutlineWidth = colors.OutlineWidth,
        };
}
