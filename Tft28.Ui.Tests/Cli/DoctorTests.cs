using System.Text.Json;
using Tft28.Ui.Cli;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Programs;

public sealed class DoctorTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(TouchController.Ft6336, BusKind.Spi4)]
    [InlineData(TouchController.Xpt2046, BusKind.Spi3)]
    [InlineData(TouchController.Stmpe610, BusKind.Parallel8)]
    [InlineData(TouchController.Tsc2007, BusKind.Parallel16)]
    [InlineData(TouchController.Gt911, BusKind.Spi4)]
    [InlineData(TouchController.Cst328, BusKind.Spi4)]
    public void The_doctor_passes_a_healthy_module_and_leaves_it_dark_and_released(TouchController chip, BusKind bus)
    {
        var options = new HardwareOptions
        {
            Module = PanelModels.TftH028A1,
            Bus = bus,
            Touch = { Controller = chip },
        };
        var rig = new Rig(options);

        var findings = Examine(options, rig.Module.Ports);

        Assert.All(findings.Values, finding =>
            Assert.True(finding.Verdict is Verdict.Ok or Verdict.Skipped, $"{finding}")
        );
        Assert.Equal(
            ("It answers, with the ID 858552.", Verdict.Ok),
            (findings["panel"].Detail, findings["touch"].Verdict)
        );
        Assert.Equal((false, 0), (rig.Module.IsAwake, rig.Module.Wires.OpenPorts));
        Assert.Empty(rig.Violations);
    }

    [Theory]
    [InlineData("auto", "the kernel's SPI panel on fbdev,")]
    [InlineData("/dev/fb1", "/dev/fb1 on fbdev,")]
    public void The_summary_says_which_framebuffer_is_meant(string framebuffer, string expected)
    {
        var options = new HardwareOptions { Bus = BusKind.Framebuffer, Framebuffer = framebuffer };

        Assert.StartsWith(expected, SettingsReview.Summary(options));
    }

    [Theory]
    [InlineData(0x8181B3)]
    [InlineData(0x123456)]
    public void The_doctor_accepts_any_id_that_is_not_another_controllers(int id)
    {
        var options = new HardwareOptions { Module = PanelModels.St7789 with { Ids = [id] } };
        var ports = new Rig(options).Module.Ports;
        options.Module = PanelModels.St7789;

        var findings = Examine(options, ports);

        Assert.Matches($"^ok.*{id:X6}", $"{findings["panel"]}");
    }

    [Theory]
    [InlineData(TouchController.Xpt2046, true, "(?s)^failed.*Disconnect the panel's SDO")]
    [InlineData(TouchController.Xpt2046, false, "^skipped.*must not be wired")]
    [InlineData(TouchController.Ft6336, true, "^ok")]
    public void An_ili9488_must_not_answer_on_a_bus_that_it_shares(
        TouchController chip,
        bool isSdoWired,
        string finding
    )
    {
        // The emulator leaves that wire off where it would do harm, unless it takes the panel for a harmless one.
        var ili9488 = ModelNamed("ili9488");
        var options = new HardwareOptions
        {
            Module = ili9488 with { HoldsSerialOutput = !isSdoWired },
            Touch = { Controller = chip },
        };
        var ports = new Rig(options).Module.Ports;
        options.Module = ili9488;

        var findings = Examine(options, ports);

        Assert.Matches(finding, $"{findings["panel"]}");
    }

    [Fact]
    public void The_doctor_does_not_warn_of_a_module_that_has_no_pin_to_answer_on()
    {
        var options = new HardwareOptions { Module = PanelModels.Wf28Jtyajdnf0 };

        var findings = Examine(options, new Rig(options).Module.Ports);

        Assert.Matches("^skipped.*no pin to answer on", $"{findings["panel"]}");
    }

    [Fact]
    public void The_doctor_names_a_wrong_module_a_silent_touch_chip_and_a_small_transfer_limit()
    {
        var rig = new Rig(new() { Module = PanelModels.St7789, Touch = { Controller = TouchController.None } });
        rig.Module.MaxTransferSize = 128;

        var findings = Examine(
            new Tft28Options
            {
                Module = PanelModels.Ili9341,
                Pins = { Dc = 25 },
                Touch = { Controller = TouchController.Ft6336 },
            },
            rig.Module.Ports
        );

        Assert.Matches("(?s)^failed.*which is an st7789's.*Tft28:Module", $"{findings["panel"]}");
        Assert.Matches("(?s)^failed.*No FT6336 answers.*Check its wires", $"{findings["touch"]}");
        Assert.Matches("(?s)^warning.*128 bytes.*spidev.bufsiz=65536", $"{findings["spi-limit"]}");
    }

    [Fact]
    public void The_doctor_names_missing_nodes_and_a_kernel_driver_in_the_way_with_their_config_lines_as_json()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Device nodes exist only on Linux.");
        Directory.CreateDirectory(_folder["spi/devices/spi0.0"]);
        File.CreateSymbolicLink(_folder["spi/devices/spi0.0/driver"], "../../drivers/fb_ili9340");
        var options = new HardwareOptions { Module = PanelModels.Wf28Jtyajdnf0, Pins = { Dc = 25 } };
        using var output = new StringWriter();

        var exitCode = DoctorCommand.Report(
            [.. Examine(options, new DevicePorts { DeviceDirectory = _folder.Path }).Values],
            asJson: true,
            output
        );

        var report = JsonDocument.Parse(output.ToString()).RootElement;
        var failed = report
            .GetProperty("checks")
            .EnumerateArray()
            .Where(check => $"{check.GetProperty("status")}" == "failed")
            .ToDictionary(
                check => $"{check.GetProperty("check")}",
                check => $"{check.GetProperty("detail")}|{check.GetProperty("remedy")}"
            );
        Assert.Equal((1, false), (exitCode, report.GetProperty("ok").GetBoolean()));
        Assert.Equal(["kernel-driver", "spi", "gpio", "i2c"], failed.Keys);
        Assert.Matches(@"fb_ili9340 owns spi0\.0\.\|.*config\.txt.*fbdev", failed["kernel-driver"]);
        Assert.Matches(@"spidev0\.0 does not exist\.\|.*dtparam=spi=on", failed["spi"]);
    }

    [Fact]
    public void The_doctor_reads_the_calibration_file_and_opens_the_buttons()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Device nodes exist only on Linux.");
        var options = new HardwareOptions
        {
            Module = PanelModels.Wf28Jtyajdnf0,
            Pins = { Dc = 25, Chip = "no-such-chip" },
            Touch = { CalibrationFile = _folder["gone"] },
        };
        options.Input.Encoder.A = 5;
        options.Input.Encoder.B = 6;

        var findings = Examine(options, new DevicePorts { DeviceDirectory = _folder.Path });

        Assert.Matches("^failed.*gone", $"{findings["configuration"]}");
        Assert.Equal(Verdict.Failed, findings["input"].Verdict);
    }

    [Fact]
    public void A_pwm_channel_that_cannot_be_set_up_fails_the_backlights_check()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Device nodes exist only on Linux.");
        Directory.CreateDirectory(_folder["pwm/pwmchip0/pwm0"]);
        File.WriteAllText(_folder["pwm/pwmchip0/npwm"], "1");
        File.WriteAllText(_folder["pwm/pwmchip0/export"], "");
        File.WriteAllText(_folder["pwm/pwmchip0/pwm0/period"], "busy");
        var options = new HardwareOptions
        {
            Module = PanelModels.St7789,
            Bus = BusKind.Spi3,
            Backlight =
            {
                Kind = BacklightKind.Pwm,
                PwmChip = 0,
                PwmChannel = 0,
            },
        };
        var ports = new DevicePorts { DeviceDirectory = _folder.Path, ClassDirectory = _folder.Path };

        var findings = Examine(options, ports);

        Assert.Matches("(?s)^failed.*PWM channel.*Remove the overlay", $"{findings["backlight"]}");
    }

    [Fact]
    public void Lines_that_a_pis_buses_need_and_pins_that_the_bus_ignores_are_cautions()
    {
        var options = new Tft28Options
        {
            Module = PanelModels.Wf28Jtyajdnf0,
            Input = { Encoder = { A = 7 } },
            Pins =
            {
                Dc = 10,
                Cs = 8,
                Backlight = 3,
                Wr = 23,
            },
        };

        Assert.Collection(
            WiringReview.Cautions(options),
            caution => Assert.Contains("set Tft28:Bus", caution),
            caution => Assert.Contains("SPI0 needs line 10 itself. Choose another for Tft28:Pins:Dc", caution),
            caution => Assert.Contains("I2C1 needs line 3", caution),
            caution => Assert.Contains("Set Tft28:Pins:Cs to none, with Tft28:Spi:ChipSelect=0", caution),
            caution => Assert.Contains("SPI0 needs line 7 itself. Choose another for Tft28:Input:Encoder:A", caution)
        );
    }

    private OrderedDictionary<string, Finding> Examine(HardwareOptions options, IPorts ports) =>
        new(
            new Examination(options, ports, _folder.Path)
                .Run()
                .Select(finding => KeyValuePair.Create(finding.Check, finding))
        );
}
