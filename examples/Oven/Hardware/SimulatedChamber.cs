namespace Oven;

internal enum ChamberFault
{
    None,
    SensorBroken,
    RelayStuck,
    HeaterBroken,
}

/// <summary>A chamber that loses heat to the room, with a heater that takes a while to warm up and to cool.</summary>
internal sealed class SimulatedChamber(TimeProvider time) : IChamber
{
    private const double RoomCelsius = 22;
    private const double FullPowerDegreesPerSecond = 0.25;
    private const double HeaterLagSeconds = 20;
    private const double CoolingSeconds = 1800;
    private const double OpenCoolingSeconds = 400;
    private const double SecondsToCoolFully = 10 * 3600;
    private const double WatchdogSeconds = 3;
    private const double NoiseDegrees = 0.04;

    private readonly Lock _gate = new();
    private readonly Random _random = new(1);
    private long _updatedAt = time.GetTimestamp();
    private double _celsius = RoomCelsius;
    private double _glow;
    private double _power;
    private double _contactorSeconds;

    public bool IsDoorOpen { get; set; }

    public ChamberFault Fault { get; set; }

    /// <summary>The true temperature, whatever the sensor says.</summary>
    public double Celsius
    {
        get
        {
            lock (_gate)
            {
                CatchUp();
                return _celsius;
            }
        }
        init => _celsius = value;
    }

    public bool IsContactorClosed
    {
        get
        {
            lock (_gate)
            {
                CatchUp();
                return _contactorSeconds > 0;
            }
        }
    }

    public double ReadCelsius()
    {
        var noise = (_random.NextDouble() - 0.5) * NoiseDegrees;
        return Fault == ChamberFault.SensorBroken ? double.NaN : Math.Round(Celsius + noise, 2);
    }

    public void Heat(double power) => Drive(power, WatchdogSeconds);

    public void SwitchOff() => Drive(0, 0);

    private void Drive(double power, double seconds)
    {
        lock (_gate)
        {
            CatchUp();
            _power = power;
            _contactorSeconds = seconds;
        }
    }

    private void CatchUp()
    {
        var now = time.GetTimestamp();
        var elapsed = time.GetElapsedTime(_updatedAt, now).TotalSeconds;
        _updatedAt = now;

        for (var left = Math.Min(elapsed, SecondsToCoolFully); left > 0; left--)
        {
            Advance(Math.Min(left, 1));
        }
    }

    private void Advance(double seconds)
    {
        var dosed = Fault switch
        {
            ChamberFault.RelayStuck => 1,
            ChamberFault.HeaterBroken => 0,
            _ => _power,
        };
        var current = _contactorSeconds > 0 ? dosed : 0;
        _contactorSeconds -= seconds;
        _glow += (current - _glow) * seconds / HeaterLagSeconds;

        var gain = _glow * FullPowerDegreesPerSecond;
        var loss = (_celsius - RoomCelsius) / (IsDoorOpen ? OpenCoolingSeconds : CoolingSeconds);
        _celsius += (gain - loss) * seconds;
    }
}
