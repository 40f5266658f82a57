namespace Tft28.Ui.Testing;

/// <summary>Checks that a finger and the knob can operate every control.</summary>
internal sealed class ControlRules
{
    private const int MinTargetSize = 40;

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
                new[] { rules.SmallTarget(control), OffScreen(control), rules.Overlap(control), Unreachable(control) }
            )
            .OfType<AuditFinding>();
    }

    private static WidgetRole RoleOf(Widget widget) => widget.Describe().Role;

    private static bool HasControlRole(Widget widget) =>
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

    private static AuditFinding? OffScreen(Widget control)
    {
        var (pixels, clip) = control.PermanentClipping(control.ScreenBounds);
        if (pixels == 0)
        {
            return null;
        }

        var edge = clip is null ? $"the {control.Screen!.Size} screen" : Redaction.NameOf(clip);
        return new(
            AuditRule.OffScreen,
            control,
            $"lies at {control.ScreenBounds}, {pixels} px past the edge of {edge}",
            "Make room for it, or put it in a ScrollView."
        );
    }

    private static AuditFinding? Unreachable(Widget control)
    {
        // Such as a toast, whose tap only sends it away sooner.
        var isNotice = !HasControlRole(control) && control.Screen!.Overlays.Contains(control);
        if (IsReachedByFocus(control) || isNotice || !control.IsEffectivelyEnabled || control.Bounds.IsEmpty)
        {
            return null;
        }

        return new(
            AuditRule.Unreachable,
            control,
            "takes touches, but the focus never stops on it",
            "Set IsFocusable and handle Enter, or derive it from Control."
        );
    }

    /// <summary>
    /// The focus stops on the control, on a part of it, or on a compound control that it is a part of.
    /// </summary>
    private static bool IsReachedByFocus(Widget control)
    {
        var stops = control.FocusStops();
        return stops.Contains(control)
            || (stops.Count > 0 && RoleOf(control) != WidgetRole.Button)
            || control.Ancestors().Any(IsFocusableCompound);

        static bool IsFocusableCompound(Widget widget) =>
            RoleOf(widget) is WidgetRole.Slider or WidgetRole.Choice or WidgetRole.TextField
            && widget.FocusStops().Contains(widget);
    }

    /// <summary>A button or key that is only drawn, in a container that handles the touches for it.</summary>
    private static bool IsOperatedByParent(Widget widget) =>
        RoleOf(widget) is WidgetRole.Button or WidgetRole.Key
        && widget.Parent is { HasTouchHandlers: true } parent
        && !HasControlRole(parent)
        && RoleOf(parent) != WidgetRole.Item;

    /// <summary>
    /// A page, an overlay or the shell, or in that, the nearest view that scrolls. What floats over another is meant
    /// to.
    /// </summary>
    private static Widget LayerOf(Widget widget) =>
        widget.Ancestors().FirstOrDefault(WidgetVisibility.IsDraggable) ?? widget.SelfAndAncestors().Last();

    private static bool AreNested(Widget one, Widget other) => one.IsWithin(other) || other.IsWithin(one);

    private bool IsControl(Widget widget)
    {
        if (widget is Page or Shell || widget.Scrolls() || RoleOf(widget) is WidgetRole.List or WidgetRole.Item)
        {
            return false;
        }

        return HasAimedGesture(widget)
            || (HasControlRole(widget) && widget.IsFocusable)
            || HandlesOwnTouches(widget)
            || IsOperatedByParent(widget);
    }

    private bool HandlesOwnTouches(Widget widget) =>
        widget.HasTouchHandlers && (HasControlRole(widget) || !_controls.Exists(inner => inner.IsWithin(widget)));

    private AuditFinding? SmallTarget(Widget control)
    {
        var size = TouchedSize(ToggleRowOf(control) ?? control);
        if (Math.Min(size.Width, size.Height) >= MinTargetSize || IsOnFullKeyboard(control))
        {
            return null;
        }

        return new(
            AuditRule.SmallTarget,
            control,
            $"takes touches on {size} px, and a finger needs {MinTargetSize} each way",
            "Give it more room, or a MinWidth and MinHeight; it may paint less than its box."
        );
    }

    /// <summary>The row around a switch, if a tap on the row operates that switch.</summary>
    private Widget? ToggleRowOf(Widget control) =>
        RoleOf(control) == WidgetRole.Toggle
        && control.Parent is { } row
        && RoleOf(row) == WidgetRole.Group
        && _controls.Contains(row)
        && _controls.Count(other => other.IsWithin(row)) == 2
            ? row
            : null;

    private bool IsOnFullKeyboard(Widget control) =>
        RoleOf(control) == WidgetRole.Key && control.Ancestors().Take(2).Any(HasRowOfNarrowKeys);

    private bool HasRowOfNarrowKeys(Widget keyboard) =>
        _controls
            .Where(key => key.IsWithin(keyboard) && RoleOf(key) == WidgetRole.Key)
            .CountBy(key => key.ScreenBounds.Y)
            .Any(row => row.Value > MaxWideKeys);

    private AuditFinding? Overlap(Widget control)
    {
        const string Remedy = "Move them apart, or hide the one that is not needed.";
        var visible = control.VisibleArea();
        var layer = LayerOf(control);
        if (visible.IsEmpty)
        {
            return null;
        }

        foreach (var other in _controls.Skip(_controls.IndexOf(control) + 1))
        {
            if (!other.ScreenBounds.Intersects(visible) || AreNested(control, other) || LayerOf(other) != layer)
            {
                continue;
            }

            var shared = SharedArea(control, other, visible);
            if (!shared.IsEmpty)
            {
                return new(
                    AuditRule.Overlap,
                    control,
                    $"shares {shared.Size} px at {shared.Origin} with {Redaction.PathOf(other)}",
                    Remedy
                );
            }
        }

        var hit = control.Screen!.HitTest(visible.Center);
        if (hit is null || AreNested(control, hit) || LayerOf(hit) != layer)
        {
            return null;
        }

        return new(
            AuditRule.Overlap,
            control,
            $"lies under {Redaction.PathOf(hit)}, which takes the touch at {visible.Center}",
            Remedy
        );
    }

    /// <summary>
    /// The upright boxes of turned controls can meet where the controls do not, so this goes by the pixels.
    /// </summary>
    private static Rect SharedArea(Widget one, Widget other, Rect visible)
    {
        var candidates = other.VisibleArea().Intersect(visible);
        var shared = default(Rect);
        for (var y = candidates.Y; y < candidates.Bottom; y++)
        {
            for (var x = candidates.X; x < candidates.Right; x++)
            {
                var point = new Point(x, y);
                if (Covers(one, point) && Covers(other, point))
                {
                    shared = shared.Union(new(x, y, 1, 1));
                }
            }
        }

        return shared;

        static bool Covers(Widget widget, Point point) => widget.LocalBounds.Contains(widget.PointFromScreen(point));
    }
}
