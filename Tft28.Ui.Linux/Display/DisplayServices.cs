using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Linux;

/// <summary>Registers the display settings.</summary>
internal static class DisplayServices
{
    public static void AddDisplay(this StorageBuilder builder)
    {
        var options = new SettingsOptions<DisplaySettings>
        {
            Name = "display",
            Validate = settings => settings.FindFault(),
        };
        builder.AddSettings(DisplayJson.Default.DisplaySettings, options);
        builder.Services.AddSingleton<DisplayKeeper>();
    }
}
