namespace Tft28.Ui.Widgets;

/// <summary>Whether the user can get at a widget.</summary>
internal static class VisibilityExtensions
{
    /// <summary>
    /// Whether a finger or a key can get at the widget: it is shown, enabled and unlocked, and nothing lies over it.
    /// </summary>
    public static bool IsReachable(this Widget widget) =>
        widget.IsShown && widget.IsEffectivelyEnabled && !widget.IsCovered && !widget.NeedsLogIn;

    /// <summary>
    /// Whether it, or a part of its page around it, has been hidden. Lying behind another page does not count.
    /// </summary>
    public static bool IsHidden(this Widget? widget) =>
        widget is not (null or Page) && (!widget.IsVisible || widget.Parent.IsHidden());
}
