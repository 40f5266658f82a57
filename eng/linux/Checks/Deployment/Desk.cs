using System.Diagnostics;
using System.Text;

namespace Tft28.Ui.LinuxChecks;

/// <summary>
/// A user's computer at the tutorial's last step, with the installed tool and the template's publish. Its host
/// <c>pi</c> is the guest.
/// </summary>
internal sealed class Desk
{
    private readonly string _work;
    private readonly string _bin;

    public Desk(Machine machine)
    {
        _work = PrepareTutorial(machine.Scratch);
        _bin = Directory.CreateDirectory($"{machine.Scratch}/desk").FullName;

        var config = File.ReadAllText(machine.SshConfig).Replace("Host board", "Host pi", StringComparison.Ordinal);
        File.WriteAllText($"{_bin}/ssh_config", config);
        var ssh = $"/usr/bin/ssh -F {Host.Quote($"{_bin}/ssh_config")} \"$@\"";
        File.WriteAllText(
            $"{_bin}/ssh",
            $"""
            #!/bin/sh
            [ -n "$CUT_AFTER" ] || exec {ssh}
            head -c "$CUT_AFTER" | {ssh}

            """
        );
        Host.Run("chmod", "+x", $"{_bin}/ssh");
    }

    /// <summary>The tutorial's line that installs the program. eng/check-packages has run the one before it.</summary>
    public static string InstallCommand =>
        File.ReadLines($"{Host.Checkout}/docs/tutorial.md")
            .SkipWhile(line => !line.StartsWith("dotnet publish", StringComparison.Ordinal))
            .ElementAt(1);

    /// <summary>Runs a line of bash in the application's folder.</summary>
    public Result Try(string line) => Host.Try(Command(line), input: [], 3 * Wait.Limit);

    /// <summary>Runs it on a terminal, and types an answer once it has asked a question.</summary>
    /// <returns>All that the terminal showed.</returns>
    public string Converse(string line, string question, string answer)
    {
        using var terminal = Host.Start(
            Command($"timeout {Wait.Limit.TotalSeconds} script -qc {Host.Quote(line)} /dev/null")
        );
        var shown = new StringBuilder();
        while (!shown.ToString().EndsWith(question, StringComparison.Ordinal))
        {
            var character = terminal.StandardOutput.Read();
            Assert.True(character >= 0, $"'{question}' was not asked:\n{shown}");
            shown.Append((char)character);
        }

        terminal.StandardInput.WriteLine(answer);
        return shown + terminal.StandardOutput.ReadToEnd();
    }

    /// <summary>Makes a publish of one executable, which is quick to send.</summary>
    /// <returns>Its folder, quoted for a shell.</returns>
    public string Publish(string name, byte[] executable)
    {
        var folder = Directory.CreateDirectory($"{_bin}/it's {Guid.NewGuid():N}").FullName;
        File.WriteAllBytes($"{folder}/{name}", executable);
        return Host.Quote(folder);
    }

    /// <returns>The path of a new file with the text, quoted for a shell.</returns>
    public string Save(string text)
    {
        var path = $"{_bin}/{Guid.NewGuid():N}";
        File.WriteAllText(path, text);
        return Host.Quote(path);
    }

    /// <summary>.ci/run has run eng/check-packages already, and names its folder.</summary>
    private static string PrepareTutorial(string scratch)
    {
        var folder = Environment.GetEnvironmentVariable("TFT28_PACKAGES_FOLDER");
        if (folder is null)
        {
            folder = $"{scratch}/packages";
            Host.Run("eng/check-packages", folder, "--tutorial");
        }

        return folder;
    }

    private ProcessStartInfo Command(string line)
    {
        var start = new ProcessStartInfo("bash", ["-c", line]) { WorkingDirectory = $"{_work}/user/my-app" };
        start.Environment["PATH"] = $"{_bin}:{_work}/tools:{start.Environment["PATH"]}";
        return start;
    }
}
