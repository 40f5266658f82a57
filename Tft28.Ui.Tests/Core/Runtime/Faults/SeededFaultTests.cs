using System.Collections.ObjectModel;

namespace Tft28.Ui.Tests.Core;

public class SeededFaultTests
{
    private const int FaultsInARun = 1250;

    private readonly ObservableCollection<int> _model = [];
    private Fault? _active;

    private enum Fault
    {
        SilentReset,
        Register,
        Memory,
        WriteFails,
        WritesFail,
        SilentTearing,
        HandlerThrows,
        BindingThrows,
        TimerThrows,
        LayoutThrows,
        PaintThrows,
        Frozen,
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
    [InlineData(5, "ili9341", BusKind.Spi3, true, TouchController.Gt911)]
    [InlineData(6, "st7789", BusKind.Parallel16, true, TouchController.Cst328)]
    [InlineData(7, "ili9488", BusKind.Spi4, false, TouchController.Ft6336)]
    [InlineData(8, "st7789", BusKind.Spi4, false, TouchController.Xpt2046)]
    public void After_every_fault_the_glass_is_right_within_five_seconds_and_only_a_finger_clicks(
        int seed,
        string module,
        BusKind bus,
        bool canRead,
        TouchController chip
    )
    {
        // The sheet's window is that of the real glass, which the small one's memory lacks.
        var model = ModelNamed(module);
        model = model with
        {
            Startup = [.. model.Startup.Where(step => step.Command is not (Dcs.SetColumnAddress or Dcs.SetRowAddress))],
        };
        var random = new Random(seed);
        var options = HealingBench.Small(canRead, chip, bus, model);
        EmulatedModule.Complete(options);
        options.Pins.Te = seed == 8 ? 6 : null;
        options.Pins.Reset = seed % 4 == 0 ? null : options.Pins.Reset;
        using var bench = new HealingBench(options);
        var whileScrolled = 0;
        var felt = new HashSet<Fault>();
        var kinds = Enum.GetValues<Fault>()
            .Where(kind => kind != Fault.SilentTearing || options.Pins.Te is not null)
            .ToList();
        bench.Key.TouchDown += (_, _) => ThrowDuring(Fault.HandlerThrows);
        bench.Key.Bind(_model, (_, _) => ThrowDuring(Fault.BindingThrows));
        bench.Key.OnMeasure = () => ThrowDuring(Fault.LayoutThrows);
        bench.Key.OnPaint = () => ThrowDuring(Fault.PaintThrows);

        for (var i = 0; i < FaultsInARun; i++)
        {
            // A stuck touch takes a minute of readings, and so is rare.
            var fault = i % 250 == 100 ? Fault.TouchStuck : kinds[random.Next(kinds.Count - 1)];
            var clicks = bench.Clicks;
            var isPressed = fault == Fault.TouchStuck || random.Next(3) == 0;
            Change(bench, random);
            bench.Screen.IsAsleep = !isPressed && random.Next(10) == 0;
            if (isPressed)
            {
                bench.Module.Touch(bench.KeyOnGlass);
            }

            bench.Run(isPressed ? 60 : random.Next(1, 4500));
            whileScrolled += bench.Wires.Panel.Registers.ScrollStart is null ? 0 : 1;
            var before = Signs(bench);
            Inject(fault, bench, random);
            var isFelt = Signs(bench) != before;
            var wasDark = false;
            bench.Key.Color = random.Next(2) == 0 ? bench.Key.Color : Color.FromRgb((uint)random.Next(1 << 24));
            bench.Run(fault == Fault.TouchStuck ? 61_000 : random.Next(30, 200), _ =>
                wasDark |= bench.Screen.Glass.Frame == PresentedFrame.Dark
            );
            Remove(bench);
            bench.Run(random.Next(1, 200));
            Assert.Equal(clicks, bench.Clicks);

            bench.Module.Lift();
            bench.Run(2000);
            bench.Wires.Faults.PanelFailsAfter = null;
            bench.Wires.Faults.FailingPanelTransfers = 0;
            bench.Wires.Faults.FailingTouchTransfers = 0;
            bench.Run(2600);

            var what = $"Fault {i}, {fault}";
            Assert.True(
                bench.IsGlassRight && bench.Screen.Status is { IsDisplayWorking: true, IsTouchWorking: true },
                $"{what}: {bench.Screen.Status}"
            );
            var mayClick = (isPressed || fault == Fault.HandlerThrows) && fault < Fault.Frozen && !wasDark;
            Assert.True(bench.Clicks - clicks <= (mayClick ? 1 : 0), $"{what} clicked.");
            felt.UnionWith(
                isFelt || (bench.Errors, bench.Screen.Status.Recoveries) != (before.Errors, before.Recoveries)
                    ? [fault]
                    : []
            );
            if (i % 10 == 0)
            {
                clicks = bench.Clicks;
                bench.TapKey();
                Assert.True(bench.Clicks == clicks + 1, $"{what} left the touch dead.");
            }
        }

        Assert.InRange(whileScrolled, 50, FaultsInARun);
        Assert.Equal(kinds, felt.Order());
    }

    /// <summary>What shows that a fault has struck.</summary>
    private static (long Picture, bool Pulses, bool IsFrozen, int Errors, long Recoveries) Signs(HealingBench bench) =>
        (
            bench.Look().Sum(pixel => pixel),
            bench.Wires.Panel.Registers.PulsesTearing,
            bench.Screen.IsMarkedFrozen,
            bench.Errors,
            bench.Screen.Status.Recoveries
        );

    private static void LayOutAndPaint(Box key)
    {
        key.Wanted = key.Wanted with { Width = key.Wanted.Width ^ 1 };
        key.Color = key.Color == Red ? Green : Red;
    }

    private static void Change(HealingBench bench, Random random)
    {
        if (random.Next(10) == 0)
        {
            bench.Screen.Rotation = (Rotation)(90 * random.Next(4));
            bench.Screen.Brightness = random.Next(1, 11) / 10.0;
        }

        bench.Scroll(random.Next(-4, 5));
    }

    private void ThrowDuring(Fault fault)
    {
        if (_active == fault)
        {
            HealingBench.Throw();
        }
    }

    private void Remove(HealingBench bench)
    {
        if (_active is Fault.LayoutThrows or Fault.PaintThrows)
        {
            LayOutAndPaint(bench.Key);
        }

        _active = null;
        bench.Wires.Faults.IsUnplugged = false;
        bench.Wires.Faults.IsTouchSilent = false;
        bench.Screen.IsAsleep = false;
        bench.Screen.IsMarkedFrozen = false;
    }

    private void Inject(Fault fault, HealingBench bench, Random random)
    {
        _active = fault;
        var module = bench.Module;
        var wires = bench.Wires;
        Action inject = fault switch
        {
            Fault.SilentReset => module.ResetSilently,
            Fault.Register => () => module.CorruptRegister(random),
            Fault.Memory => () =>
                module.CorruptMemory(new(random.Next(24), random.Next(32), random.Next(1, 24), random.Next(1, 32))),
            Fault.WriteFails => () => wires.Faults.PanelFailsAfter = random.Next(300),
            Fault.WritesFail => () => wires.Faults.FailingPanelTransfers = random.Next(1, 6),
            Fault.SilentTearing => () => wires.Panel.Registers.PulsesTearing = false,
            Fault.BindingThrows => () => _model.Add(0),
            Fault.TimerThrows => () => bench.Key.After(Ms(5), HealingBench.Throw),
            Fault.LayoutThrows or Fault.PaintThrows => () => LayOutAndPaint(bench.Key),
            Fault.Frozen => () => bench.Screen.IsMarkedFrozen = true,
            Fault.Unplugged => () => wires.Faults.IsUnplugged = true,
            Fault.TouchBusFails => () => wires.Faults.FailingTouchTransfers = random.Next(1, 5),
            Fault.TouchSilent => () => wires.Faults.IsTouchSilent = true,
            _ => () => module.Touch(bench.KeyOnGlass),
        };
        inject();
    }
}
