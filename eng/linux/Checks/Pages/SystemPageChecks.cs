using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using Tft28.Ui.Cli;

namespace Tft28.Ui.LinuxChecks;

/// <summary>
/// The system pages on the real services, worked by touches alone. The second check builds on the first, so run the
/// class as a whole.
/// </summary>
internal sealed class SystemPageChecks : Suite
{
    private const string Right = "sourdough-41";
    private const string Wrong = "sourdough-14";
    private const string Stem = "sourdough-";

    private EmulatedModule? _module;

    public void By_touches_alone_a_device_joins_a_network_takes_a_zone_and_exports_its_history()
    {
        AccessPoints.Start(Machine, new AccessPoint("Workshop", "WPA-PSK", Right));
        var user = StartProgram();
        user.See("Settings");

        JoinAfterOneWrongPassword(user);
        ChooseZone(user);
        ExportHistory(user);

        var journal = Machine.Run("journalctl --all");
        Assert.Matches(@"LinuxProbe\[\d+\]: .*Tft28", journal);
        Assert.Contains("NetworkManager[", journal, StringComparison.Ordinal);
        Assert.DoesNotContain(Stem, journal, StringComparison.Ordinal);
        Assert.Equal("", Machine.Try($"grep -rlF {Stem} /var/lib/oven").Output);
    }

    public void By_touches_alone_a_factory_reset_takes_back_the_network_and_the_clocks_settings()
    {
        Assert.Contains("Workshop", NetworkService.SavedProfiles(Machine), StringComparison.Ordinal);
        Assert.Equal("Timezone=Asia/Kathmandu\nNTP=no\n", ReadClockSettings());
        var user = StartProgram();

        user.Tap("Power", then: "Factory reset");
        user.Tap("Factory reset", then: "Continue");
        user.Tap("Continue", then: "Erase");

        // The guest has no logind.
        user.Tap("Erase", then: "Switch the device off and on to finish.");

        Assert.Equal("", NetworkService.SavedProfiles(Machine));
        Assert.Equal("Timezone=UTC\nNTP=yes\n", ReadClockSettings());
    }

    [SuppressMessage("Performance", "CA1822", Justification = "The runner finds only instance methods.")]
    public void The_installer_finds_the_system_pages_in_a_native_program_and_not_in_the_tool()
    {
        const int Arm64 = 183;
        Assert.False(File.Exists($"{Programs.Probe}/Tft28.Ui.Linux.dll"));

        Assert.True(new PublishedProgram(Programs.Probe, "LinuxProbe", Arm64).HasSystemPages());
        Assert.False(PublishedProgram.Find(Programs.PublishedTool).HasSystemPages());
    }

    private PanelUser StartProgram()
    {
        _module ??= Machine.Attach(Settings.OfTemplate);
        return new PanelUser(new PagesProgram(Machine, Settings.OfTemplate), _module);
    }

    private void JoinAfterOneWrongPassword(PanelUser user)
    {
        user.Tap("Network", then: "Wi-Fi network");
        user.Tap("Wi-Fi network", then: "Workshop");
        user.See("Workshop");
        user.Tap("Workshop", then: "Backspace");
        user.Type(Wrong);
        user.See("Backspace");
        user.Tap("Done", then: "Try again");

        user.See("Wrong password");
        Assert.Equal("", NetworkService.SavedProfiles(Machine));

        user.Tap("Try again", then: "Backspace");
        user.Correct(Right, keep: Stem.Length);
        user.Tap("Done", then: "Search again");
        user.See("Connected");
        user.Tap("Back", then: "Wi-Fi address");

        user.See("10.1.0.100");
        var adapter = Machine.Run("nmcli --get-values GENERAL.STATE,GENERAL.CONNECTION,IP4.ADDRESS device show wlan0");
        Assert.Equal("100 (connected)\nWorkshop\n10.1.0.100/24\n", adapter);
        Assert.Contains($"psk={Right}\n", NetworkService.SavedProfiles(Machine), StringComparison.Ordinal);
        user.Tap("Back", then: "Settings");
    }

    private void ChooseZone(PanelUser user)
    {
        user.Tap("Date and time", then: "Network time");
        user.Tap("Time zone", then: "Search");
        user.Tap("Search", then: "Backspace");
        user.Type("nepal");
        user.See("Kathmandu");
        user.Tap("Kathmandu", then: "Kathmandu · UTC+5:45");
        user.See("Kathmandu · UTC+5:45");
        user.Tap("Back", then: "Settings");

        Assert.StartsWith("Timezone=Asia/Kathmandu\n", ReadClockSettings(), StringComparison.Ordinal);
        var shown = TimeOnly.Parse(user.See("StatusClock").Text!, CultureInfo.InvariantCulture);
        var now = TimeOnly.Parse(Machine.Run("date +%R"), CultureInfo.InvariantCulture);
        Assert.InRange(now - shown, TimeSpan.Zero, TimeSpan.FromMinutes(1));
    }

    private void ExportHistory(PanelUser user)
    {
        user.Tap("USB drives", then: "Plug in a USB drive.");
        using var stick = UsbStick.PlugFormatted(Machine);
        user.See("STICK");
        user.Tap("Export", then: "Alarm log");
        user.Tap("History", then: "Temperature");
        user.See("Temperature");
        var before = ReadGuestsTime();
        user.Tap("Export", then: "Exported");
        user.See("Exported");

        var file = Assert.Single(stick.PullOutAndRead());
        Assert.Matches(@"^oven-history \d{4}-\d\d-\d\d-\d{4}\.csv$", file.Key);
        var lines = Encoding.UTF8.GetString(file.Value).TrimEnd().Split("\r\n");
        var rows = lines[1..].Select(line => line.Split(',')).ToList();
        Assert.EndsWith(",Temperature", lines[0], StringComparison.Ordinal);
        Assert.Equal(Enumerable.Range(1, rows.Count).Select(count => $"{count}"), rows.Select(row => row[^1]));

        // The last row is of the moment of the export, on the new zone's clock.
        var last = DateTime.Parse(rows[^1][0], CultureInfo.InvariantCulture);
        Assert.InRange(last, before.AddSeconds(-30), ReadGuestsTime());
    }

    private DateTime ReadGuestsTime() => DateTime.Parse(Machine.Run("date '+%F %T.%3N'"), CultureInfo.InvariantCulture);

    private string ReadClockSettings() => Machine.Run("timedatectl show --property Timezone --property NTP");
}
