using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.LinuxProbe;

/// <summary>Hosts a <see cref="Keeper"/>, and gives it the commands from the standard input.</summary>
internal static class RememberCommand
{
    public static Command Create()
    {
        var hertz = new Option<int>("--hertz") { DefaultValueFactory = _ => 10 };
        var command = HostedCommand.Create(
            "remember",
            "Prints what is stored, records, and takes 'step', 'run' or 'hurry'.",
            (builder, parsed) => RunAsync(builder, parsed.GetValue(hertz))
        );
        command.Add(hertz);
        return command;
    }

    private static async Task RunAsync(HostApplicationBuilder builder, int hertz)
    {
        builder.Services.AddSingleton<Keeper>();
        builder
            .Services.AddTft28Storage("oven")
            .AddSettings(KeeperJson.Default.Progress)
            .AddRecipes(KeeperJson.Default.Progress);
        using var host = builder.Build();
        await host.StartAsync();

        var keeper = host.Services.GetRequiredService<Keeper>();
        await keeper.StartAsync(hertz);
        new Thread(() => ReadCommands(keeper)) { IsBackground = true }.Start();
        await host.WaitForShutdownAsync();
    }

    private static void ReadCommands(Keeper keeper)
    {
        while (Console.ReadLine() is { } line)
        {
            // The command "run" takes steps until the program is killed.
            do
            {
                var work = line == "hurry" ? keeper.HurryAsync(hours: 3) : keeper.StepAsync();
                work.GetAwaiter().GetResult();
            } while (line == "run");
        }
    }
}
