using System.Device.Gpio;

namespace Tft28.Ui.Iot;

/// <summary>
/// An encoder, a button or a matrix, for as long as its pins are open. One that has failed is replaced.
/// </summary>
internal interface IGpioPart
{
    /// <summary>Opens the pins. <paramref name="wake"/> asks for a step, from any thread.</summary>
    void Open(GpioController gpio, Action wake);

    /// <returns>When to call again at the latest.</returns>
    TimeSpan Step(TimeSpan now);

    /// <summary>Cancels the keys that are down and closes the pins, however far <see cref="Open"/> got.</summary>
    void Close();
}
