namespace Oven;

/// <summary>A PI regulator for one run. It also notices a heater that has no effect.</summary>
internal sealed class Regulator
{
    private const double PowerPerDegree = 0.1;
    private const double IntegralSeconds = 150;

    /// <summary>How fast full power heats the chamber. A ramp gets its share at once, and so ends cleanly.</summary>
    private const double FullPowerDegreesPerSecond = 0.25;

    private const double HighPower = 0.9;
    private const double MinRise = 2;
    private const double SecondsToRise = 180;

    private double _integral;
    private double _riseFrom;
    private double _secondsWithoutRise;

    /// <summary>
    /// High power has not warmed the chamber. Either the heater is dead, or the sensor has stuck or slipped out, and
    /// the chamber is far hotter than it reads.
    /// </summary>
    public bool IsHeaterIneffective => _secondsWithoutRise >= SecondsToRise;

    /// <returns>The share of full power, from 0 to 1.</returns>
    public double Regulate(double celsius, double target, double degreesPerSecond, double seconds)
    {
        var proportional = (target - celsius) * PowerPerDegree;
        var wanted = proportional + _integral + (degreesPerSecond / FullPowerDegreesPerSecond);
        var isSaturated = proportional > 0 ? wanted >= 1 : wanted <= 0;
        if (!isSaturated)
        {
            _integral += proportional * seconds / IntegralSeconds;
        }

        var power = Math.Clamp(wanted, 0, 1);
        WatchRise(celsius, power, seconds);
        return power;
    }

    /// <summary>The heater has been off, as while the door is open, so no rise is due.</summary>
    public void Rest() => _secondsWithoutRise = 0;

    private void WatchRise(double celsius, double power, double seconds)
    {
        if (power < HighPower || _secondsWithoutRise == 0 || celsius >= _riseFrom + MinRise)
        {
            _riseFrom = celsius;
            _secondsWithoutRise = 0;
        }

        if (power >= HighPower)
        {
            _secondsWithoutRise += seconds;
        }
    }
}
