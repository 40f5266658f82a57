using Tft28.Ui.Hal;

namespace Tft28.Ui.Simulator;

/// <summary>Plays one browser's pointers on a real screen.</summary>
internal sealed class RemoteFingers(ScreenRemote remote) : IFingers
{
    /// <summary>A finger stays here after a cancel, so that its next move does not land it afresh.</summary>
    private readonly Point?[] _down = new Point?[TouchReader.MaxFingers];

    public Task TouchAsync(int finger, Point point, CancellationToken cancellationToken)
    {
        remote.Touch(finger, _down[finger] is null ? TouchPhase.Down : TouchPhase.Move, point);
        _down[finger] = point;
        return Task.CompletedTask;
    }

    public Task LiftAsync(int finger, CancellationToken cancellationToken)
    {
        remote.Touch(finger, TouchPhase.Up, _down[finger] ?? default);
        _down[finger] = null;
        return Task.CompletedTask;
    }

    public Task CancelAsync()
    {
        remote.CancelPresses();
        Array.Clear(_down);
        return Task.CompletedTask;
    }
}
