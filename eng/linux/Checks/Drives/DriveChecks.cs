using System.Text;

namespace Tft28.Ui.LinuxChecks;

/// <summary>USB drives under the real UDisks2, for the user of an installed program.</summary>
internal sealed class DriveChecks : Suite
{
    private bool _isAllowed;

    public void Without_the_polkit_rules_a_stick_is_seen_but_not_mounted()
    {
        ServiceUser.Forbid(Machine);
        using var stick = UsbStick.PlugFormatted(Machine);
        var probe = Launch("/tmp/state");
        probe.WaitForLine(@"^drives \[STICK\]");

        Assert.Equal("failed Forbidden", Ask(probe, "export"));
        Assert.Equal("failed Forbidden", Ask(probe, "eject"));
    }

    public void A_stick_arrives_and_its_exports_are_whole_though_it_is_pulled_out_at_once()
    {
        var probe = Start();
        using var stick = UsbStick.PlugFormatted(Machine);
        probe.WaitForLine(@"^drives \[STICK\]");

        var first = Ask(probe, "export");
        var options = Machine.Run($"findmnt --noheadings --output OPTIONS {stick.Node}").Trim().Split(',');
        var second = Ask(probe, "export");
        var files = stick.PullOutAndRead();

        probe.WaitForLine("^removed");
        Assert.Contains("arrived", probe.Lines);
        Assert.Superset(new HashSet<string> { "noexec", "nosuid", "nodev" }, options.ToHashSet());
        Assert.Equal([second, first], files.Select(Answer));
        Assert.Equal(["history (2).csv", "history.csv"], files.Keys);
        Assert.EndsWith(",999\r\n", Encoding.UTF8.GetString(files["history.csv"]));
    }

    public void A_full_stick_keeps_no_part_and_a_locked_one_says_so()
    {
        using var stick = UsbStick.PlugFormatted(Machine, megabytes: 3);
        var probe = Start("STICK");

        Assert.Equal("failed Full", Ask(probe, "fill"));
        Assert.Equal("done ", Ask(probe, "list"));
        var export = Ask(probe, "export");
        stick.PullOut();
        stick.Plug(isReadOnly: true);
        probe.WaitForLine(@"^drives \[STICK\(ro\)\]");

        Assert.StartsWith("done history.csv", export);
        Assert.Equal("failed ReadOnly", Ask(probe, "export"));
        Assert.Equal("done history.csv", Ask(probe, "list"));
    }

    public void A_stick_that_is_pulled_out_during_a_write_has_no_file_that_looks_whole_and_works_again()
    {
        using var stick = UsbStick.PlugFormatted(Machine, megabytes: 1000);
        var probe = Start("STICK");

        probe.Send("fill");
        probe.WaitForLine("^filled 2 MB");
        stick.PullOut();

        Assert.Equal("failed PulledOut", WaitForAnswer(probe));
        Assert.Equal("", Machine.Run("find /media -type f"));
        stick.Plug();
        WaitForDrives(probe, "STICK");
        Assert.StartsWith("done history.csv", Ask(probe, "export"));
        Assert.Equal("done endless.bin.part|history.csv", Ask(probe, "list"));
    }

    public void Safe_removal_is_refused_during_a_write_and_then_switches_an_exfat_stick_off()
    {
        using var stick = UsbStick.PlugFormatted(Machine, "mkfs.exfat -L STICK");
        var probe = Start("STICK");
        probe.Send("stall");
        probe.WaitForLine("^stalled");

        Assert.Equal("failed Busy", Ask(probe, "eject"));
        Assert.Equal("done Café_ 20_30_.bin", Ask(probe, "go"));
        Assert.Equal("done ejected", Ask(probe, "eject"));

        WaitForDrives(probe, "");
        Assert.Equal("", Machine.Try("grep /media/ /proc/mounts; ls /sys/block | grep sd").Output);
        Assert.Equal((1024 * 1024) + 100, stick.PullOutAndRead()["Café_ 20_30_.bin"].Length);
    }

    public void A_write_stays_on_the_stick_after_an_unmount_and_is_found_after_restarts()
    {
        using var stick = UsbStick.PlugFormatted(Machine);
        var probe = Start("STICK");
        probe.Send("stall");
        probe.WaitForLine("^stalled");

        Machine.Run("umount --lazy /media/tft28/STICK && install -d -o tft28 /media/tft28/STICK");

        Assert.Equal("done Café_ 20_30_.bin", Ask(probe, "go"));
        Assert.Equal("done Café_ 20_30_.bin", Ask(probe, "list"));
        Assert.Equal("", Machine.Run("find /media -xdev -type f"));

        probe.Dispose();
        var next = Start("STICK");
        Machine.Run("systemctl restart udisks2");
        Assert.Equal("done Café_ 20_30_.bin", Ask(next, "list"));
        Assert.DoesNotContain("removed", next.Lines);
    }

    public void Partitions_are_told_apart_and_links_and_pipes_lead_nowhere()
    {
        using var stick = new UsbStick(Machine);
        stick.Plug();
        var probe = Start("NoFileSystem");

        Machine.Run(
            "mkdir /tmp/top && cd /tmp/top && printf 42 >plain && ln -s /etc out && mkfifo pipe && "
                + $"printf ',8M\\n,8M\\n,8M\\n' | sfdisk {stick.Node} && udevadm settle && "
                + $"mkswap {stick.Node}-part2 && mkfs.ext4 -L DATA -d . {stick.Node}-part3"
        );

        WaitForDrives(probe, "DATA+NoFileSystem+UnknownFileSystem");
        Assert.Equal("done pipe|plain", Ask(probe, "list"));
        Assert.Equal("done '42'", Ask(probe, "read plain"));
        Assert.Equal("done ''", Ask(probe, "read pipe"));
        Assert.Equal("failed CannotOpen", Ask(probe, "read out/passwd"));
        Assert.Equal("failed ReadOnly", Ask(probe, "export"));
    }

    public void A_usb_disk_of_the_system_or_with_the_state_is_never_offered()
    {
        using var state = UsbStick.PlugFormatted(Machine, "mkfs.ext4 -L STATE");
        using var stick = UsbStick.PlugFormatted(Machine);
        Machine.Run($"mount --mkdir {state.Node} /media/pi/STATE && chmod 777 /media/pi/STATE");
        var probe = Start("STICK", "/media/pi/STATE/oven");

        Machine.Run($"mount --mkdir {stick.Node} /boot/firmware");

        WaitForDrives(probe, "");
        Assert.DoesNotContain(probe.Lines, line => line.Contains("STATE", StringComparison.Ordinal));
    }

    private static string Answer(KeyValuePair<string, byte[]> file) =>
        $"done {file.Key} {Convert.ToBase64String(file.Value)}";

    private static string Ask(Job probe, string command)
    {
        probe.Send(command);
        return WaitForAnswer(probe);
    }

    private static string WaitForAnswer(Job probe) => probe.WaitForLine("^(done|failed) .*").Value;

    /// <summary>By the latest such line, which may come before or after an answer.</summary>
    private static void WaitForDrives(Job probe, string drives) =>
        Wait.Until(
            () =>
                probe.Lines.LastOrDefault(line => line.StartsWith("drives", StringComparison.Ordinal))
                == $"drives [{drives}]",
            () => $"the drives [{drives}] from {probe}"
        );

    private Job Launch(string state) => Machine.Start(ServiceUser.Command($"{Machine.Tool} drives {state}"));

    private Job Start(string drives = "", string state = "/tmp/state")
    {
        if (!_isAllowed)
        {
            ServiceUser.Allow(Machine);
            _isAllowed = true;
        }

        var probe = Launch(state);
        WaitForDrives(probe, drives);
        return probe;
    }
}
