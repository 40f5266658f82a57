namespace Tft28.Ui.Widgets;

/// <summary>Each severity has a shape as well as a colour.</summary>
internal static class SeverityLook
{
    public static IconShape Icon(this Severity severity) =>
        severity switch
        {
            Severity.Critical => Icons.Error,
            Severity.Warning => Icons.Warning,
            _ => Icons.Info,
        };

    public static Brush Brush(this Severity severity) =>
        severity switch
        {
            Severity.Critical => Ui.Brush.Danger,
            Severity.Warning => Ui.Brush.Warning,
            _ => Ui.Brush.Accent,
        };

    /// <summary>The colour of an area, such as the banner.</summary>
    public static Brush Fill(this Severity severity) => MeterStyles.AsFill(severity.Brush());

    /// <summary>A theme override under which <see cref="Ui.Brush.OnAccent"/> reads on the severity's fill.</summary>
    public static Func<Theme, Theme> InkOverride(this Severity severity) =>
        severity switch
        {
            Severity.Critical => static theme => WithInkOn(theme, theme.Danger),
            Severity.Warning => static theme => WithInkOn(theme, theme.WarningFill),
            _ => static theme => theme,
        };

    private static Theme WithInkOn(Theme theme, Color fill) => theme with { OnAccent = theme.TextOn(fill) };
}
