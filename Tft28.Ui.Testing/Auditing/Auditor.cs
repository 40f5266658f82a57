namespace Tft28.Ui.Testing;

/// <summary>
/// Applies the rules to what is in sight, and again as it scrolls through each view. The glass sees none of that.
/// </summary>
internal sealed class Auditor(Screen screen, ScreenStepper stepper, AuditWaiver[] waivers)
{
    /// <summary>A list may have a million rows.</summary>
    private const int MaxScrollSteps = 50;

    private const int MaxFindingsListed = 30;

    /// <summary>
    /// A view that shows less of itself than this, and than half, waits until the one around it has scrolled on.
    /// </summary>
    private const int MinVisibleSide = 60;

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
            AuditVisible(scope: null);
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

    /// <summary>Audits what is visible now, and then scrolls through the views within the scope.</summary>
    private void AuditVisible(Widget? scope)
    {
        var texts = stepper.ProbeTexts();
        List<Widget> present = [.. screen.Descendants().Where(WidgetVisibility.IsPresent)];
        stepper.Run(() =>
            AddNew([.. ControlRules.Check(present), .. TextRules.Check(present, texts, stepper), .. Overflows(present)])
        );

        var views = present.Where(widget => widget is IScrollable && (scope is null || widget.IsWithin(scope)));
        foreach (var view in views)
        {
            // Scrolling through an earlier view may have removed this one.
            var visible = view.Screen is null ? default : view.VisibleArea();
            var side = Math.Min(visible.Width, visible.Height);
            var showsEnough = side > 0 && (side >= MinVisibleSide || 2 * visible.Area >= view.ScreenBounds.Area);
            if (showsEnough && !stepper.IsInUse(view) && !_scrolled.Contains(view))
            {
                _scrolled.Add(view);
                ScrollThrough(view, stride: Math.Max(1, side * 3 / 4));
            }
        }
    }

    private void ScrollThrough(Widget view, int stride)
    {
        var scrollable = (IScrollable)view;

        // A view that is at its start has just been audited there.
        var isAtStart = scrollable.Offset == 0;
        var lastOffset = isAtStart ? 0L : -1;
        var restore = stepper.RememberPlaces();
        for (var step = isAtStart ? 1 : 0; step <= MaxScrollSteps; step++)
        {
            var target = (long)step * stride;
            stepper.Run(() => scrollable.Offset = target);
            if (scrollable.Offset == lastOffset)
            {
                break;
            }

            lastOffset = scrollable.Offset;
            AuditVisible(view);
        }

        restore();
    }

    /// <summary>
    /// One cause gives one finding: what is off the screen also sticks out and loses its text, and each step of
    /// scrolling sees much again.
    /// </summary>
    private void AddNew(List<AuditFinding> found)
    {
        var known = _findings.Select(finding => (finding.Rule, finding.Path)).ToHashSet();
        var offScreen = found.FindAll(finding => finding.Rule == AuditRule.OffScreen);
        var fresh = found
            .Where(finding => !FollowsFromOffScreen(finding))
            .Where(finding => !known.Contains((finding.Rule, finding.Path)))
            .Where(finding => !waivers.Any(waiver => waiver.Covers(finding)))
            .DistinctBy(finding => (finding.Rule, finding.Widget));
        _findings.AddRange(fresh);

        bool FollowsFromOffScreen(AuditFinding finding) =>
            finding.Rule is AuditRule.Overflow or AuditRule.CutText
            && offScreen.Exists(control => finding.Widget.IsWithin(control.Widget));
    }
}
