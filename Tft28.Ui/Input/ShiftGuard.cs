namespace Tft28.Ui;

/// <summary>
/// A banner that comes or goes moves the pages unasked, when a finger may be on its way already. For a moment, a touch
/// counts only if it finds the control that lay there before.
/// </summary>
internal sealed class ShiftGuard
{
    /// <summary>A full frame on a slow bus, and a person's reaction.</summary>
    private static readonly TimeSpan AimingTime = TimeSpan.FromMilliseconds(700);

    private readonly Screen _screen;
    private readonly Deadline _end;

    /// <summary>What took touches before the shift, from back to front.</summary>
    private readonly List<(Widget Widget, Rect Place)> _targets = [];

    public ShiftGuard(Screen screen)
    {
        _screen = screen;
        _end = new Deadline(Forget);
    }

    /// <summary>Call it during layout, while the footprints are still those of the last frame.</summary>
    public void OnShift()
    {
        if (!_end.IsRunning)
        {
            var targets = _screen.Root.Subtree().Where(widget => widget.Drawn.IsTarget);
            _targets.AddRange(targets.Select(widget => (widget, PlaceOf(widget))));
        }

        _end.Stop();
        _end.Start(_screen, _screen.Root, _screen.Clock.Now + AimingTime);
    }

    public void Forget()
    {
        _end.Stop();
        _targets.Clear();
    }

    /// <summary>Whether a finger that finds a widget at a point may have been aiming at something else.</summary>
    public bool Misleads(Point point, Widget? found)
    {
        if (!_end.IsRunning || found is null)
        {
            return false;
        }

        var aimedAt = _targets.FindLast(target => target.Place.Contains(point));
        if (aimedAt.Widget != found)
        {
            return true;
        }

        // Any part of a button does the same. On a keypad or a slider that has moved, the point means something else.
        return aimedAt.Place != PlaceOf(found) && !IsButton(found);
    }

    private static Rect PlaceOf(Widget widget) => DamagePass.OnScreen(widget, new Rect(widget.Drawn.Bounds.Size));

    private bool IsButton(Widget widget)
    {
        var role = WidgetRole.Group;
        _screen.Errors.Guard(widget, () => role = widget.Describe().Role);
        return role is WidgetRole.Button or WidgetRole.Toggle;
    }
}
