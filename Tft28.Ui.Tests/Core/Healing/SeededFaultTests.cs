namespace Tft28.Ui.Tests.Core;

public class SeededFaultTests
{
    private const int FaultsInARun = 1250;

    private enum Fault
    {
        SilentReset,
        Register,
        Memory,
        WriteFails,
        WritesFail,
        SilentTearing,
        Unplugged,
        TouchBusFails,
        TouchSilent,
        TouchStuck,
    }

    /// <summary>Eight runs, and so 10,000 faults.</summary>
    [Theory]
    [InlineData(1, "WF28JTYAJDNF0", BusKind.Spi4, false, TouchController.Ft6336)]
    [InlineData(2, "TFT-H028A1", BusKind.Spi4, true, TouchController.Xpt2046)]
    [InlineData(3, "TFT-H028A1", BusKind.Spi3, false, TouchController.Tsc2007)]
    [InlineData(4, "ili9341", BusKind.Spi4, false, TouchController.Stmpe610)]
    [InlineData(5, "ili9341", BusKind.Spi3, true, TouchController.Ft6336)]
    [InlineData(6, "st7789", BusKind.Parallel16, true, TouchController.Ft6336)]
    [InlineData(7, "ili9488", BusKind.Spi4, false, TouchController.Ft6336)]
    [InlineData(8, "st7789", BusKind.Spi4, false, TouchController.Xpt2046)]
    public void After_every_fault_the_glass_is_right_within_five_seconds_and_only_a_finger_clicks(int seed, string module, BusKind bus, bool canRead, TouchController chip)
    {
        // The sheet's window is that of the real glass, which the small one's memory lacks.
        var model = ModelNamed(module);
        model = model with { Startup = [.. model.Startup.Where(step => step.Command is not (Dcs.SetColumnAddress or Dcs.SetRowAddress))] };
        var (random, options) = (new Random(seed), HealingBench.Small(canRead, chip, bus, model));
        EmulatedModule.Complete(options);
        (options.Pins.Te, options.Pins.Reset) = (seed == 8 ? 6 : null, seed % 4 == 0 ? null : options.Pins.Reset);
        using var bench = new HealingBench(options);
        var whileScrolled = 0;

        for (var i = 0; i < FaultsInARun; i++)
        {
            // A stuck touch takes a minute of readings, and so is rare.
            var fault = i % 250 == 100 ? Fault.TouchStuck : (Fault)random.Next((int)Fault.TouchStuck);
            var (clicks, isPressed) = (bench.Clicks, fault == Fault.TouchStuck || random.Next(3) == 0);
            Change(bench, random);
            bench.Screen.IsAsleep = !isPressed && random.Next(10) == 0;
            if (isPressed)
            {
                bench.Module.Touch(bench.KeyOnGlass);
            }

            bench.Run(isPressed ? 60 : random.Next(1, 4500));
            whileScrolled += bench.Wires.Panel.Registers.ScrollStart is null ? 0 : 1;
            Inject(fault, bench, random);
            bench.Key.Color = random.Next(2) == 0 ? bench.Key.Color : Color.FromRgb((uint)random.Next(1 << 24));
            bench.Run(fault == Fault.TouchStuck ? 61_000 : random.Next(30, 200));
            (bench.Wires.IsUnplugged, bench.Wires.IsTouchSilent, bench.Screen.IsAsleep) = (false, false, false);
            bench.Run(random.Next(1, 200));
            Assert.Equal(clicks, bench.Clicks);

            bench.Module.Lift();
            bench.Run(2000);
            (bench.Wires.PanelFailsAfter, bench.Wires.FailingPanelTransfers, bench.Wires.FailingTouchTransfers) = (null, 0, 0);
            bench.Run(2600);

            var what = $"Fault {i}, {fault}";
            Assert.True(bench.IsGlassRight && bench.Screen.Status is { IsDisplayWorking: true, IsTouchWorking: true }, $"{what}: {bench.Screen.Status}");
            Assert.True(bench.Clicks - clicks <= (isPressed && fault < Fault.Unplugged ? 1 : 0), $"{what} clicked.");
            if (i % 10 == 0)
            {
                clicks = bench.Clicks;
                bench.TapKey();
                Assert.True(bench.Clicks == clicks + 1, $"{what} left the touch dead.");
            }
        }

        Assert.InRange(whileScrolled, 50, FaultsInARun);
    }

    private static void Change(HealingBench bench, Random random)
    {
        if (random.Next(10) == 0)
        {
            (bench.Screen.Rotation, bench.Screen.Brightness) = ((Rotation)(90 * random.Next(4)), random.Next(1, 11) / 10.0);
        }

        bench.Scroll(random.Next(-4, 5));
    }

    private static void Inject(Fault fault, HealingBench bench, Random random)
    {
        var (module, wires) = (bench.Module, bench.Wires);
        Action inject = fault switch
        {
            Fault.SilentReset => module.ResetSilently,
            Fault.Register => () => module.CorruptRegister(random),
            Fault.Memory => () => module.CorruptMemory(new(random.Next(24), random.Next(32), random.Next(1, 24), random.Next(1, 32))),
            Fault.WriteFails => () => wires.PanelFailsAfter = random.Next(300),
            Fault.WritesFail => () => wires.FailingPanelTransfers = random.Next(1, 6),
            Fault.SilentTearing => () => wires.Panel.Registers.PulsesTearing = false,
            Fault.Unplugged => () => wires.IsUnplugged = true,
            Fault.TouchBusFails => () => wires.FailingTouchTransfers = random.Next(1, 5),
            Fault.TouchSilent => () => wires.IsTouchSilent = true,
            _ => () => module.Touch(bench.KeyOnGlass),
        };
        inject();
    }
}
