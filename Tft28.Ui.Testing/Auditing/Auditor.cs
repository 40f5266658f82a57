namespace Tft28.Ui.Testing;

/// <summary>
/// Applies the rules to what is in sight, and again as it scrolls through each view. The glass sees none of that.
/// </summary>
internal sealed class Auditor(Screen screen, ScreenStepper stepper, AuditWaiver[] waivers)
{
    /// <summary>A list may have a million rows.</summary>
    private const int MaxSteps = 50;

    private const int MaxFindingsListed = 30;

    /// <summary>
    /// A view that shows less of itself than this, and than half, waits until the one around it has scrolled on.
    /// </summary>
    private const int EnoughToSee = 60;

    private readonly List<AuditFinding> _findings = [];
    private readonly HashSet<Widget> _scrolled = [];

    /// <exception cref="UiTestException">The screen shows nothing that could be audited.</exception>
    public static List<AuditFinding> Audit(FramePump pump, AuditWaiver[] waivers)
    {
        ArgumentNullException.ThrowIfNull(waivers);
        pump.Settle();
        if (pump.Stepper.ShowsSaver || !pump.Screen.Descendants().Any(WidgetVisibility.IsPresent))
        {
            throw new UiTestException(
                "There is nothing to audit: the screen is empty, or its saver is on. "
                    + "Show a page, or wake the screen with a tap."
            );
        }

        var findings = new Auditor(pump.Screen, pump.Stepper, waivers).Run();
        pump.Settle();
        return findings;
    }

    public static void ThrowIfAny(IReadOnlyList<AuditFinding> findings)
    {
        var count = findings.Count;
        if (count == 0)
        {
            return;
        }

        var message =
            $"The audit has {count} {(count == 1 ? "finding" : "findings")}:\n"
            + string.Join('\n', findings.Take(MaxFindingsListed));
        if (count > MaxFindingsListed)
        {
            message += $"\nAnd {count - MaxFindingsListed} more, which {nameof(UiHarness.AuditFindings)} returns.";
        }

        throw new UiTestException(message);
    }

    private List<AuditFinding> Run()
    {
        var restore = stepper.RememberPlaces();
        try
        {
            LookThrough(null, stepper.ProbeTexts());
        }
        finally
        {
            restore();
        }

        return _findings;
    }

    private static IEnumerable<AuditFinding> Overflows(IEnumerable<Widget> present) =>
        present
            .Where(widget => widget.Overflow > 0)
            .Select(widget => new AuditFinding(
                AuditRule.Overflow,
                widget,
                $"sticks out of its parent by {widget.Overflow} px",
                "Make it or its neighbours smaller, or put them in a ScrollView."
            ));

    private void LookThrough(Widget? scope, IReadOnlyList<PaintedText> texts)
    {
        List<Widget> present = [.. screen.Descendants().Where(WidgetVisibility.IsPresent)];
        stepper.Run(() =>
            Note([.. ControlRules.Check(present), .. TextRules.Check(present, texts), .. Overflows(present)])
        );
        foreach (
            var view in present.Where(widget => widget is IScrollable && (scope is null || widget.IsWithin(scope)))
        )
        {
            var seen = view.Screen is null ? default : view.VisibleArea();
            var side = Math.Min(seen.Width, seen.Height);
            if (
                side > 0
                && (side >= EnoughToSee || 2 * seen.Area >= view.ScreenBounds.Area)
                && !stepper.IsInUse(view)
                && _scrolled.Add(view)
            )
            {
                Scroll(view, stride: Math.Max(1, side * 3 / 4));
            }
        }
    }

    private void Scroll(Widget view, int stride)
    {
        var scrollable = (IScrollable)view;
        var before = scrollable.Offset;
        var restore = stepper.RememberPlaces();
        for (var (step, last) = (before == 0 ? 1 : 0, before == 0 ? 0L : -1); step <= MaxSteps; step++)
        {
            var target = (long)step * stride;
            stepper.Run(() => scrollable.Offset = target);
            if (scrollable.Offset == last)
            {
                break;
            }

            last = scrollable.Offset;
            LookThrough(view, stepper.ProbeTexts());
        }

        restore();
    }

    /// <summary>
    /// One cause gives one finding: what is off the screen also sticks out and loses its text, and each step of
    /// scrolling sees much again.
    /// </summary>
    private void Note(List<AuditFinding> found)
    {
        var known = _findings.Select(finding => (finding.Rule, finding.Path)).ToHashSet();
        var lost = found.FindAll(finding => finding.Rule == AuditRule.OffScreen);
        _findings.AddRange(
            found
                .Where(finding =>
                    finding.Rule is not (AuditRule.Overflow or AuditRule.CutText)
                    || !lost.Exists(control => finding.Widget.IsWithin(control.Widget))
                )
                .Where(finding =>
                    !known.Contains((finding.Rule, finding.Path)) && !waivers.Any(waiver => waiver.Covers(finding))
                )
                .DistinctBy(finding => (finding.Rule, finding.Widget))
        );
    }
}
