using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>The row that erases the storage and the Wi-Fi passwords, and restarts the device.</summary>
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

        try
        {
            var hasForgotten = await page.TryAsync(ForgetNetworksAsync);
            if (hasForgotten)
            {
                await services.GetRequiredService<StateStore>().EraseAtNextStartAsync();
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
    private async Task ForgetNetworksAsync()
    {
        var network = services.GetRequiredService<INetwork>();
        if (network.Problem == ServiceProblem.Missing)
        {
            return;
        }

        var state = network.State
            ?? throw new SystemServiceException("NetworkManager", network.Problem ?? ServiceProblem.NoAnswer);
        foreach (var saved in state.Networks.Where(wifi => wifi.IsSaved))
        {
            await network.ForgetAsync(saved);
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
