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
}
