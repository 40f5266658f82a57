namespace Oven;

/// <summary>
/// The oven's hardware. The heater's current passes a contactor, and then a relay that doses it, so a relay that has
/// stuck can still be cut off. No member may block, and any may throw.
/// </summary>
internal interface IChamber
{
    bool IsDoorOpen { get; }

    /// <summary>Gives all its digits: a reading that never changes during a run counts as a fault.</summary>
    /// <returns>NaN if the sensor is broken.</returns>
    double ReadCelsius();

    /// <summary>
    /// Closes the contactor, and heats with a share of full power from 0 to 1. The hardware must open the contactor by
    /// itself if the next call does not come within 3 s, as when the program has hung or crashed.
    /// </summary>
    void Heat(double power);

    /// <summary>Opens the contactor.</summary>
    void SwitchOff();
}
