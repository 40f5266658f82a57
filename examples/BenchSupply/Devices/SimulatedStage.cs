namespace BenchSupply;

/// <summary>
/// What is on the terminals: a resistance that may swing by a share of itself, and a voltage of its own.
/// </summary>
internal sealed record Load(string Name, double Ohms, double Swing = 0, double Volts = 0)
{
    public static IReadOnlyList<Load> All { get; } =
    [
        new("Motor", 22, Swing: 0.3),
        new("100 Ω", 100),
        new("4.7 Ω", 4.7),
        new("Short", 0.05),
        new("Battery", 0.5, Volts: 36),
    ];

    public override string ToString() => Name;
}

/// <summary>A supply with a slow relay, a soft start and some noise. Each reading is one step of its time.</summary>
internal sealed class SimulatedStage : IPowerStage
{
    private const int RelaySteps = 4;

    /// <summary>What the output capacitor gives to a sudden short before the current limit acts.</summary>
    private const double SurgeAmps = 6;

    private const double ShortOhms = 0.1;

    private readonly Lock _gate = new();
    private readonly Random _noise = new(28);
    private double _setVolts;
    private double _setAmps;
    private double _volts;
    private double _seconds;
    private long _stepsOn;
    private bool _isOn;

    public string Name => "Simulated";

    public TimeSpan Period => TimeSpan.FromMilliseconds(40);

    public double MaxVolts => 40;

    public double MaxAmps => 9;

    public Load Load { get; set; } = Load.All[0];

    public bool IsShorted => Load.Ohms < ShortOhms;

    public void Set(decimal volts, decimal amps)
    {
        lock (_gate)
        {
            _setVolts = (double)volts;
            _setAmps = (double)amps;
        }
    }

    public void Switch(bool isOn)
    {
        lock (_gate)
        {
            _isOn = isOn;
            if (!isOn)
            {
                _stepsOn = 0;
            }
        }
    }

    public Measurement? Read()
    {
        lock (_gate)
        {
            var load = Load;
            _seconds += Period.TotalSeconds;
            if (_isOn)
            {
                _stepsOn++;
            }

            if (_stepsOn < RelaySteps)
            {
                _volts = 0;
                return new(load.Volts, 0, Mode.Off);
            }

            var ohms = load.Ohms * (1 + (load.Swing * Math.Sin(_seconds * 1.1) * Math.Cos(_seconds * 0.37)));
            var voltsAtLimit = load.Volts + (_setAmps * ohms);
            var isSurge = _volts - voltsAtLimit > SurgeAmps * ohms;
            _volts = Math.Max(load.Volts, Math.Min(voltsAtLimit, double.Lerp(_volts, _setVolts, 0.5)));
            var amps = isSurge ? SurgeAmps : (_volts - load.Volts) / ohms;
            var mode = _setVolts > voltsAtLimit ? Mode.ConstantCurrent : Mode.ConstantVoltage;
            return new(Noisy(_volts), Noisy(amps), mode);
        }
    }

    private double Noisy(double value) => value * (1 + (0.0004 * (_noise.NextDouble() - 0.5)));
}
