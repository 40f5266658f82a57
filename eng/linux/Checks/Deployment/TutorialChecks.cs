namespace Tft28.Ui.LinuxChecks;

/// <summary>
/// The life of the tutorial's program on one board. Each check builds on those before it, to share the boots and the
/// uploads, so run the class as a whole.
/// </summary>
internal sealed class TutorialChecks : Suite
{
    private const int NeedsReboot = 75;
    private const int Refused = 78;
    private const string OldRules = "/etc/udev/rules.d/99-tft28.rules";
    private const string OwnRule = """SUBSYSTEM=="input", ATTRS{name}=="Scanner", GROUP="tft28", MODE="0660" """;
    private const string FbdevSettings = """
        { "Tft28": { "Bus": "fbdev", "Module": "", "Pins": { "Dc": "", "Reset": "", "Backlight": "" } } }
        """;

    private Desk _desk = null!;
    private EmulatedModule _module = null!;
    private Oven _oven = null!;

    public void The_tutorials_install_turns_the_buses_on_and_asks_for_the_reboot_that_spi_needs()
    {
        _desk = new Desk(Machine);
        _module = Machine.Attach(Settings.OfTemplate);
        Machine.Write("/usr/bin/raspi-config", ReadOwnFile("raspi-config"));
        Machine.Run("chmod +x /usr/bin/raspi-config");
        Machine.Disable("spidev0_0");

        // I2C is on in config.txt, but has no node, as when its module is not loaded.
        Machine.Write("/boot/buses", "i2c\n");
        Machine.Disable("i2c1");

        var install = _desk.Try(Desk.InstallCommand);
        Machine.Run("systemctl stop my-app");

        AssertEnded(install, NeedsReboot, "SPI will be on after a reboot");
        Assert.Equal("i2c\nspi\ni2c\n", Machine.Run("cat /boot/buses"));
    }

    public void After_a_reboot_on_a_read_only_root_the_splash_gives_way_to_the_page_with_no_dark_gap()
    {
        Machine.Run("sed -i s/defaults/ro/ /etc/fstab && echo 'state /var/lib/my-app tmpfs defaults' >>/etc/fstab");
        using var panel = new PanelWatcher(Machine.Wires);

        Machine.Reboot();
        Wait.Until(() => panel.Events.Contains(PanelWatcher.Page), () => $"the page: {panel}");

        AssertSplashThenPage(panel.Events.SkipWhile(seen => seen != "line 18 is True").Skip(1));
        Assert.StartsWith("ro,", Machine.Run("findmnt --noheadings --output OPTIONS /"));
        Assert.DoesNotContain("sysinit.target", Property("After"));
    }

    public void The_start_logs_no_blocked_thread_and_no_hung_driver()
    {
        WaitUntilRunning();

        var log = Machine.Run("journalctl --boot --unit my-app --output cat");

        Assert.Contains("Application started", log);
        Assert.DoesNotMatch("blocked|hung|Failed with result", log);
    }

    public void The_watchdog_is_pinged_and_restarts_a_program_that_has_frozen()
    {
        Assert.Equal("20s", Property("WatchdogUSec"));
        var firstPing = Property("WatchdogTimestampMonotonic");
        Wait.Until(() => Property("WatchdogTimestampMonotonic") != firstPing, "a ping");
        Assert.Equal("0", Property("NRestarts"));
        var frozenRun = Property("InvocationID");

        Machine.Run("systemctl kill --signal STOP my-app");

        Machine.Run("until systemctl show my-app --property NRestarts | grep -qv =0; do sleep 2; done");
        WaitUntilRunning();
        Assert.NotEqual(frozenRun, Property("InvocationID"));
        Assert.Contains("Watchdog timeout", Machine.Run("journalctl --boot --unit my-app --output cat"));
    }

    public void A_read_only_root_a_wrong_architecture_and_a_cut_transfer_leave_the_old_program_running()
    {
        const int ElfMachineOffset = 18;
        const byte ElfX64 = 62;
        var run = Property("InvocationID");
        var program = Machine.Read("/bin/false");
        var install = $"{Desk.InstallCommand} --from {_desk.Publish("my-app", program)}";
        program[ElfMachineOffset] = ElfX64;
        var forX64 = _desk.Publish("my-app", program);

        AssertEnded(_desk.Try(install), Refused, "mount -o remount,rw /");
        Machine.Run("mount -o remount,rw /");
        AssertEnded(_desk.Try($"{Desk.InstallCommand} --from {forX64}"), Refused, "Publish again with -r linux-arm64");
        AssertEnded(_desk.Try($"CUT_AFTER=4000 {install}"), Refused, "nothing was changed");

        Assert.Equal(run, Property("InvocationID"));
        Assert.Equal("active", Property("ActiveState"));
        Assert.Equal("", Machine.Run("find /var/tmp -name 'tft28-*'"));
    }

    public void A_second_install_over_a_hand_made_one_starts_the_service_and_keeps_its_state_and_added_files()
    {
        Machine.Write(OldRules, $"{ReadOwnFile("exclusive.rules")}{OwnRule}\n");
        Machine.Run(
            """
            set -e
            systemctl stop my-app
            version=$(readlink /opt/my-app) && rm /opt/my-app && mv $version /opt/my-app && rm /opt/my-app/.tft28-files
            echo '{}' >/opt/my-app/appsettings.Production.json
            echo kept | runuser -u tft28 -- tee /var/lib/my-app/note
            udevadm control --reload && udevadm trigger --settle -s spidev -s i2c-dev -s gpio
            """
        );
        Assert.Equal("tft28\n", Machine.Run("stat --format %G /dev/spidev0.0"));

        AssertEnded(_desk.Try(Desk.InstallCommand), 0, "my-app is running");

        Wait.Until(() => PanelWatcher.Describe(_module) == PanelWatcher.Page, "the page");
        Assert.Equal("kept\n{}\n", Machine.Run("cat /var/lib/my-app/note /opt/my-app/appsettings.Production.json"));
        Assert.Equal(Machine.Run("readlink /opt/my-app"), Machine.Run("ls -d /opt/.my-app/*"));
    }

    public void The_login_user_can_run_the_doctor_once_the_update_has_removed_the_exclusive_rules()
    {
        Machine.Run("systemctl stop my-app");

        var doctor = Machine.Try($"cd /opt/my-app && {Machine.Tool} doctor", user: "pi");

        AssertEnded(doctor, 0, "The ft6336 answers");
        Assert.Equal($"{OwnRule}\n", Machine.Run($"grep ^SUBSYSTEM {OldRules}"));
    }

    public void The_login_user_can_start_a_calibration_for_the_service()
    {
        const string Options = "--timeout 1 --Tft28:StateDirectory=/var/lib/my-app";

        var result = Machine.Try($"cd /opt/my-app && sudo -u tft28 {Machine.Tool} calibrate {Options}", user: "pi");

        AssertEnded(result, 1, "target 1");
    }

    public void On_fbdev_the_service_hides_the_console_and_the_splash_gives_way_to_the_page()
    {
        KernelPanel.AttachUnchecked(Machine, new Settings("Module=ili9341", "Pins:Dc=25"), "fb_ili9340");
        Machine.Write("/opt/my-app/appsettings.Production.json", FbdevSettings);
        using var panel = new PanelWatcher(Machine.Wires);

        Machine.Run("systemctl start my-app");
        Wait.Until(() => panel.Events[^1] == PanelWatcher.Page, () => $"the page: {panel}");
        var seen = panel.Events;
        var console = Machine.Run("cat /sys/class/tty/tty0/active; systemctl stop my-app");

        AssertSplashThenPage(seen.SkipWhile(picture => picture != PanelWatcher.Splash));
        Assert.Equal("tty8\n", console);
    }

    public void Inside_the_sandbox_a_program_has_a_home_and_temporary_files_and_nothing_else_to_write_to()
    {
        const string Writes = "ExecStartPre=sh -c 'cd && touch note && mktemp && ! touch /var/tmp/note'";
        _oven = new Oven(Machine, _desk);
        Machine.Run("rm /boot/buses");

        AssertEnded(_desk.Try($"{_oven.InstallWorking(Writes)} --keep-buses"), 0, "oven is running");

        Machine.Run("test -f /var/lib/oven/note && test ! -e /boot/buses");
    }

    /// <summary>The updates that fail below bring no rules, so these must come back with the version.</summary>
    public void Only_a_program_with_the_system_pages_gets_the_polkit_rules()
    {
        const string Rules = "/etc/polkit-1/rules.d/60-tft28-oven.rules";
        Machine.Run($"test ! -e {Rules}");

        AssertEnded(_desk.Try(_oven.InstallWithSystemPages()), 0, "gets the sample polkit rules");

        Assert.Equal(File.ReadAllText($"{Host.Checkout}/deploy/tft28-app.polkit.rules"), Machine.Run($"cat {Rules}"));
    }

    public void An_update_that_does_not_start_is_taken_back_in_spite_of_ctrl_c_and_leaves_the_buses_alone()
    {
        var before = _oven.Describe();

        var shown = _desk.Converse(_oven.InstallBroken(), "Starting oven.", answer: "\u0003");

        Assert.Matches("(?s)new version of oven did not start.*status=1/FAILURE.*old version is running again", shown);
        Assert.Equal(before, _oven.Describe());
        Machine.Run("test ! -e /boot/buses");
    }

    public void An_update_that_does_not_start_is_taken_back_after_the_connection_is_lost()
    {
        // This is ssh's own way to drop a connection.
        const string HangUp = "~.";
        var before = _oven.Describe();
        var run = Property("InvocationID", "oven");

        var shown = _desk.Converse(_oven.InstallBroken(), "Starting oven.", HangUp);
        Machine.Run("flock /run/tft28-install.lock true");

        Assert.Contains("The connection to the board failed", shown);
        Assert.NotEqual(run, Property("InvocationID", "oven"));
        Assert.Equal(before, _oven.Describe());
    }

    public void An_update_that_fills_the_disk_says_so_and_gives_the_room_back()
    {
        Machine.Run("mv /opt/.oven /opt/kept && mount --mkdir -t tmpfs -o size=1m small /opt/.oven");
        Machine.Run("cp -aT /opt/kept /opt/.oven");
        var before = _oven.Describe();

        AssertEnded(_desk.Try(_oven.InstallLarge()), 1, "Make room there");

        Assert.Equal(before, _oven.Describe());
    }

    public void Sudo_may_ask_for_a_password_and_a_service_that_fails_has_its_log_shown()
    {
        var folder = _desk.Publish("broken", Machine.Read("/bin/false"));
        Machine.Run("echo pi:raspberry | chpasswd -c SHA256 && echo 'pi ALL=(ALL) ALL' >/etc/sudoers.d/pi");

        var shown = _desk.Converse($"{Desk.InstallCommand} --from {folder}", "password for pi: ", "raspberry");

        Assert.Matches("(?s)broken is installed, but did not start.*status=1/FAILURE", shown);
    }

    private static string ReadOwnFile(string name) =>
        File.ReadAllText($"{Host.Checkout}/eng/linux/Checks/Deployment/{name}");

    private static void AssertSplashThenPage(IEnumerable<string> events) =>
        Assert.Equal([PanelWatcher.Splash, PanelWatcher.Page], events.Where(seen => seen != PanelWatcher.Between));

    private static void AssertEnded(Result result, int exitCode, string text)
    {
        var printed = result.Output + result.Errors;
        var isAsExpected = result.ExitCode == exitCode && printed.Contains(text, StringComparison.Ordinal);
        Assert.True(isAsExpected, $"Expected {exitCode} and '{text}', but got {result.ExitCode} and:\n{printed}");
    }

    private string Property(string name, string service = "my-app") =>
        Machine.Run($"systemctl show {service} --value --property {name}").Trim();

    /// <summary>The guest does the asking, and seldom, because each question slows the start down.</summary>
    private void WaitUntilRunning() => Machine.Run("until systemctl is-active --quiet my-app; do sleep 2; done");
}
