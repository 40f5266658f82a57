namespace Oven;

/// <summary>Opens the contactor if the chamber is too hot or cannot be measured, and then raises the alarm.</summary>
internal sealed class CutOut(IChamber chamber, Settings<Safety> safety, OvenAlarms alarms)
{
    /// <summary>It also trips this far above a run's highest temperature, to save the load.</summary>
    private const double Headroom = 15;

    /// <summary>How far below the limit a programme must stay, and a tripped chamber must cool.</summary>
    private const double Margin = 5;

    /// <summary>A live sensor is noisy, so one that stands still for so many passes of a run has frozen.</summary>
    private const int FrozenPasses = 300;

    private double _lastCelsius;
    private int _stillPasses;

    private double Setting => (double)safety.Value.CutOutCelsius;

    public bool Allows(Programme programme) => (double)programme.FindPeak() + Margin <= Setting;

    public void Check(OvenStatus status)
    {
        // The defaults must not stand in for a supervisor's limits, which may have been far lower.
        OvenAlarms.Set(alarms.LimitsLost, safety.HasFaultyFile);

        var celsius = status.Celsius;
        CountStillPasses(status);
        if (double.IsNaN(celsius) || _stillPasses >= FrozenPasses)
        {
            chamber.SwitchOff();
            alarms.SensorFault.Raise();
            return;
        }

        var limit = status.IsActive ? Math.Min(Setting, Math.Round(status.Course!.PeakCelsius + Headroom)) : Setting;
        if (celsius > limit)
        {
            chamber.SwitchOff();
            alarms.TooHot.Raise(FormattableString.Invariant($"{celsius:0.0#} °C > {limit:0.#} °C"));
        }
        else if (celsius <= limit - Margin)
        {
            alarms.TooHot.Clear();
        }

        alarms.SensorFault.Clear();
    }

    private void CountStillPasses(OvenStatus status)
    {
        if (status.Celsius != _lastCelsius)
        {
            _lastCelsius = status.Celsius;
            _stillPasses = 0;
        }
        else if (status.IsActive)
        {
            _stillPasses++;
        }
    }
}
