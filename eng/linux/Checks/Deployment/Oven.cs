namespace Tft28.Ui.LinuxChecks;

/// <summary>
/// Versions of a program that is quick to send and to start: the guest's own sleep, under the sample unit. Each method
/// that names a version returns the command that installs it.
/// </summary>
internal sealed class Oven(Machine machine, Desk desk)
{
    public string InstallWorking(string unitLine) => Install(machine.Read("/bin/sleep"), "infinity", unitLine);

    /// <summary>The tool takes it for a native program with the system pages.</summary>
    public string InstallWithSystemPages() =>
        Install([.. machine.Read("/bin/sleep"), .. "Tft28.Ui.Linux.dll"u8], "infinity");

    /// <summary>Its program fails under the working unit, and its unit fails with the working program.</summary>
    public string InstallBroken() => Install(machine.Read("/bin/false"), "never");

    public string InstallLarge() => Install([.. machine.Read("/bin/sleep"), .. new byte[2_000_000]], "infinity");

    /// <summary>The versions on the board, the one in use, its unit and its rules. It must be running.</summary>
    public string Describe() =>
        machine.Run(
            "systemctl is-active oven && ls /opt/.oven /etc/polkit-1/rules.d "
                + "&& readlink /opt/oven && systemctl cat oven"
        );

    private string Install(byte[] executable, string argument, string unitLine = "")
    {
        var sample = File.ReadAllText($"{Host.Checkout}/deploy/tft28-app.service");
        var unit = $"""
            {sample.Replace("tft28-app", "oven", StringComparison.Ordinal)}
            [Service]
            Type=exec
            WatchdogSec=0
            ExecStart=
            ExecStart=/opt/oven/oven {argument}
            {unitLine}

            """;
        return $"{Desk.InstallCommand} --from {desk.Publish("oven", executable)} --unit {desk.Save(unit)}";
    }
}
