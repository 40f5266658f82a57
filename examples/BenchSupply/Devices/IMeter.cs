namespace BenchSupply;

/// <summary>Something that measures the output.</summary>
internal interface IMeter
{
    string Name { get; }

    /// <summary>The pause between two readings.</summary>
    TimeSpan Period { get; }

    double MaxVolts { get; }

    double MaxAmps { get; }

    /// <summary>It may throw any exception, which counts as a failed reading. It is then asked again.</summary>
    /// <returns>Null if there is no reading yet. While the output is on, that is a failed reading too.</returns>
    Measurement? Read();
}

/// <summary>
/// A meter that also drives the output. It is told things while it is being read, and must neither block nor throw
/// then.
/// </summary>
internal interface IPowerStage : IMeter
{
    /// <summary>Whether a test current finds a short on the terminals. It is asked while the output is off.</summary>
    bool IsShorted { get; }

    void Set(decimal volts, decimal amps);

    void Switch(bool isOn);
}

/// <summary>A value past the meter's range is infinite.</summary>
internal readonly record struct Measurement(double Volts, double Amps, Mode Mode);

internal enum Mode
{
    Unknown,
    Off,
    ConstantVoltage,
    ConstantCurrent,
}
