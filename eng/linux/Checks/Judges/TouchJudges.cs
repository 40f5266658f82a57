namespace Tft28.Ui.LinuxChecks;

/// <summary>
/// Linux's touch drivers on our emulated chips. Our own driver's calibration must take their readings to the finger,
/// so both drivers and the emulator agree on the axes and the range.
/// </summary>
internal sealed class TouchJudges : Suite
{
    /// <summary>Both drivers report this, less the contact's resistance, as the pressure.</summary>
    private const int MaxPressure = 4095;

    private static readonly Settings Panel = new("Module=st7789", "Pins:Dc=25");

    public void Linuxs_ads7846_reads_the_emulated_XPT2046()
    {
        var settings = Panel.With("Touch:Controller=xpt2046", "Pins:TouchIrq=17");
        var module = Machine.Attach(settings);
        var touch = KernelTouch.OnSpi(Machine, module, "ads7846");

        AssertFollowsFinger(touch, settings, module);
        AssertMeasuresResistance(touch);
    }

    public void Linuxs_tsc2007_reads_the_emulated_TSC2007()
    {
        var settings = Panel.With("Touch:Controller=tsc2007", "Pins:TouchIrq=24");
        var module = Machine.Attach(settings);
        var touch = KernelTouch.OnI2c(Machine, module, "tsc2007");

        AssertFollowsFinger(touch, settings, module);
        AssertMeasuresResistance(touch);
    }

    public void Linuxs_stmpe_reads_the_emulated_STMPE610()
    {
        var settings = Panel.With("Touch:Controller=stmpe610", "Pins:TouchIrq=24");
        var module = Machine.Attach(settings);
        var touch = KernelTouch.OnSpi(Machine, module, "stmpe");

        AssertFollowsFinger(touch, settings, module);
    }

    public void Linuxs_edt_ft5x06_reads_the_emulated_FT6336() => AssertReadsCapacitiveChip("ft6336", "edt_ft5x06");

    public void Linuxs_goodix_reads_the_emulated_GT911() => AssertReadsCapacitiveChip("gt911", "goodix");

    public void Linuxs_hynitron_cstxxx_reads_the_emulated_CST328() => AssertReadsCapacitiveChip("cst328", "hynitron");

    private static void AssertFollowsFinger(KernelTouch touch, Settings settings, EmulatedModule module)
    {
        var ours = Hardware.CreateTouch(settings.ToOptions(), module.Ports, module.Model.Size)!.Calibration;
        foreach (var target in Judging.Targets)
        {
            Judging.AssertSamePixel(target, ours.Apply(touch.Tap(target)), "The tap");
        }

        touch.Press(Judging.Targets[0]);
        var end = Judging.Targets[1];
        touch.Drag(end, reading => Judging.IsSamePixel(end, ours.Apply(reading)));
        touch.Lift();
    }

    /// <summary>Linux's formula, with the X plate's resistance in the node, checks our film's Z1 and Z2.</summary>
    private static void AssertMeasuresResistance(KernelTouch touch)
    {
        touch.Press(new(150, 100), ohms: 1000);
        Assert.InRange(MaxPressure - touch.Pressure, 990, 1010);
        touch.Lift();
    }

    private static void AssertTellsTwoFingersApart(KernelTouch touch, EmulatedModule module)
    {
        var first = new Point(40, 60);
        var second = new Point(200, 290);
        touch.Press(first);

        module.Touch(second, finger: 1);
        Assert.Equal(new() { [0] = first, [1] = second }, touch.WaitForFingers(2));

        module.Lift(finger: 0);
        Assert.Equal(new() { [1] = second }, touch.WaitForFingers(1));

        module.Lift(finger: 1);
        touch.WaitForFingers(0);
    }

    private void AssertReadsCapacitiveChip(string controller, string node)
    {
        var settings = Panel.With($"Touch:Controller={controller}", "Pins:TouchIrq=24", "Pins:TouchReset=23");
        var module = Machine.Attach(settings);
        var touch = KernelTouch.OnI2c(Machine, module, node);

        AssertFollowsFinger(touch, settings, module);
        AssertTellsTwoFingersApart(touch, module);
    }
}
