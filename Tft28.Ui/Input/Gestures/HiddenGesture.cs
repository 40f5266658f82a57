namespace Tft28.Ui;

/// <summary>
/// A finger that rests for three seconds in the top left corner of the widget, which nobody does by chance. It shows
/// nothing, and until it wins a tap there works as ever. On the <see cref="Shell"/> it opens a service menu from any
/// page.
/// </summary>
public sealed class HiddenGesture : Gesture
{
    private const int CornerSide = 48;
    private static readonly TimeSpan HoldTime = TimeSpan.FromSeconds(3);

    private readonly Deadline _held;

    /// <summary>Creates the gesture.</summary>
    public HiddenGesture() =>
        _held = new Deadline(() =>
        {
            var hasWon = WinAtRest();
            if (hasWon)
            {
                Recognized?.Invoke(Widget, EventArgs.Empty);
            }
        });

    /// <summary>The finger has rested long enough.</summary>
    public event EventHandler? Recognized;

    internal override bool IsStationary => true;

    internal override void OnDown()
    {
        if (InWidget(Arena!.Stroke.Start) is { X: < CornerSide, Y: < CornerSide })
        {
            _held.Start(Arena.Context.Deadlines, Widget!, Arena.Stroke.StartTime + HoldTime);
        }
        else
        {
            Arena.Drop(this);
        }
    }

    internal override void OnMove() => GiveUpIfMoved();

    internal override void OnCancel() => _held.Stop();
}
