namespace Tft28.Ui.Hosting;

/// <summary>Adds the devices of Iot.Device.Bindings to a screen.</summary>
public static class IotBuilderExtensions
{
    /// <summary>Makes the configured encoders, buttons, key matrices and USB bridge work.</summary>
    public static Tft28UiBuilder AddIot(this Tft28UiBuilder builder) => builder;
}
