using System.CommandLine;
using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.LinuxProbe;

/// <summary>Prints each change of the clock's and the power's services, and takes commands as input.</summary>
internal static class SystemCommand
{
    public static Command Create() =>
        HostedCommand.Create(
            "system",
            "Takes 'ntp', 'zone', 'time', 'restart', 'shutdown' and 'about'.",
            (builder, _) => RunAsync(builder)
        );

    private static async Task RunAsync(HostApplicationBuilder builder)
    {
        builder.Services.AddTft28Storage("oven").AddSystemPages();
        using var host = builder.Build();
        await host.StartAsync();

        var time = host.Services.GetRequiredService<ISystemTime>();
        var power = host.Services.GetRequiredService<IPower>();
        Follow(time, () => $"time {time.Problem?.ToString() ?? time.NetworkTime.ToString()}");
        Follow(time, () => $"zone {TimeZoneInfo.Local.Id} {time.Now:zzz}");
        Follow(power, () => $"power {power.Problem?.ToString() ?? "Ready"}");

        // It blocks the thread that brought the last answer, which must not stop the bus.
        while (Console.ReadLine() is { } line)
        {
            try
            {
                await ExecuteAsync(line.Split(' '), host.Services);
                Console.WriteLine("answer Done");
            }
            catch (SystemServiceException error)
            {
                Console.WriteLine($"answer {error.Problem} {error.InnerException?.Message}");
            }
        }
    }

    private static void Follow(ISystemService service, Func<string> describe)
    {
        var gate = new Lock();
        service.PropertyChanged += (_, _) => Print();
        Print();

        void Print()
        {
            lock (gate)
            {
                Console.WriteLine(describe());
            }
        }
    }

    private static Task ExecuteAsync(string[] words, IServiceProvider services)
    {
        var time = services.GetRequiredService<ISystemTime>();
        var power = services.GetRequiredService<IPower>();
        return words switch
        {
            ["ntp", var state] => time.SetNetworkTimeAsync(state == "on"),
            ["zone", var id] => time.SetZoneAsync(TimeZoneInfo.GetSystemTimeZones().Single(zone => zone.Id == id)),
            ["time", var moment] => time.SetTimeAsync(DateTimeOffset.Parse(moment, CultureInfo.InvariantCulture)),
            ["restart"] => power.RestartAsync(),
            ["shutdown"] => power.ShutDownAsync(),
            ["about"] => PrintFactsAsync(services.GetRequiredService<IDeviceInfo>()),
            _ => throw new ArgumentException($"There is no command '{words[0]}' with these arguments."),
        };
    }

    private static async Task PrintFactsAsync(IDeviceInfo device)
    {
        var facts = await device.ReadAsync();
        Console.WriteLine($"program {facts.Program} {facts.Version}");
        Console.WriteLine($"host {facts.HostName} {string.Join(',', facts.Addresses)}");
        Console.WriteLine($"free {facts.FreeBytes}");
        Console.WriteLine($"uptime {facts.Uptime?.TotalSeconds}");
    }
}
