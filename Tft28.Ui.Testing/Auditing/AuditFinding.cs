namespace Tft28.Ui.Testing;

/// <summary>One fault that an audit found. Its strings never hold the text of a secret widget.</summary>
/// <param name="Rule">The rule that is broken.</param>
/// <param name="Widget">The widget that breaks it. A row of a list may show another item by now.</param>
/// <param name="Path">The widget's path when it was found.</param>
/// <param name="Problem">What is wrong, with the figures.</param>
/// <param name="Remedy">What to do about it.</param>
public sealed record AuditFinding(AuditRule Rule, Widget Widget, string Path, string Problem, string Remedy)
{
    internal AuditFinding(AuditRule rule, Widget widget, string problem, string remedy)
        : this(rule, widget, Secrecy.PathOf(widget), problem, remedy)
    {
    }

    /// <summary>The finding as a failed audit prints it.</summary>
    public override string ToString() => $"{Rule}: {Path} {Problem}. {Remedy}";
}
