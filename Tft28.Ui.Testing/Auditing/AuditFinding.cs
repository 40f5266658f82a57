namespace Tft28.Ui.Testing;

/// <summary>One fault that an audit found. Its strings never hold the text of a secret widget.</summary>
public sealed class AuditFinding
{
    internal AuditFinding(AuditRule rule, Widget widget, string problem, string remedy)
    {
        Rule = rule;
        Widget = widget;
        Path = Redaction.PathOf(widget);
        Problem = problem;
        Remedy = remedy;
    }

    /// <summary>The rule that is broken.</summary>
    public AuditRule Rule { get; }

    /// <summary>The widget that breaks it. A row of a list may show another item by now.</summary>
    public Widget Widget { get; }

    /// <summary>The widget's path when it was found.</summary>
    public string Path { get; }

    /// <summary>What is wrong, with the figures.</summary>
    public string Problem { get; }

    /// <summary>What to do about it.</summary>
    public string Remedy { get; }

    /// <summary>The finding as a failed audit prints it.</summary>
    public override string ToString() => $"{Rule}: {Path} {Problem}. {Remedy}";
}
