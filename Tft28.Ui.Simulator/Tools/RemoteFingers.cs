using System.Globalization;
using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Simulator;

/// <summary>Plays one browser's pointers on the emulated sensor.</summary>
internal sealed class RemoteFingers(EmulatedModule module, Screen screen)
{
    /// <summary>A mouse can click faster than any finger, and than the sensor is sampled, so each state is held this long.</summary>
    private static readonly TimeSpan Dwell = TimeSpan.FromMilliseconds(45);

    private static readonly TimeSpan LongestWaitForDriver = TimeSpan.FromSeconds(5);

    private readonly bool[] _isDown = new bool[TouchReader.MaxFingers];
    private TimeSpan _movedAt;
    private TimeSpan _changedAt;
    private long _readingsAtMove;

    private int FingersFelt => module.TouchController switch
    {
        TouchController.None => 0,
        TouchController.Ft6336 => 2,
        _ => 1,
    };

    /// <returns>False if the message is not <c>touch FINGER X Y</c> or <c>lift FINGER</c>.</returns>
    public async Task<bool> TryApplyAsync(string message, CancellationToken cancellationToken)
    {
        switch (message.Split(' '))
        {
            case ["touch", var f, var x, var y] when (Number(f), Number(x), Number(y)) is (int finger and >= 0, int column, int row):
                await TouchAsync(finger, new Point(column, row), cancellationToken);
                return true;
            case ["lift", var f] when Number(f) is int finger and >= 0:
                await WaitUntilSeenAsync(cancellationToken);
                Lift(finger);
                return true;
            default:
                return false;
        }
    }

    public void LiftAll() => Array.ForEach([0, 1], Lift);

    private static int? Number(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null;

    private async Task TouchAsync(int finger, Point point, CancellationToken cancellationToken)
    {
        if (finger >= FingersFelt)
        {
            return;
        }

        await WaitUntilAsync(_changedAt + Dwell, cancellationToken);
        var (glass, rotation) = (module.Model.Size, screen.Rotation);
        var size = glass.Turn(rotation);
        module.Touch(rotation.ToGlass(new(Math.Clamp(point.X, 0, size.Width - 1), Math.Clamp(point.Y, 0, size.Height - 1)), glass), finger);
        (_movedAt, _readingsAtMove) = (screen.Clock.Now, module.TouchReadings);
        (_changedAt, _isDown[finger]) = (_isDown[finger] ? _changedAt : _movedAt, true);
    }

    private void Lift(int finger)
    {
        if (finger < FingersFelt && _isDown[finger])
        {
            module.Lift(finger);
            (_changedAt, _isDown[finger]) = (screen.Clock.Now, false);
        }
    }

    /// <summary>On a busy computer the touch thread can miss a whole click, so time alone is not enough.</summary>
    private async Task WaitUntilSeenAsync(CancellationToken cancellationToken)
    {
        await WaitUntilAsync(_movedAt + Dwell, cancellationToken);
        while (_isDown.Contains(true) && module.TouchReadings < _readingsAtMove + 3 && screen.Clock.Now < _movedAt + LongestWaitForDriver)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(5), screen.Clock.Time, cancellationToken);
        }
    }

    private Task WaitUntilAsync(TimeSpan moment, CancellationToken cancellationToken) =>
        moment - screen.Clock.Now is { Ticks: > 0 } wait ? Task.Delay(wait, screen.Clock.Time, cancellationToken) : Task.CompletedTask;
}
