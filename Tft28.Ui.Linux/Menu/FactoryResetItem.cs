using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>The row that erases the storage, resets the network and the clock, and restarts the device.</summary>
internal sealed partial class FactoryResetItem(Page page, IServiceProvider services)
{
    public static MenuItem Create(Page page, IServiceProvider services) =>
        new("Factory reset", new FactoryResetItem(page, services).AskAndResetAsync)
        {
            Icon = Icons.Delete,
            ShowsChevron = false,
            RequiredLevel = services.GetRequiredService<SystemPageOptions>().ResetLevel,
        };

    [LoggerMessage(LogLevel.Error, "The factory reset could not begin. {Cause}")]
    private static partial void LogNotBegun(ILogger logger, string cause);

    [LoggerMessage(LogLevel.Warning, "The factory reset could not reset the time zone or network time. {Cause}")]
    private static partial void LogClockKept(ILogger logger, string cause);

    private async Task AskAndResetAsync()
    {
        var screen = page.Screen!;
        var isConfirmed =
            await AskAsync(
                "Factory reset",
                "It erases all settings, recipes, history, logs, users and Wi-Fi passwords.",
                "Continue"
            ) && await AskAsync("Erase everything?", "This cannot be undone. The device restarts.", "Erase");
        if (!isConfirmed)
        {
            return;
        }

        // The user may leave the page while a service is slow, and the reset must still find the others.
        using var hold = page.DelayDisposal();
        try
        {
            var isNetworkReset = await page.TryAsync(ResetNetworkAsync);
            if (isNetworkReset)
            {
                await services.GetRequiredService<StateStore>().EraseAtNextStartAsync();
                await ResetClockAsync(screen.Logger);
                await RestartAsync(screen);
            }
        }
        catch (IOException error)
        {
            LogNotBegun(screen.Logger, error.Message);
            screen.Navigator.Push(new MessageDialog("That did not work", "The storage cannot be written."));
        }
    }

    private Task<bool> AskAsync(string title, string message, string confirm) =>
        page.Navigator.Push(new MessageDialog(title, message, confirm) { IsDangerous = true }).ResultAsync();

    /// <summary>
    /// A device without NetworkManager has no passwords there, but one that cannot be asked may have.
    /// </summary>
    private Task ResetNetworkAsync()
    {
        var network = services.GetRequiredService<INetwork>();
        return network.Problem == ServiceProblem.Missing ? Task.CompletedTask : network.ResetAsync();
    }

    /// <summary>The clock's settings are no secret and lock nobody out, so a failure does not stop the reset.</summary>
    private async Task ResetClockAsync(ILogger logger)
    {
        var time = services.GetRequiredService<ISystemTime>();
        var zone = services.GetRequiredService<SystemPageOptions>().FactoryTimeZone;
        try
        {
            await time.SetZoneAsync(zone);
            if (time.NetworkTime == NetworkTime.Off)
            {
                await time.SetNetworkTimeAsync(true);
            }
        }
        catch (SystemServiceException error)
        {
            LogClockKept(logger, error.Message);
        }
    }

    private async Task RestartAsync(Screen screen)
    {
        try
        {
            await services.GetRequiredService<IPower>().RestartAsync();
            screen.Navigator.Push(new MessageDialog("Factory reset", "Restarting…"));
        }
        catch (SystemServiceException)
        {
            screen.Navigator.Push(new MessageDialog("Factory reset", "Switch the device off and on to finish."));
        }
    }
}
