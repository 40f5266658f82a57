using System.Text.Json;
using Tft28.Ui.LinuxProbe;

namespace Tft28.Ui.LinuxChecks;

/// <summary>The probe's <c>pages</c> command, run as the service "oven" under the sample unit and rules.</summary>
internal sealed class PagesProgram
{
    private const string Questions = "/run/questions";
    private const string Answers = "/run/answers";

    private readonly Job _pipes;

    /// <summary>Returns once the first page is shown.</summary>
    public PagesProgram(Machine machine, Settings wiring)
    {
        ServiceUser.Allow(machine);
        var sample = File.ReadAllText($"{Host.Checkout}/deploy/tft28-app.service");
        machine.Write(
            "/run/systemd/system/oven.service",
            $"""
            {sample.Replace("tft28-app", "oven", StringComparison.Ordinal)}
            [Service]
            SupplementaryGroups=spi i2c gpio
            WorkingDirectory=/run/oven.tmp
            Restart=no
            WatchdogSec=0
            ExecStart=
            ExecStart={machine.Tool} pages {wiring} --Logging:LogLevel:Default=Trace
            StandardInput=file:{Questions}
            StandardOutput=file:{Answers}
            StandardError=journal

            """
        );
        machine.Run($"systemctl stop oven; rm -f {Questions} {Answers}; mkfifo {Questions} {Answers}");

        // Opened for both reading and writing, a pipe stays open while the service's processes come and go.
        _pipes = machine.Start($"exec 3<>{Questions} 4<>{Answers}; cat <&4 & echo open; exec cat >&3");
        _pipes.WaitForLine("^open$");
        machine.Run("systemctl start oven");
    }

    /// <summary>What the screen shows, from back to front. All of it has reached the panel.</summary>
    public Sight[] Look()
    {
        _pipes.Send("");
        var json = _pipes.WaitForLine("^sights (.*)").Groups[1].Value;
        return JsonSerializer.Deserialize(json, SightJson.Default.SightArray)!;
    }
}
