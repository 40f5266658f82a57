namespace Tft28.Ui.Testing;

/// <summary>Lets a rule be broken in one place.</summary>
public sealed class AuditWaiver
{
    private readonly AuditRule _rule;
    private readonly Func<Widget, bool> _appliesTo;

    /// <summary>Waives a rule for a widget and all that is in it.</summary>
    public AuditWaiver(AuditRule rule, Widget widget)
    {
        ArgumentNullException.ThrowIfNull(widget);
        _rule = rule;
        _appliesTo = candidate => candidate.IsWithin(widget);
    }

    /// <summary>Waives a rule for the widgets that have this name or text, and all that is in them.</summary>
    public AuditWaiver(AuditRule rule, string nameOrText)
    {
        ArgumentException.ThrowIfNullOrEmpty(nameOrText);
        _rule = rule;
        _appliesTo = candidate => candidate.SelfAndAncestors().Any(widget => widget.HasNameOrText(nameOrText));
    }

    /// <summary>
    /// Waives a rule for the whole screen, such as <see cref="AuditRule.Unreachable"/> on a device with no knob.
    /// </summary>
    public AuditWaiver(AuditRule rule)
    {
        _rule = rule;
        _appliesTo = _ => true;
    }

    internal bool Covers(AuditFinding finding) => finding.Rule == _rule && _appliesTo(finding.Widget);
}
