namespace Tft28.Ui.LinuxChecks;

/// <summary>A finger on an emulated module. It moves on when the guest's driver has read where it is.</summary>
internal sealed class Finger(EmulatedModule module)
{
    /// <summary>Enough for the driver to confirm a press or a position.</summary>
    private const int Readings = 4;

    private const int DragSteps = 6;

    /// <summary>A screen takes a tap that comes sooner for the second half of a double tap.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(600);

    private readonly Clock _clock = new();
    private TimeSpan _liftedAt;

    public void Tap(Point point)
    {
        Wait.Until(() => _clock.Now >= _liftedAt + Pause, "the end of a pause");
        TapKey(point);
    }

    /// <summary>A keyboard counts every tap, so this needs no pause.</summary>
    public void TapKey(Point point)
    {
        Hold(point, Readings);
        Lift();
    }

    /// <summary>It rests before it lifts, so that nothing is flung.</summary>
    public void Drag(Point from, int down)
    {
        for (var step = 0; step <= DragSteps; step++)
        {
            Hold(from + new Point(0, down * step / DragSteps), Readings);
        }

        Hold(from + new Point(0, down), 4 * Readings);
        Lift();
    }

    public void Lift()
    {
        // Counted first, since the driver stops reading once it has seen the lift.
        var before = module.TouchReadings;
        module.Lift();
        Wait.Until(() => module.TouchReadings > before, "the driver to read the lift");
        _liftedAt = _clock.Now;
    }

    private void Hold(Point point, int readings)
    {
        module.Touch(point);
        var wanted = module.TouchReadings + readings;
        Wait.Until(() => module.TouchReadings >= wanted, "the driver to read the finger");
    }
}
