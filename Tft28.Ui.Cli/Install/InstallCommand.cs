using System.CommandLine;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Cli;

internal static class InstallCommand
{
    public static Command Create()
    {
        var board = new Argument<string>("board")
        {
            Description = "The board as ssh knows it, such as me@raspberrypi.local or ssh://me@10.0.0.5:2222.",
        };
        var from = new Option<string>("--from")
        {
            Description = "The folder that dotnet publish made.",
            DefaultValueFactory = _ => "publish",
        };
        var unit = new Option<string>("--unit")
        {
            Description = "The systemd unit. By default deploy/PROGRAM.service, or the sample unit if there is none.",
        };
        var keepBuses = new Option<bool>("--keep-buses")
        {
            Description = "Do not turn SPI and I2C on at the first installation, as when their pins have other uses.",
        };
        var command = new Command(
            "install",
            "Installs or updates a published program on a board over SSH, as a service that starts at each boot.\n"
                + "If an update does not start, the version that was running is put back.\n"
                + "Exits with 0 once it runs, 75 if the board needs a reboot first, 78 if the program or the\n"
                + "connection is wrong, and 1 otherwise."
        )
        {
            board,
            from,
            unit,
            keepBuses,
        };
        command.SetAction(
            (given, _) =>
                RunAsync(
                    given.GetRequiredValue(board),
                    given.GetRequiredValue(from),
                    given.GetValue(unit),
                    given.GetValue(keepBuses)
                )
        );
        return command;
    }

    private static async Task<int> RunAsync(string destination, string folder, string? unitPath, bool keepsBuses)
    {
        // It is whole before any of it is sent, so a file that cannot be read never makes a short program.
        await using var archive = CreateTemporaryFile();
        var program = Pack(folder, unitPath, archive);

        Console.WriteLine($"Sending {program.Name} ({Math.Ceiling(archive.Length / 1e6)} MB).");
        var board = new SshBoard(destination);
        await board.UploadAsync(archive, program.Machine);

        Console.WriteLine($"Installing it in /opt/{program.Name}.");
        return await board.InstallAsync(program.Name, keepsBuses);
    }

    /// <summary>It loses its name at once, so that not even Ctrl+C leaves it behind.</summary>
    private static FileStream CreateTemporaryFile()
    {
        var path = Path.GetTempFileName();
        var file = File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(path);
        return file;
    }

    private static PublishedProgram Pack(string folder, string? unitPath, Stream archive)
    {
        try
        {
            var program = PublishedProgram.Find(folder);
            InstallArchive.Write(archive, program, ReadUnit(program.Name, unitPath), ReadPolkitRules(program));
            archive.Position = 0;
            return program;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SetupException(
                $"The program could not be packed: {PublishedProgram.Printable(error.Message)}\n"
                    + "Check that the file exists, and that you may read it.",
                error
            );
        }
    }

    private static string? ReadPolkitRules(PublishedProgram program)
    {
        if (!program.HasSystemPages())
        {
            return null;
        }

        var path = Path.Combine("deploy", $"{program.Name}.polkit.rules");
        var isOwn = File.Exists(path);
        Console.WriteLine($"It uses Tft28.Ui.Linux, so it gets {(isOwn ? path : "the sample polkit rules")}.");
        return isOwn ? File.ReadAllText(path) : InstallArchive.SamplePolkitRules();
    }

    private static string ReadUnit(string name, string? givenPath)
    {
        var path = givenPath ?? Path.Combine("deploy", $"{name}.service");
        if (givenPath is null && !File.Exists(path))
        {
            Console.WriteLine($"There is no {path} here, so the sample unit is used.");
            return InstallArchive.SampleUnit(name);
        }

        var unit = File.ReadAllText(path);
        if (!unit.Contains($"/opt/{name}/", StringComparison.Ordinal))
        {
            throw new SetupException(
                $"The unit {PublishedProgram.Printable(path)} does not start the program.\n"
                    + $"Give it the line ExecStart=/opt/{name}/{name}."
            );
        }

        return unit;
    }
}
