namespace Tft28.Ui.Widgets;

internal static class DisabledColors
{
    /// <summary>A colour of data, which turns grey while its widget is disabled.</summary>
    public static Brush Dimmed(this Widget widget, Brush brush) => widget.IsEffectivelyEnabled ? brush : Brush.Muted;
}
