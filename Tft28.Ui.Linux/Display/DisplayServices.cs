using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Linux;

/// <summary>Registers the display settings.</summary>
internal static class DisplayServices
{
    public static void AddDisplay(this StorageBuilder builder, AccessLevel level)
    {
        var options = new SettingsOptions<DisplaySettings>
        {
            Name = "display",
            Validate = settings => settings.FindFault(),
            ImportLevel = level,
        };
        builder.AddSettings(DisplayJson.Default.DisplaySettings, options);
        builder.Services.AddSingleton<DisplayKeeper>();
    }
}
