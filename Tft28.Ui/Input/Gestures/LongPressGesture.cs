namespace Tft28.Ui;

/// <summary>A finger that rests for 500 ms. It wins while the finger is still down, so no tap follows.</summary>
public sealed class LongPressGesture : Gesture
{
    internal static readonly TimeSpan HoldTime = TimeSpan.FromMilliseconds(500);

    private readonly Deadline _held;

    /// <summary>Creates the gesture.</summary>
    public LongPressGesture() => _held = new Deadline(Win);

    /// <summary>The finger has rested long enough.</summary>
    public event EventHandler<PressEvent>? LongPressed;

    internal override bool IsStationary => true;

    internal override void OnDown() =>
        _held.Start(Arena!.Context.Deadlines, Widget!, Arena.Stroke.StartTime + HoldTime);

    internal override void OnMove() => GiveUpIfMoved();

    internal override void OnCancel() => _held.Stop();

    private void Win()
    {
        var press = new PressEvent(InWidget(Arena!.Stroke.Start));
        var hasWon = WinAtRest();
        if (hasWon)
        {
            LongPressed?.Invoke(Widget, press);
        }
    }
}
