namespace Tft28.Ui;

/// <summary>
/// Stands in the arena for the gestures of locked widgets. It asks for the log-in when the finger lifts, unless
/// something has scrolled instead.
/// </summary>
/// <param name="followsDrags">Whether a finger that moves would have operated the widgets too.</param>
internal sealed class AttemptGesture(bool followsDrags) : Gesture
{
    internal override bool IsStationary => true;

    internal override void OnMove()
    {
        if (!followsDrags)
        {
            GiveUpIfMoved();
        }
    }

    internal override void OnUp()
    {
        var arena = Arena!;
        var hasWon = WinAtRest();
        if (hasWon)
        {
            arena.DoubleTaps.OnAction(Widget);
            arena.Context.Access.RaiseAttempted(Widget!);
        }
    }
}
