namespace Tft28.Ui.Hal;

/// <summary>One way of driving a backlight.</summary>
internal interface IBacklight
{
    /// <summary>Opens the device, with the light off.</summary>
    void Open();

    /// <summary>Sets the share of full power, from 0 to 1. A light that cannot dim is on above 0.</summary>
    void Set(double duty);

    /// <summary>Turns the light off and releases the device, however far <see cref="Open"/> got.</summary>
    void Close();
}
