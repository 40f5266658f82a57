using Microsoft.Extensions.DependencyInjection.Extensions;
using Tft28.Ui.Iot;

namespace Tft28.Ui.Hosting;

/// <summary>Adds GPIO input devices and a USB bridge to a screen.</summary>
public static class IotBuilderExtensions
{
    /// <summary>Makes the configured encoder, buttons, key matrix and USB bridge work.</summary>
    public static Tft28UiBuilder AddIot(this Tft28UiBuilder builder)
    {
        builder.Services.TryAddKeyedSingleton<IGpioDevices, IotDevices>(builder.Name);
        return builder;
    }
}
