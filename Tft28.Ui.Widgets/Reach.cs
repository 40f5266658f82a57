namespace Tft28.Ui.Widgets;

internal static class Reach
{
    /// <summary>Whether a finger or a key can get at the widget: it is shown and enabled, and nothing lies over it.</summary>
    public static bool IsReachable(this Widget widget) => widget.IsShown && widget.IsEffectivelyEnabled && !widget.IsCovered;
}
