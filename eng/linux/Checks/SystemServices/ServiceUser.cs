namespace Tft28.Ui.LinuxChecks;

/// <summary>The user that runs an installed program. It has no privileges, no session and no seat.</summary>
internal static class ServiceUser
{
    private const string Rules = "/etc/polkit-1/rules.d/60-tft28-app.rules";

    /// <summary>Makes the user, and gives it the template's polkit rules.</summary>
    public static void Allow(Machine machine)
    {
        Create(machine);
        machine.Write(Rules, File.ReadAllText($"{Host.Checkout}/deploy/tft28-app.polkit.rules"));
        ReloadRules(machine);
    }

    /// <summary>Makes the user, and takes the rules away.</summary>
    public static void Forbid(Machine machine)
    {
        Create(machine);
        machine.Run($"rm -f {Rules}");
        ReloadRules(machine);
    }

    /// <summary>A line for root's shell that runs a command as the user.</summary>
    public static string Command(string command) => $"setpriv --reuid=tft28 --regid=tft28 --init-groups {command}";

    /// <summary>Makes the user, with no polkit rules, unless it exists.</summary>
    private static void Create(Machine machine) =>
        machine.Run("getent passwd tft28 || useradd --system --user-group --no-create-home tft28");

    /// <summary>polkit notices a changed file by itself, but nothing tells when it has.</summary>
    private static void ReloadRules(Machine machine) => machine.Run("systemctl restart polkit");
}
