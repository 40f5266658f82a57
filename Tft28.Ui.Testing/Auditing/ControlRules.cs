namespace Tft28.Ui.Testing;

/// <summary>Whether a finger and the knob can work every control.</summary>
internal sealed class ControlRules
{
    private const int MinTarget = 40;

    /// <summary>A row of more keys cannot give each a finger's width in 240 pixels.</summary>
    private const int MaxWideKeys = 6;

    private readonly List<Widget> _controls = [];

    private ControlRules(IEnumerable<Widget> present)
    {
        // Children first, since a widget that only listens to the touches of controls inside it is none itself.
        foreach (var widget in present.Reverse())
        {
            if (IsControl(widget))
            {
                _controls.Insert(0, widget);
            }
        }
    }

    public static IEnumerable<AuditFinding> Check(IEnumerable<Widget> present)
    {
        var rules = new ControlRules(present);
        return rules
            ._controls.SelectMany(control =>
                new[] { rules.Small(control), OffScreen(control), rules.Overlapped(control), Unreachable(control) }
            )
            .OfType<AuditFinding>();
    }

    private static WidgetRole RoleOf(Widget widget) => widget.Describe().Role;

    private static bool HasControlsRole(Widget widget) =>
        RoleOf(widget)
            is WidgetRole.Button
                or WidgetRole.Slider
                or WidgetRole.Toggle
                or WidgetRole.Choice
                or WidgetRole.TextField
                or WidgetRole.Key;

    /// <summary>A swipe, a pinch or a hidden gesture is a short cut, and is not aimed.</summary>
    private static bool HasAimedGesture(Widget widget) =>
        widget.Gestures.Any(gesture => gesture is TapGesture or LongPressGesture or DragGesture);

    private static Size TouchedSize(Widget widget)
    {
        var scale = widget.SelfAndAncestors().Aggregate(1.0, (product, at) => product * at.Scale);
        return new((int)Math.Round(widget.Bounds.Width * scale), (int)Math.Round(widget.Bounds.Height * scale));
    }

    private static AuditFinding? OffScreen(Widget control) =>
        control.ClippedBy(control.ScreenBounds) is (> 0 and var pixels, var clip)
            ? new(
                AuditRule.OffScreen,
                control,
                $"lies at {control.ScreenBounds}, {pixels} px past the edge of {(clip is null ? $"the {control.Screen!.Size} screen" : Redaction.NameOf(clip))}",
                "Make room for it, or put it in a ScrollView."
            )
            : null;

    private static AuditFinding? Unreachable(Widget control)
    {
        var stops = control.FocusStops();
        var isReached =
            stops.Contains(control)
            || (stops.Count > 0 && RoleOf(control) != WidgetRole.Button)
            || control
                .SelfAndAncestors()
                .Skip(1)
                .Any(whole =>
                    RoleOf(whole) is WidgetRole.Slider or WidgetRole.Choice or WidgetRole.TextField
                    && whole.FocusStops().Contains(whole)
                );

        // Such as a toast, whose tap only sends it away sooner.
        var isNotice = !HasControlsRole(control) && control.Screen!.Overlays.Contains(control);
        return isReached || isNotice || !control.IsEffectivelyEnabled || control.Bounds.IsEmpty
            ? null
            : new(
                AuditRule.Unreachable,
                control,
                "takes touches, but the focus never stops on it",
                "Set IsFocusable and handle Enter, or derive it from Control."
            );
    }

    /// <summary>
    /// A page, an overlay or the shell, or in that, the nearest view that scrolls. What floats over another is meant
    /// to.
    /// </summary>
    private static Widget LayerOf(Widget widget) =>
        widget.SelfAndAncestors().Skip(1).FirstOrDefault(WidgetVisibility.IsDraggable)
        ?? widget.SelfAndAncestors().Last();

    private static bool AreNested(Widget one, Widget other) => one.IsWithin(other) || other.IsWithin(one);

    private bool IsControl(Widget widget) =>
        widget is not (Page or Shell)
        && !widget.Scrolls()
        && RoleOf(widget) is not (WidgetRole.List or WidgetRole.Item)
        && (
            HasAimedGesture(widget)
            || (HasControlsRole(widget) && widget.IsFocusable)
            || (
                widget.HasTouchHandlers
                && (HasControlsRole(widget) || !_controls.Exists(inner => inner.IsWithin(widget)))
            )
            || (
                RoleOf(widget) is WidgetRole.Button or WidgetRole.Key
                && widget.Parent is { HasTouchHandlers: true } parent
                && !HasControlsRole(parent)
                && RoleOf(parent) != WidgetRole.Item
            )
        );

    private AuditFinding? Small(Widget control)
    {
        var size = TouchedSize(LendingRow(control) ?? control);
        return Math.Min(size.Width, size.Height) >= MinTarget || IsOnFullKeyboard(control)
            ? null
            : new(
                AuditRule.SmallTarget,
                control,
                $"takes touches on {size} px, and a finger needs {MinTarget} each way",
                "Give it more room, or a MinWidth and MinHeight; it may paint less than its box."
            );
    }

    /// <summary>A row whose tap works the one switch in it.</summary>
    private Widget? LendingRow(Widget control) =>
        RoleOf(control) == WidgetRole.Toggle
        && control.Parent is { } row
        && RoleOf(row) == WidgetRole.Group
        && _controls.Contains(row)
        && _controls.Count(other => other.IsWithin(row)) == 2
            ? row
            : null;

    private bool IsOnFullKeyboard(Widget control) =>
        RoleOf(control) == WidgetRole.Key
        && control
            .SelfAndAncestors()
            .Skip(1)
            .Take(2)
            .Any(board =>
                _controls
                    .Where(key => key.IsWithin(board) && RoleOf(key) == WidgetRole.Key)
                    .CountBy(key => key.ScreenBounds.Y)
                    .Any(row => row.Value > MaxWideKeys)
            );

    private AuditFinding? Overlapped(Widget control)
    {
        const string Remedy = "Move them apart, or hide the one that is not needed.";
        var seen = control.VisibleArea();
        var layer = LayerOf(control);
        if (seen.IsEmpty)
        {
            return null;
        }

        foreach (var other in _controls.Skip(_controls.IndexOf(control) + 1))
        {
            if (
                other.ScreenBounds.Intersects(seen)
                && !AreNested(control, other)
                && LayerOf(other) == layer
                && Shared(control, other, seen) is { IsEmpty: false } shared
            )
            {
                return new(
                    AuditRule.Overlap,
                    control,
                    $"shares {shared.Size} px at {shared.Origin} with {Redaction.PathOf(other)}",
                    Remedy
                );
            }
        }

        return control.Screen!.HitTest(seen.Center) is { } hit && !AreNested(control, hit) && LayerOf(hit) == layer
            ? new(
                AuditRule.Overlap,
                control,
                $"lies under {Redaction.PathOf(hit)}, which takes the touch at {seen.Center}",
                Remedy
            )
            : null;
    }

    /// <summary>
    /// The upright boxes of turned controls can meet where the controls do not, so this goes by the pixels.
    /// </summary>
    private static Rect Shared(Widget one, Widget other, Rect seen)
    {
        var candidates = other.VisibleArea().Intersect(seen);
        var shared = default(Rect);
        for (var y = candidates.Y; y < candidates.Bottom; y++)
        {
            for (var x = candidates.X; x < candidates.Right; x++)
            {
                if (
                    one.LocalBounds.Contains(one.PointFromScreen(new(x, y)))
                    && other.LocalBounds.Contains(other.PointFromScreen(new(x, y)))
                )
                {
                    shared = shared.Union(new(x, y, 1, 1));
                }
            }
        }

        return shared;
    }
}
