namespace Tft28.Ui.Hal;

/// <summary>How a sensor feels a finger, which decides how much its readings are filtered.</summary>
public enum TouchKind
{
    /// <summary>Steady readings, often of several fingers.</summary>
    Capacitive,

    /// <summary>Noisy readings of one finger, which go astray as it lifts.</summary>
    Resistive,
}

/// <summary>One finger, in the sensor's own units.</summary>
/// <param name="Id">Tells the fingers apart, and stays the same while one is down.</param>
/// <param name="Raw">Where the sensor sees it.</param>
/// <param name="IsFirm">False if a finger is there but the position cannot be trusted.</param>
public readonly record struct TouchSample(int Id, Point Raw, bool IsFirm = true);

/// <summary>
/// A touch controller. To bring your own, implement <see cref="Kind"/> and <see cref="Read"/>. One thread calls the
/// methods.
/// </summary>
/// <remarks>
/// After a <see cref="HardwareFault"/>, presses are cancelled and the sensor is closed and opened again a little later.
/// Any other exception is a bug, and ends the screen.
/// </remarks>
public interface ITouchSensor
{
    /// <summary>How the sensor feels a finger.</summary>
    TouchKind Kind { get; }

    /// <summary>Maps the sensor's units to pixels of the unturned glass.</summary>
    TouchCalibration Calibration => TouchCalibration.Identity;

    /// <summary>
    /// Whether to keep reading although no finger is down. False promises a wake-up call for the next touch.
    /// </summary>
    bool NeedsPolling => true;

    /// <summary>How often to <see cref="Check"/> the sensor while no finger is down; with null, never.</summary>
    TimeSpan? CheckPeriod => null;

    /// <summary>Opens the devices. <paramref name="wake"/> asks for a <see cref="Read"/>, from any thread.</summary>
    void Open(Action wake) { }

    /// <summary>Reads the fingers that are down now.</summary>
    /// <returns>How many of <paramref name="samples"/> were filled.</returns>
    int Read(Span<TouchSample> samples);

    /// <summary>
    /// Throws if the sensor no longer answers or has lost its set-up. A dead one raises no interrupt, and would pass
    /// for an untouched one.
    /// </summary>
    void Check() { }

    /// <summary>Releases the devices, however far <see cref="Open"/> got.</summary>
    void Close() { }
}
