using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.LinuxProbe;

/// <summary>Prints the USB drives as they change, and works on the first at each line of the standard input.</summary>
internal sealed class DrivesCommand(IDrives drives, History history, Exports exports, TimeProvider time) : IDisposable
{
    private const int Megabyte = 1024 * 1024;

    private readonly SemaphoreSlim _go = new(0);

    private DriveVolume Volume => drives.All[0].Volumes[0];

    public static Command Create() =>
        HostedCommand.Create(
            "drives",
            "Takes 'export', 'fill', 'stall', 'go', 'list', 'read PATH' and 'eject'.",
            (builder, _) => RunAsync(builder)
        );

    public void Dispose() => _go.Dispose();

    private static async Task RunAsync(HostApplicationBuilder builder)
    {
        builder.Services.AddSingleton<DrivesCommand>();
        builder.Services.AddTft28Storage("oven").AddSystemPages();
        using var host = builder.Build();
        await host.StartAsync();

        var command = host.Services.GetRequiredService<DrivesCommand>();
        new Thread(command.ReadCommands) { IsBackground = true }.Start();
        await host.WaitForShutdownAsync();
    }

    private static string Describe(UsbDrive drive) =>
        string.Join(
            '+',
            drive.Volumes.Select(volume => $"{volume.Label}{volume.Fault}{(volume.IsReadOnly ? "(ro)" : "")}")
        );

    private static async Task FillAsync(Stream file)
    {
        var block = new byte[Megabyte];
        for (var count = 1; ; count++)
        {
            await file.WriteAsync(block);
            Console.WriteLine($"filled {count} MB");
        }
    }

    private void ReadCommands()
    {
        var feed = new Feed(time);
        history.Record("Heat", feed, "°C");
        for (var sample = 0; sample < 1000; sample++)
        {
            feed.Write(sample);
        }

        drives.Arrived += (_, _) => Console.WriteLine("arrived");
        drives.Removed += (_, _) => Console.WriteLine("removed");
        drives.PropertyChanged += (_, _) => PrintDrives();
        PrintDrives();
        while (Console.ReadLine() is { } line)
        {
            _ = AnswerAsync(line.Split(' ', 2));
        }
    }

    private void PrintDrives() =>
        Console.WriteLine($"drives [{string.Join(' ', drives.All.Select(Describe))}] {drives.Problem}".TrimEnd());

    private async Task AnswerAsync(string[] words)
    {
        if (words is ["go"])
        {
            _go.Release();
            return;
        }

        try
        {
            Console.WriteLine($"done {await WorkAsync(words)}");
        }
        catch (Exception error)
        {
            var fault = error switch
            {
                DriveException drive => $"{drive.Fault}",
                SystemServiceException service => $"{service.Problem}",
                _ => $"{error}",
            };
            Console.WriteLine($"cause: {error.GetBaseException().Message}");
            Console.WriteLine($"failed {fault}");
        }
    }

    private async Task<string> WorkAsync(string[] words)
    {
        switch (words)
        {
            case ["export"]:
                return await ExportAsync();
            case ["fill"]:
                return await drives.WriteAsync(Volume, "endless.bin", FillAsync);
            case ["stall"]:
                return await drives.WriteAsync(Volume, "Café: 20/30?.bin", StallAsync);
            case ["list"]:
                var listing = await drives.ListAsync(Volume);
                return string.Join('|', listing.Entries.Select(entry => entry.Path));
            case ["read", var path]:
                var text = "";
                await drives.ReadAsync(Volume, path, async file =>
                    text = await new StreamReader(file).ReadToEndAsync()
                );
                return $"'{text}'";
            case ["eject"]:
                await drives.EjectAsync(drives.All[0]);
                return "ejected";
            default:
                throw new ArgumentException($"There is no command '{words[0]}' with these arguments.");
        }
    }

    /// <returns>The file's name, and in Base64 what it must hold.</returns>
    private async Task<string> ExportAsync()
    {
        var now = time.GetUtcNow();
        var export = new HistoryExport(now.AddDays(-1), now.AddDays(1));
        using var copy = new MemoryStream();
        await exports.WriteHistoryAsync(copy, export);
        var name = await drives.WriteAsync(Volume, "history.csv", file => exports.WriteHistoryAsync(file, export));
        return $"{name} {Convert.ToBase64String(copy.ToArray())}";
    }

    private async Task StallAsync(Stream file)
    {
        await file.WriteAsync(new byte[Megabyte]);
        Console.WriteLine("stalled");
        await _go.WaitAsync();
        await file.WriteAsync(new byte[100]);
    }
}
