using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Hosting;

/// <summary>Decides where an application keeps its counts of PIN tries. All its screens share them.</summary>
internal static class PinCountSetup
{
    public static PinCountStore CreateStore(IServiceProvider services)
    {
        var logger = services.GetRequiredService<ILoggerFactory>().CreateLogger("Tft28.Ui");
        var location = StateLocation.Of(services);
        return new PinCountStore(location.Folder, logger, StateLocation.Key, savesAtOnce: location.IsInTest);
    }
}
