using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// The rule that a double tap, or a double press of Enter, acts once. It remembers the last tap and says whether
/// the next is its second half. A second half is never remembered, so tapping on and on cannot keep a control locked.
/// </summary>
internal sealed class DoubleTapGuard(UiContext context, ShiftGuard shifts)
{
    private const int Radius = 40;

    /// <summary>From the first lift to the second landing.</summary>
    private static readonly TimeSpan Duration = TimeSpan.FromMilliseconds(500);

    /// <summary>What the last tap or press went to. It must not keep a closed page alive.</summary>
    private readonly WeakReference<Widget?> _first = new(null);
    private Point _tapAt;
    private long _tapFrame;
    private bool _tapHasActed;
    private TimeSpan _tapGuardEnd;
    private TimeSpan _enterGuardEnd;
    private bool _isEnterDown;

    private Widget? First => _first.TryGetTarget(out var widget) ? widget : null;

    /// <summary>A key or a stepper that is still there leaves nothing for the next tap to hit by mistake.</summary>
    private bool IsCounting => First is { IsCountingEveryTap: true } first && first.CanTakeInputOn(context);

    /// <summary>Makes the next tap or press one of its own, however soon it comes.</summary>
    public void Forget()
    {
        _tapGuardEnd = TimeSpan.Zero;
        _enterGuardEnd = TimeSpan.Zero;
        shifts.Forget();
    }

    /// <summary>Remembers a finger that lifts without having been dragged.</summary>
    /// <param name="lift">Where and when it lifts.</param>
    /// <param name="target">What it landed on.</param>
    /// <param name="frame">The latest frame when it landed.</param>
    public void OnTap(TouchContact lift, Widget? target, long frame)
    {
        _first.SetTarget(target);
        _tapAt = lift.Position;
        _tapFrame = frame;
        _tapHasActed = false;
        _tapGuardEnd = lift.Time + Duration;
        _enterGuardEnd = TimeSpan.Zero;
    }

    /// <summary>Notes that the last tap has acted on a widget or, with null, has woken the screen.</summary>
    public void OnAction(Widget? widget)
    {
        _first.SetTarget(widget);
        _tapHasActed = true;
    }

    /// <summary>Whether a finger that lands on a target is the second half of a double tap.</summary>
    public bool IsSecondHalf(TouchContact landing, Widget? target, int slop)
    {
        var distance = landing.Position.DistanceTo(_tapAt);
        if (landing.Time >= _tapGuardEnd || distance > Radius || IsCounting)
        {
            return false;
        }

        var first = First;
        if (_tapHasActed && (distance <= slop || first is null || AreNested(first, target)))
        {
            return true;
        }

        // A neighbour that was there all along can have been aimed at, such as "Stop" beside "Start".
        return target != first
            && context.Damage.Unsettled.FirstChangedDepth(landing.Position, _tapFrame) != int.MaxValue;
    }

    /// <summary>Follows the keys. A turn or another key between two presses shows that both are meant.</summary>
    /// <param name="input">Any input but a touch.</param>
    /// <param name="time">When it was read.</param>
    /// <param name="target">The widget that it is about to go to.</param>
    /// <returns>False for the second half of a double press of Enter, which must not be delivered.</returns>
    public bool Admit(InputEvent input, TimeSpan time, Widget? target)
    {
        switch (input.Kind)
        {
            case InputKind.KeyDown when input.Key == Key.Enter:
                if (time < _enterGuardEnd && !IsCounting && First is not { IsEditing: true })
                {
                    return false;
                }

                _tapGuardEnd = TimeSpan.Zero;
                _enterGuardEnd = TimeSpan.Zero;
                _first.SetTarget(target);
                _isEnterDown = true;
                break;
            case InputKind.KeyUp or InputKind.KeyCancel when input.Key == Key.Enter && _isEnterDown:
                _enterGuardEnd = time + Duration;
                _isEnterDown = false;
                break;
            case InputKind.KeyDown or InputKind.Turn or InputKind.Scan:
                _enterGuardEnd = TimeSpan.Zero;
                _isEnterDown = false;
                break;
        }

        return true;
    }

    /// <summary>A row and the switch in it do the same thing.</summary>
    private static bool AreNested(Widget first, Widget? second) =>
        second is not null && (first.IsWithin(second) || second.IsWithin(first));
}
