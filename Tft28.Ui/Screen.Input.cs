using System.ComponentModel;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

// Where a screen's touches and keys come from, and where they go.
public sealed partial class Screen
{
    private readonly List<IInputSource> _inputs = [];

    /// <summary>
    /// The widget that keys and turns go to first; with null they go to the current page. A touch clears it, as does
    /// hiding, disabling, covering or removing it.
    /// </summary>
    public Widget? Focus
    {
        get => FocusManager.Current;
        set
        {
            VerifyAccess(Root, nameof(Focus));
            FocusManager.Set(
                value is null || value.CanTakeInputOn(this)
                    ? value
                    : throw new InvalidOperationException(
                        $"Cannot focus {value}: it must be on this screen, visible, enabled and not behind a dialog."
                    )
            );
        }
    }

    /// <summary>
    /// Maps the touch sensor's units to the unturned glass. It starts as the sensor's own, and is null with no sensor.
    /// </summary>
    public TouchCalibration? TouchCalibration
    {
        get => TouchReader?.Calibration;
        set =>
            (
                TouchReader
                ?? throw new InvalidOperationException(
                    "This screen has no touch sensor to calibrate. Set Tft28:Touch:Controller."
                )
            ).Calibration = value ?? throw new ArgumentNullException(nameof(value));
    }

    internal TouchReader? TouchReader { get; }

    internal TouchRouter Touches { get; }

    internal TouchArbiter TouchArbiter { get; }

    internal KeyRouter Keys { get; }

    internal FocusManager FocusManager { get; }

    internal IReadOnlyList<IInputSource> Inputs => _inputs;

    /// <summary>
    /// Adds keys, a knob or a scanner, before the screen runs. The screen steps the source and closes it.
    /// </summary>
    public void AddInput(IInputSource source)
    {
        if (_isClaimed)
        {
            throw new InvalidOperationException(
                "Cannot add an input to a screen that runs already. Add it before the start."
            );
        }

        source.Input += Keys.Receive;
        _inputs.Add(source);
    }

    /// <summary>
    /// Voids what the fingers on the glass are doing: nothing clicks, and each must lift before it counts again. Any
    /// thread may call it.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void CancelTouches() => TouchArbiter.Cancel(null);

    /// <summary>The frontmost widget that took touches at a point in the last frame, enabled or not.</summary>
    public Widget? HitTest(Point point)
    {
        VerifyAccess(Root, "the tree");
        List<Widget> path = [];
        TouchRouter.HitTest(Root, point, path);
        return path.FirstOrDefault(widget => widget is not Scaffold);
    }

    /// <summary>Cancels for every widget that has been hidden, disabled or removed under a finger or a key.</summary>
    internal void CancelUnreachableInput() => CancelInput(widget => !widget.CanTakeInputOn(this));

    /// <summary>Cancels for every finger and key. Any thread may call it.</summary>
    internal void CancelPresses() => Post(() => CancelInput(_ => true));

    internal void CancelInput(Predicate<Widget> which)
    {
        Touches.Cancel(which);
        Keys.Cancel(which);
    }
}
