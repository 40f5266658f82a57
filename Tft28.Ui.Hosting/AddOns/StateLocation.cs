using System.ComponentModel;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>Where an application keeps its state. All its screens share that. A harness registers its own.</summary>
/// <param name="Folder">The state directory, or null for the service's or the user's.</param>
/// <param name="IsInTest">Whether work on the disk is done at once, on the thread that asks for it.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record StateLocation(string? Folder, bool IsInTest = false)
{
    internal const string Key = "Tft28:StateDirectory";

    /// <summary>The registered location, or else the configured one.</summary>
    public static StateLocation Of(IServiceProvider services)
    {
        if (services.GetService<StateLocation>() is { } registered)
        {
            return registered;
        }

        var screens = services.GetKeyedServices<Tft28UiBuilder>(KeyedService.AnyKey);
        var folder = screens.Select(screen => FolderOf(screen, services)).OfType<string>().FirstOrDefault();
        return new StateLocation(folder ?? services.GetService<IConfiguration>()?[Key]);
    }

    /// <summary>The full path of the state directory, wherever that is. It does not touch the disk.</summary>
    /// <exception cref="SetupException">There is none, since the user has no home.</exception>
    public string FindFolder() => Path.GetDirectoryName(new StateFile("state", Folder).Path)!;

    private static string? FolderOf(Tft28UiBuilder screen, IServiceProvider services)
    {
        try
        {
            return services.GetRequiredService<IOptionsMonitor<Tft28Options>>().Get(screen.Name).StateDirectory;
        }
        catch (OptionsValidationException)
        {
            // An optional screen that is set up wrongly has reported that, and must not break the rest.
            return null;
        }
    }
}
