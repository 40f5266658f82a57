namespace Tft28.Ui.Testing;

/// <summary>
/// Keeps what a secret widget shows out of findings, also where a plain widget inside it does the showing.
/// </summary>
internal static class Redaction
{
    public static bool IsInSecret(this Widget widget) => widget.SelfAndAncestors().Any(at => at.Describe().IsSecret);

    public static string PathOf(Widget widget) =>
        string.Join(" > ", widget.SelfAndAncestors().Reverse().Select(NameOf));

    public static string NameOf(Widget widget) =>
        widget.Name is null && widget.IsInSecret() ? widget.GetType().Name.Split('`')[0] : widget.ToString();
}
