using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Hal;

public class LearnedCostTests
{
    public static TheoryData<string, BusKind> SpiPanels =>
        new()
        {
            { PanelModels.St7789.Name, BusKind.Spi4 },
            { PanelModels.St7789.Name, BusKind.Spi3 },
            { PanelModels.Ili9486Spi16.Name, BusKind.Spi4 },
        };

    [Theory]
    [MemberData(nameof(SpiPanels))]
    public void The_cost_of_a_pixel_follows_a_clock_that_drops_and_recovers(string module, BusKind bus)
    {
        var rig = new Rig(new() { Module = ModelNamed(module), Bus = bus });
        var estimate = rig.Display.Cost;
        rig.Module.TakesBusTime = true;

        rig.Module.ClockScale = 0.4;
        rig.ShowBlank();
        Assert.InRange(rig.Display.Cost.PerPixel / estimate.PerPixel, 2.45, 2.55);

        rig.Module.ClockScale = 1;
        WriteFrames(rig.Display, 1);
        Assert.Equal(estimate.PerPixel, rig.Display.Cost.PerPixel);
    }

    [Theory]
    [InlineData(BusKind.Spi4, false)]
    [InlineData(BusKind.Spi4, true)]
    [InlineData(BusKind.Spi3, false)]
    [InlineData(BusKind.Spi3, true)]
    [InlineData(BusKind.Parallel8, false)]
    [InlineData(BusKind.Parallel8, true)]
    public void A_bus_that_takes_no_time_or_just_the_estimated_time_keeps_the_estimate(BusKind bus, bool takesTime)
    {
        var rig = new Rig(new() { Module = PanelModels.St7789, Bus = bus });
        var estimate = rig.Display.Cost;
        rig.Module.TakesBusTime = takesTime;

        rig.ShowBlank();
        WriteFrames(rig.Display, 6);

        Assert.Equal(estimate, rig.Display.Cost);
    }

    [Fact]
    public void A_setting_pins_its_value_and_the_other_is_still_learned()
    {
        var rig = new Rig(new() { Spi = { ClockHz = 10_000_000 }, Cost = { PerWindow = 300 } });
        rig.Module.TakesBusTime = true;
        rig.Module.ClockScale = 0.5;

        rig.ShowBlank();

        Assert.Equal(300, rig.Display.Cost.PerWindow);
        Assert.Equal(3.2, rig.Display.Cost.PerPixel, tolerance: 0.01);
    }

    [Fact]
    public void A_window_costs_its_transfers_and_their_dc_writes()
    {
        var wires = new TimedWires { PerTransfer = 70, PerLineWrite = 30 };
        var bus = wires.OpenSpiBus();

        WriteWindows(bus, 20);

        Assert.Equal(1.6, bus.Cost.PerPixel);
        Assert.Equal((6 * 100) + (11 * 0.8), bus.Cost.PerWindow, tolerance: 1);

        wires.PerTransfer = 10;
        WriteWindows(bus, 100);

        Assert.Equal((6 * 40) + (11 * 0.8), bus.Cost.PerWindow, tolerance: 1);
    }

    [Fact]
    public void A_slow_start_and_stalls_now_and_then_never_show_in_the_cost()
    {
        var wires = new TimedWires { Stalls = transfer => transfer < 2 || transfer % 7 == 0 };
        var bus = wires.OpenSpiBus();
        var estimate = bus.Cost;

        for (var i = 0; i < 200; i++)
        {
            WriteWindows(bus, 1);
            Assert.Equal(estimate, bus.Cost);
        }
    }

    [Theory]
    [InlineData(0.6)]
    [InlineData(0.82)]
    public void A_byte_that_seems_cheaper_than_the_clock_allows_or_barely_dearer_changes_nothing(double perByte)
    {
        var bus = new TimedWires { PerByte = perByte }.OpenSpiBus();

        WriteWindows(bus, 20);

        Assert.Equal(1.6, bus.Cost.PerPixel);
    }

    [Fact]
    public void A_port_that_discards_its_bytes_teaches_nothing()
    {
        var bus = new TimedWires { PerByte = 0, PerTransfer = 2 }.OpenSpiBus();
        var estimate = bus.Cost;

        WriteWindows(bus, 20);

        Assert.Equal(estimate, bus.Cost);
    }

    [Fact]
    public void An_8080_bus_learns_the_time_of_a_word()
    {
        var options = new HardwareOptions { Module = PanelModels.St7789, Bus = BusKind.Parallel8 };
        EmulatedModule.Complete(options);
        var bus = new ParallelBus(new TimedWires { PerLineWrite = 3 }, options, options.Module);
        bus.Open();

        WriteWindows(bus, 5);

        Assert.Equal(2 * 2 * 3, bus.Cost.PerPixel, tolerance: 0.05);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(22)]
    public void A_read_changes_the_clock_of_the_open_port_and_nothing_allocates(int? chipSelectLine)
    {
        var wires = new TimedWires();
        var bus = wires.OpenSpiBus(chipSelectLine);
        var pixels = new byte[4096];
        var answer = new byte[2];
        ReadAndWrite();

        var before = GC.GetAllocatedBytesForCurrentThread();
        ReadAndWrite();

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal((1, 2_000_000, 10_000_000), (wires.Opened, wires.ReadHz, wires.WriteHz));

        void ReadAndWrite()
        {
            for (var i = 0; i < 20; i++)
            {
                bus.Read(Dcs.GetScanline, answer);
                bus.Send(Dcs.WriteMemoryStart, pixels);
            }
        }
    }

    [Fact]
    public void A_port_with_one_clock_is_opened_again_for_a_read()
    {
        var wires = new TimedWires { HasOneClock = true };
        var bus = wires.OpenSpiBus();

        bus.Read(Dcs.GetScanline, new byte[2]);
        WriteWindows(bus, 1);

        Assert.Equal((3, 2_000_000, 10_000_000), (wires.Opened, wires.ReadHz, wires.WriteHz));
    }

    [Fact]
    public void Writes_are_fast_again_after_a_read_that_failed()
    {
        var wires = new TimedWires { FailsReads = true };
        var bus = wires.OpenSpiBus();

        Assert.Throws<IOException>(() => bus.Read(Dcs.GetScanline, new byte[2]));
        WriteWindows(bus, 1);

        Assert.Equal(10_000_000, wires.WriteHz);
    }

    [Theory]
    [InlineData(80)]
    [InlineData(1000)]
    public void The_refresh_keeps_its_period_where_a_transfer_is_dear(double perTransfer)
    {
        var wires = new TimedWires { PerByte = 0.25, PerTransfer = perTransfer };
        var options = new HardwareOptions
        {
            Module = PanelModels.St7789,
            Readback = false,
            Spi = { ClockHz = 32_000_000 },
            Pins = { Dc = 25 },
        };
        var panel = (IPanel)Hardware.CreateDisplay(options, wires);
        panel.Open();
        WriteFrames(panel, 2);
        var end = wires.Clock.Now + options.Refresh.Value;
        var refreshed = 0L;

        while (wires.Clock.Now < end)
        {
            wires.Clock.Wait(panel.Refresh(Picture));
        }

        Assert.InRange(refreshed, 240 * 320, long.MaxValue);

        ReadOnlySpan<byte> Picture(Rect slice)
        {
            refreshed += slice.Area;
            return new byte[2 * slice.Area];
        }
    }

    private static void WriteFrames(IPanel panel, int count)
    {
        var screen = new Rect(panel.Size);
        for (var i = 0; i < count; i++)
        {
            panel.Write(screen, new byte[screen.Area * panel.Format.BytesPerPixel()]);
            panel.Present();
        }
    }

    private static void WriteWindows(IPanelBus bus, int count)
    {
        for (var i = 0; i < count; i++)
        {
            bus.Queue(Dcs.SetColumnAddress, [0, 0, 0, 63]);
            bus.QueuePixels(new byte[4096]);
        }
    }

    /// <summary>Wires to nothing, whose calls take the given microseconds on a fake clock.</summary>
    private sealed class TimedWires : IPorts, ISpiPort, IParallelPort, IOutputLines
    {
        private readonly FakeTimeProvider _time = new();
        private int _clockHz;
        private int _transfers;

        public TimedWires() => Clock = new Clock(_time, _time.Advance);

        public Clock Clock { get; }

        public double PerByte { get; init; } = 0.8;

        public double PerTransfer { get; set; } = 25;

        public double PerLineWrite { get; init; }

        public Func<int, bool> Stalls { get; init; } = _ => false;

        public bool HasOneClock { get; init; }

        public bool FailsReads { get; init; }

        public int Opened { get; private set; }

        public int ReadHz { get; private set; }

        public int WriteHz { get; private set; }

        public int MaxTransferSize => 4096;

        public double WriteMicroseconds => 1;

        public Spi4Bus OpenSpiBus(int? chipSelectLine = null)
        {
            var options = new HardwareOptions
            {
                Module = PanelModels.St7789,
                Spi = { ClockHz = 10_000_000 },
                Pins = { Dc = 25, Cs = chipSelectLine },
            };
            var bus = new Spi4Bus(this, options, options.Module);
            bus.Open();
            return bus;
        }

        public ISpiPort OpenSpi(int bus, int chipSelect, int clockHz, int mode)
        {
            Opened++;
            _clockHz = clockHz;
            return this;
        }

        public bool TrySetClock(int clockHz)
        {
            _clockHz = HasOneClock ? _clockHz : clockHz;
            return !HasOneClock;
        }

        public void Write(ReadOnlySpan<byte> data)
        {
            WriteHz = _clockHz;
            Pass(PerTransfer + (data.Length * PerByte) + (Stalls(_transfers) ? 30_000 : 0));
            _transfers++;
        }

        public void Transfer(ReadOnlySpan<byte> data, Span<byte> answer)
        {
            if (FailsReads)
            {
                throw new IOException("No answer.");
            }

            ReadHz = _clockHz;
        }

        public IParallelPort OpenParallel(ReadOnlySpan<int> lines, ulong initial, int holdNs) => this;

        public IOutputLines OpenOutputs(ReadOnlySpan<int> lines, ulong initial) => this;

        public II2cPort OpenI2c(int bus, int address) => throw new NotSupportedException();

        public IInterruptLine OpenInterrupt(int line, Action fell) => throw new NotSupportedException();

        public void Write(ulong levels) => Pass(PerLineWrite);

        public void Write(ulong levels, ulong mask) => Pass(PerLineWrite);

        public ulong Read() => throw new NotSupportedException();

        public void SetInputs(ulong mask) => throw new NotSupportedException();

        public void Dispose() { }

        private void Pass(double microseconds) => _time.Advance(TimeSpan.FromMicroseconds(microseconds));
    }
}
