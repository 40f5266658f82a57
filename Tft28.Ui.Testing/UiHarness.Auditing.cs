namespace Tft28.Ui.Testing;

// Faults that a user would meet, and that a snapshot would only preserve.
public sealed partial class UiHarness
{
    private const int MaxFindingsListed = 30;

    /// <summary>
    /// Settles, and checks the screen against every <see cref="AuditRule"/>. It clicks nothing, and leaves the focus
    /// and scrolling as they were.
    /// </summary>
    /// <param name="waivers">The rules that may be broken, and where.</param>
    /// <exception cref="UiTestException">
    /// There are findings. The message has each one's path, figures and remedy.
    /// </exception>
    public void Audit(params AuditWaiver[] waivers)
    {
        if (AuditFindings(waivers) is { Count: > 0 and var count } findings)
        {
            var more =
                count > MaxFindingsListed
                    ? $"\nAnd {count - MaxFindingsListed} more, which {nameof(AuditFindings)} returns."
                    : "";
            throw new UiTestException(
                $"The audit has {count} {(count == 1 ? "finding" : "findings")}:\n{string.Join('\n', findings.Take(MaxFindingsListed))}{more}"
            );
        }
    }

    /// <summary>Does what <see cref="Audit"/> does, and returns the findings in place of failing.</summary>
    /// <exception cref="UiTestException">The screen shows nothing that could be audited.</exception>
    public IReadOnlyList<AuditFinding> AuditFindings(params AuditWaiver[] waivers)
    {
        ArgumentNullException.ThrowIfNull(waivers);
        Settle();
        if (_stepper.ShowsSaver || !Screen.Descendants().Any(WidgetVisibility.IsPresent))
        {
            throw new UiTestException(
                "There is nothing to audit: the screen is empty, or its saver is on. Show a page, or wake the screen with a tap."
            );
        }

        var findings = new Auditor(Screen, _stepper, waivers).Run();
        Settle();
        return findings;
    }
}
