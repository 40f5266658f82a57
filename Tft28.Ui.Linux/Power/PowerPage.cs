using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Restarts the device, shuts it down or resets it, after a confirmation.</summary>
public sealed class PowerPage : Page
{
    private readonly IPower _power;
    private readonly AuditTrail _trail;

    /// <summary>Creates the page.</summary>
    public PowerPage(IServiceProvider services)
    {
        _power = services.GetRequiredService<IPower>();
        _trail = services.GetRequiredService<AuditTrail>();
        var menu = new Menu
        {
            new ServiceNotice(_power, Logind.Title),
            new MenuItem("Restart", RestartAsync) { Icon = Icons.Refresh, ShowsChevron = false },
            new MenuItem("Shut down", ShutDownAsync) { Icon = Icons.Power, ShowsChevron = false },
            FactoryResetItem.Create(this, services),
        };
        RequiredLevel = services.GetRequiredService<SystemPageOptions>().PowerLevel;
        Header = new TitleBar("Power@@menu");
        Content = menu;
        FirstFocus = menu;
    }

    private Task RestartAsync()
    {
        var question = new MessageDialog("Restart now?", "The device stops working until it has started.", "Restart");
        return AskAndActAsync(question, "Restart requested", _power.RestartAsync, "Restarting…");
    }

    private Task ShutDownAsync()
    {
        var question = new MessageDialog("Shut down now?", "Wait half a minute before you cut the power.", "Shut down");
        return AskAndActAsync(question, "Shutdown requested", _power.ShutDownAsync, "Shutting down…");
    }

    private async Task AskAndActAsync(
        MessageDialog question,
        string subject,
        Func<CancellationToken, Task> act,
        string notice
    )
    {
        question.IsDangerous = true;
        var isConfirmed = await Navigator.Push(question).ResultAsync();
        if (!isConfirmed)
        {
            return;
        }

        // Before the action, whose save must take it along. Leaving the page does not take the request back.
        _trail.Add(subject, null, null);
        var hasBegun = await this.TryAsync(() => act(CancellationToken.None).WaitAsync(Closing));
        if (hasBegun)
        {
            Content = new Label(notice)
            {
                Role = TextRole.Title,
                TextAlignment = Align.Center,
                VerticalAlignment = Align.Center,
            };
        }
    }
}
