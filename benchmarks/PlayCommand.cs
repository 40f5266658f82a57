using System.CommandLine;
using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Cli;

namespace Tft28.Ui.Benchmarks;

internal static class PlayCommand
{
    /// <summary>Leaves an instrument on the bus time to tell the scene from the start-up and the shutdown.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    public static Command Create(ToolHost tool)
    {
        var name = new Argument<string>("scene") { Description = $"One of: {string.Join(", ", Scene.All.Keys)}." };
        name.Validators.Add(given =>
        {
            if (!Scene.All.ContainsKey(given.Tokens[0].Value))
            {
                given.AddError(
                    $"There is no scene '{given.Tokens[0].Value}'. Use one of: {string.Join(", ", Scene.All.Keys)}."
                );
            }
        });
        var command = new Command(
            "play",
            "Sends every frame of a scene to the configured display, none merged.\n"
                + "Prints 'ready' after the first paint and 'done' after the last frame."
                + ToolHost.SettingsHelp
        )
        {
            name,
        };
        command.SetAction(
            (parsed, _) =>
            {
                CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
                var create = Scene.All[parsed.GetRequiredValue(name)];
                Scene? scene = null;
                return tool.ShowAsync(CreateScene, (screen, stopping) => PlayAsync(scene!, screen, stopping));

                Scene CreateScene(IServiceProvider services)
                {
                    var size = services.GetRequiredService<Screen>().Size;
                    scene = create(isLandscape: size.Width > size.Height);
                    return scene;
                }
            }
        );
        return command;
    }

    private static async Task PlayAsync(Scene scene, Screen screen, CancellationToken stopping)
    {
        Console.WriteLine("ready");
        await Task.Delay(Pause, screen.Clock.Time, stopping);
        for (var n = 0; n < Scene.Frames; n++)
        {
            var frame = n;
            screen.Post(() => scene.Apply(frame));
            await screen.WhenShownAsync().WaitAsync(stopping);
        }

        Console.WriteLine("done");
        await Task.Delay(Pause, screen.Clock.Time, stopping);
    }
}
