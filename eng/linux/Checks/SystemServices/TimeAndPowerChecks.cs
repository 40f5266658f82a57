using System.Globalization;

namespace Tft28.Ui.LinuxChecks;

/// <summary>
/// timedated, logind and polkit, as the service's user meets them. Each check builds on those before it, so run the
/// class as a whole.
/// </summary>
internal sealed class TimeAndPowerChecks : Suite
{
    private const string State = "/var/lib/oven";

    private Job _probe = null!;

    public void A_missing_logind_is_named_and_is_found_once_it_is_there()
    {
        ServiceUser.Forbid(Machine);
        Machine.Run($"mount --mkdir -t tmpfs -o size=50m,uid=tft28 state {State}");
        StartProbe();
        WaitFor("power", "Missing");
        Assert.Equal("Missing", Ask("restart"));

        // With these targets, logind does all its work and the machine stays up.
        Machine.Run(
            """
            for name in reboot poweroff; do
              printf '[Unit]\nDefaultDependencies=no\n' >/etc/systemd/system/$name.target
            done
            systemctl unmask systemd-logind
            """
        );

        WaitFor("power", "Ready");
    }

    public void Without_the_rules_the_time_can_be_read_and_every_change_is_forbidden()
    {
        string[] changes = ["zone Asia/Tokyo", "time 2031-05-04T12:00Z", "ntp on", "restart", "shutdown"];
        StartProbe();

        WaitFor("time", "Off");
        Assert.All(changes, change => Assert.Equal("Forbidden", Ask(change)));
    }

    public void With_the_rules_the_zone_the_time_and_network_time_are_set()
    {
        ServiceUser.Allow(Machine);
        StartProbe();

        Assert.Equal("Done", Ask("zone Asia/Kolkata"));
        Assert.Equal("Asia/Kolkata +05:30", Last("zone"));
        Assert.Equal("Done", Ask("time 2031-05-04T12:00+05:30"));
        Assert.Equal("2031-05-04 12 +0530\n", Machine.Run("date '+%F %H %z'"));

        Assert.Equal("Done", Ask("ntp on"));
        Assert.Equal("Waiting", Last("time"));
        Assert.Equal("Failed", Ask("time 2032-05-04T12:00Z"));

        // The guest reaches no server, so the kernel is told what a time service would tell it.
        const int Adjtimex = 171;
        const int SetMaxErrorAndStatus = 0x14;
        Machine.Run($"perl -e '$t = pack(\"i x204\", {SetMaxErrorAndStatus}); syscall({Adjtimex}, $t) >= 0 or die'");
        WaitFor("time", "Synchronized");

        Assert.Equal("Done", Ask("ntp off"));
        Assert.Equal("Off", Last("time"));
    }

    public void A_zone_that_is_set_from_outside_is_followed_with_or_without_timedated()
    {
        StartProbe();

        Machine.Run("timedatectl set-timezone Asia/Tokyo");
        WaitFor("zone", "Asia/Tokyo +09:00");

        Machine.Run("rm /etc/localtime && ln -s /usr/share/zoneinfo/America/Lima /etc/localtime");
        WaitFor("zone", "America/Lima -05:00");
    }

    public void A_zone_that_the_variable_tz_hides_from_the_program_is_not_called_done()
    {
        StartProbe("env TZ=Europe/Rome");

        Assert.Equal("Failed", Ask("zone Asia/Seoul"));
    }

    public void With_the_rules_the_device_restarts_and_shuts_down_even_while_someone_is_logged_in()
    {
        StartProbe();

        Assert.Equal("Done", Ask("restart"));
        WaitUntilReached("reboot.target");

        Machine.Run(
            """
            systemd-run -p PAMName=runuser-l -p User=pi -E XDG_SESSION_CLASS=user sleep infinity
            until grep -qs CLASS=user /run/systemd/sessions/*; do sleep 0.5; done
            """
        );
        Assert.Equal("Done", Ask("shutdown"));
        WaitUntilReached("poweroff.target");
    }

    public void The_rules_allow_no_other_action_no_other_user_and_no_other_drive()
    {
        const string Mount = "udisks2.filesystem-mount-other-seat --detail drive.removable.bus";

        Assert.True(IsAllowed("tft28", $"{Mount} usb"));
        Assert.False(IsAllowed("tft28", $"{Mount} sdio"));
        Assert.False(IsAllowed("tft28", "udisks2.filesystem-mount-system"));
        Assert.False(IsAllowed("tft28", "login1.reboot-ignore-inhibit"));
        Assert.False(IsAllowed("tft28", "systemd1.manage-units"));
        Assert.False(IsAllowed("dnsmasq", "timedate1.set-time"));
    }

    public void A_frozen_timedated_gives_no_answer_and_holds_up_nothing_else()
    {
        Machine.Run("systemctl restart systemd-timedated");
        StartProbe();
        WaitFor("time", "Off");
        Machine.Run("systemctl kill --signal STOP systemd-timedated");

        _probe.Send("zone Europe/Paris");
        Machine.Run("ln -sf /usr/share/zoneinfo/Asia/Dubai /etc/localtime");

        WaitFor("zone", "Asia/Dubai +04:00");
        Assert.Equal("NoAnswer", NextAnswer());
        Machine.Run("systemctl kill --signal KILL systemd-timedated; systemctl restart systemd-timedated");
        Assert.Equal("Done", Ask("zone Asia/Tokyo"));
    }

    public void After_a_restart_of_the_bus_changes_are_heard_and_made_again()
    {
        StartProbe();
        WaitFor("time", "Off");

        Machine.Run("systemctl stop dbus.socket dbus polkit systemd-timedated");
        WaitFor("time", "Missing");
        Machine.Run("systemctl start dbus.socket dbus");
        WaitFor("time", "Off");

        Machine.Run("timedatectl set-ntp true");
        Wait.Until(() => Last("time") is "Waiting" or "Synchronized", () => $"network time from {_probe}");
        Assert.Equal("Done", Ask("ntp off"));
    }

    public void The_facts_about_the_device_are_the_systems()
    {
        StartProbe();
        var before = Uptime();

        Ask("about");

        Assert.Matches(@"^LinuxProbe \d+\.\d+\.\d+[^+]*$", Last("program"));
        Assert.Equal("board 10.0.2.15", Last("host"));
        Assert.InRange(long.Parse(Last("free"), CultureInfo.InvariantCulture), 45 << 20, 50 << 20);
        Assert.InRange(double.Parse(Last("uptime"), CultureInfo.InvariantCulture), before, Uptime());

        double Uptime() => double.Parse(Machine.Run("cut -d' ' -f1 /proc/uptime"), CultureInfo.InvariantCulture);
    }

    public void The_sandbox_can_write_to_a_drive_that_was_mounted_before_or_after_its_start()
    {
        var unit = File.ReadAllText($"{Host.Checkout}/deploy/tft28-app.service");
        Machine.Write(
            "/run/systemd/system/writer.service",
            $"""
            {unit}
            [Service]
            Type=exec
            WatchdogSec=0
            WorkingDirectory=/
            ExecStartPre=
            ExecStart=
            ExecStart=sleep infinity

            """
        );

        // UDisks2 mounts in the system's own namespace, as this does.
        var written = Machine.Run(
            """
            set -e
            plug() { mount --mkdir -t tmpfs -o uid=tft28 stick /media/tft28/$1; }
            plug before && systemctl start writer && plug after
            cd /media/tft28
            nsenter --mount --target $(systemctl show writer --value -p MainPID) touch $PWD/{before,after}/file
            ls */file
            """
        );

        Assert.Equal("after/file\nbefore/file\n", written);
    }

    private void StartProbe(string prefix = "")
    {
        _probe = Machine.Start(ServiceUser.Command($"{prefix} {Machine.Tool} system {State}"));
        _probe.WaitForLine("^power ");
    }

    private string Ask(string command)
    {
        _probe.Send(command);
        return NextAnswer();
    }

    private string NextAnswer() => _probe.WaitForLine(@"^answer (\w+)").Groups[1].Value;

    private string Last(string subject) =>
        _probe.Lines.Last(line => line.StartsWith($"{subject} ", StringComparison.Ordinal))[(subject.Length + 1)..];

    private void WaitFor(string subject, string state) =>
        Wait.Until(() => Last(subject) == state, () => $"'{subject} {state}' from {_probe}");

    private void WaitUntilReached(string target) =>
        Wait.Until(() => Machine.Try($"systemctl is-active {target}").ExitCode == 0, target);

    private bool IsAllowed(string user, string action)
    {
        const int NeedsPassword = 2;
        var result = Machine.Try(
            $"""
            coproc setpriv --reuid={user} --regid={user} --clear-groups sh -c 'echo; exec cat'
            read -ru $COPROC
            pkcheck --process $COPROC_PID --action-id org.freedesktop.{action}
            """
        );
        Assert.True(result.ExitCode is 0 or NeedsPassword, result.Errors);
        return result.ExitCode == 0;
    }
}
