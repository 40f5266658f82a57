using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Linux;

/// <summary>
/// Has the main screen follow its settings. The host constructs it after the program's own set-up, and before the
/// screen starts, so the user's choices come last.
/// </summary>
internal sealed class DisplayService : IHostedService
{
    public DisplayService(IServiceProvider services, DisplayKeeper keeper)
    {
        var mainScreen = services.GetKeyedService<Tft28UiBuilder>("");
        mainScreen?.OnStart((screen, _) => keeper.Start(screen));
    }

    public static void AddTo(StorageBuilder builder)
    {
        builder.AddSettings(
            DisplayJson.Default.DisplaySettings,
            new() { Name = "display", Validate = settings => settings.FindFault() }
        );
        builder.Services.AddSingleton<DisplayKeeper>();
        builder.Services.AddHostedService<DisplayService>();
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
