namespace Tft28.Ui.LinuxChecks;

/// <summary>The guest's NetworkManager.</summary>
internal static class NetworkService
{
    /// <summary>Waiting 45 s for DHCP, and restarting the radio for each new MAC address, only cost time.</summary>
    private const string Settings = """
        [connection]
        ipv4.dhcp-timeout=4
        [device]
        wifi.scan-rand-mac-address=no
        """;

    public static void Start(Machine machine)
    {
        machine.Write("/etc/NetworkManager/conf.d/checks.conf", Settings);
        machine.Run("systemctl start NetworkManager");
    }

    /// <summary>The text of every profile on the disk.</summary>
    public static string SavedProfiles(Machine machine) =>
        machine.Run("find /etc/NetworkManager/system-connections -type f -print0 | sort -z | xargs -0r cat");

    /// <summary>Whether a profile is only in memory, apart from the one that the loopback adapter always has.</summary>
    public static bool HasTrial(Machine machine) =>
        machine.Run("ls /run/NetworkManager/system-connections").Trim() != "lo.nmconnection";

    public static void WaitForNoTrial(Machine machine) =>
        Wait.Until(() => !HasTrial(machine), "the end of the profile on trial");
}
