namespace Tft28.Ui.Testing;

/// <summary>
/// Keeps what a secret widget shows out of findings, also where a plain widget inside it does the showing.
/// </summary>
internal static class Secrecy
{
    public static bool IsInSecret(this Widget widget) => widget.AndAncestors().Any(at => at.Describe().IsSecret);

    public static string PathOf(Widget widget) => string.Join(" > ", widget.AndAncestors().Reverse().Select(NameOf));

    public static string NameOf(Widget widget) =>
        widget.Name is null && widget.IsInSecret() ? widget.GetType().Name.Split('`')[0] : widget.ToString();
}
