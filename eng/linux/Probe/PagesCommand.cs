using System.CommandLine;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Cli;
using Tft28.Ui.Hosting;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.LinuxProbe;

/// <summary>
/// An ordinary program with the system pages and a recorded feed. It takes no commands: a line on the standard input
/// only asks what the screen shows.
/// </summary>
internal static class PagesCommand
{
    public static Command Create(ToolHost tool)
    {
        var command = new Command("pages", "Shows the settings menu, and prints the screen's texts for each line.");
        command.SetAction((_, _) => RunAsync(tool));
        return command;
    }

    private static async Task RunAsync(ToolHost tool)
    {
        using var host = tool.Build(ui =>
        {
            ui.UseHomePage<SettingsPage>().UseShell<SystemShell>().AddSystemd();
            ui.Services.AddTft28Storage("oven").AddSystemPages();
        });
        await host.StartAsync();

        using var counting = RecordCount(host.Services);
        var screen = host.Services.GetRequiredService<Screen>();
        new Thread(() => Answer(screen)) { IsBackground = true }.Start();
        await host.WaitForShutdownAsync();
    }

    /// <summary>Records 1, 2, 3 and so on, so that a check can tell whether a sample is missing.</summary>
    private static ITimer RecordCount(IServiceProvider services)
    {
        var time = services.GetRequiredService<TimeProvider>();
        var feed = new Feed(time);
        services.GetRequiredService<History>().Record("Temperature", feed);
        var gate = new Lock();
        var count = 0;
        return time.CreateTimer(_ => Write(), null, TimeSpan.Zero, TimeSpan.FromSeconds(1));

        void Write()
        {
            lock (gate)
            {
                count++;
                feed.Write(count);
            }
        }
    }

    private static void Answer(Screen screen)
    {
        while (Console.ReadLine() is not null)
        {
            var sights = LookAsync(screen).GetAwaiter().GetResult();
            Console.WriteLine($"sights {JsonSerializer.Serialize(sights, SightJson.Default.SightArray)}");
        }
    }

    private static async Task<Sight[]> LookAsync(Screen screen)
    {
        var sights = await screen.InvokeAsync(() => Look(screen));
        await screen.WhenShownAsync();
        return sights;
    }

    private static Sight[] Look(Screen screen) =>
        [
            .. screen
                .Descendants()
                .Where(widget => widget is { IsShown: true, IsCovered: false })
                .Select(widget => Describe(widget, screen))
                .Where(sight => sight.Name is not null || sight.Text is not null),
        ];

    private static Sight Describe(Widget widget, Screen screen)
    {
        var description = widget.Describe();
        var text = widget is TextField { IsPassword: true } field ? new('.', field.Text.Length) : description.Text;
        var bounds = widget.ScreenBounds;
        var isInReach = IsInReach(widget, screen);
        return new(description.Role, widget.Name, text, bounds.X, bounds.Y, bounds.Width, bounds.Height, isInReach);
    }

    private static bool IsInReach(Widget widget, Screen screen)
    {
        var middle = widget.ScreenBounds.Center;
        for (var outer = widget; outer is not null; outer = outer.Parent)
        {
            if (!outer.ScreenBounds.Contains(middle))
            {
                return false;
            }
        }

        return widget.IsEffectivelyEnabled
            && screen.HitTest(middle) is { } hit
            && (hit.IsWithin(widget) || widget.IsWithin(hit));
    }
}
