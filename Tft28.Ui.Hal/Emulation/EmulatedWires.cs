namespace Tft28.Ui.Hal.Emulation;

/// <summary>The buses and GPIO lines between the drivers and the emulated chips.</summary>
internal sealed class EmulatedWires : IPorts
{
    private readonly HardwareOptions _options;
    private readonly Action<string> _violate;
    private readonly HashSet<int> _claimedLines = [];
    private readonly Dictionary<int, bool> _levels = [];
    private readonly BusTimer _spi;
    private readonly BusTimer _i2c;
    private long _bytes;
    private long _transfers;
    private double _busMicroseconds;

    public EmulatedWires(HardwareOptions options, Clock clock, Action<string> violate)
    {
        (_options, Clock, _violate, _spi, _i2c) = (options, clock, violate, new BusTimer(clock), new BusTimer(clock));
        var glass = Glass.Of(options.Module!);
        Panel = new PanelChip(glass, clock, violate);
        Panel.SetBacklight(options.Pins.Backlight is null);
        Touch = options.TouchController switch
        {
            TouchController.Ft6336 => new Ft6336Chip(
                options.Touch.SwapXY ? new Size(glass.Size.Height, glass.Size.Width) : glass.Size, clock, violate),
            TouchController.Xpt2046 => new Xpt2046Chip(violate),
            _ => null,
        };
    }

    public Lock Gate { get; } = new();

    public Clock Clock { get; }

    public PanelChip Panel { get; }

    public TouchChip? Touch { get; }

    public bool TakesBusTime { get; set; }

    public int MaxTransferSize { get; set; } = 4096;

    /// <summary>How many of the next transfers to the panel fail.</summary>
    public int FailingPanelTransfers { get; set; }

    /// <summary>How many of the next transfers to the touch controller fail.</summary>
    public int FailingTouchTransfers { get; set; }

    public long TouchTransfers { get; private set; }

    public int OpenPorts { get; private set; }

    public WireFigures Sent
    {
        get
        {
            lock (Gate)
            {
                return new(Panel.Windows, Panel.Pixels, Panel.ChangedPixels, _bytes, _transfers, _busMicroseconds / 1000);
            }
        }
    }

    public T Locked<T>(Func<T> read)
    {
        lock (Gate)
        {
            return read();
        }
    }

    public ISpiPort OpenSpi(int bus, int chipSelect, int clockHz, int mode)
    {
        if (mode is not (0 or 3))
        {
            _violate($"SPI was opened in mode {mode}; the chips need 0 or 3.");
        }

        var isTouch = Touch is Xpt2046Chip && chipSelect == _options.Touch.ChipSelect;
        return bus == _options.Spi.Bus && (isTouch || chipSelect == _options.Spi.ChipSelect)
            ? new EmulatedSpi(this, isTouch, clockHz, Claim([]))
            : throw new SetupException($"The emulated module has no chip on SPI bus {bus}, chip select {chipSelect}.");
    }

    public II2cPort OpenI2c(int bus, int address) => bus == _options.Touch.I2cBus
        ? new EmulatedI2c(this, address, Claim([]))
        : throw new SetupException($"The emulated module has no I2C bus {bus}.");

    public IOutputLines OpenOutputs(ReadOnlySpan<int> lines, ulong initial)
    {
        if (_options.Pins.TouchIrq is { } interrupt && lines.Contains(interrupt))
        {
            _violate($"Line {interrupt} was made an output, but the touch controller drives it.");
        }

        var outputs = new EmulatedOutputs(this, lines.ToArray(), Claim(lines.ToArray()));
        outputs.Write(initial, ulong.MaxValue);
        return outputs;
    }

    public IInterruptLine OpenInterrupt(int line, Action fell) =>
        new EmulatedInterrupt(line == _options.Pins.TouchIrq ? Touch : null, fell, Claim([line]));

    public void Drive(int line, bool high)
    {
        var pins = _options.Pins;
        _levels[line] = high;
        if (line == pins.Reset)
        {
            Panel.SetReset(high);
        }
        else if (line == pins.Backlight)
        {
            Panel.SetBacklight(high);
        }
        else if (line == pins.TouchReset)
        {
            (Touch as Ft6336Chip)?.SetReset(high);
        }
    }

    public void TransferSpi(bool toTouch, int clockHz, ReadOnlySpan<byte> data, Span<byte> answer)
    {
        var microseconds = (data.Length * 8e6 / clockHz) + DisplayCost.SpiTransferMicroseconds;
        if (data.IsEmpty || data.Length > MaxTransferSize)
        {
            _violate($"An SPI transfer had {data.Length} bytes; the bus takes 1 to {MaxTransferSize}.");
            throw new IOException("The SPI transfer was refused.");
        }

        _spi.Occupy(TakesBusTime ? microseconds : 0);
        lock (Gate)
        {
            if (toTouch)
            {
                BeginTouchTransfer();
                ((Xpt2046Chip)Touch!).Transfer(data, answer.IsEmpty ? stackalloc byte[data.Length] : answer, clockHz);
                return;
            }

            WriteToPanel(data);
            (_bytes, _transfers, _busMicroseconds) = (_bytes + data.Length, _transfers + 1, _busMicroseconds + microseconds);
        }
    }

    public void TransferI2c(int address, ReadOnlySpan<byte> data, Span<byte> answer)
    {
        // Nine clocks a byte at 100 kHz, with the address sent for the write and again for the read.
        _i2c.Occupy(TakesBusTime ? (data.Length + answer.Length + 2) * 90 : 0);
        lock (Gate)
        {
            BeginTouchTransfer();
            (address == Ft6336.Address && Touch is Ft6336Chip chip ? chip : throw new IOException("No chip acknowledged."))
                .Transfer(data, answer);
        }
    }

    private void BeginTouchTransfer()
    {
        TouchTransfers++;
        if (FailingTouchTransfers > 0)
        {
            FailingTouchTransfers--;
            throw new IOException("An injected fault on the touch controller's bus.");
        }
    }

    private void WriteToPanel(ReadOnlySpan<byte> data)
    {
        if (FailingPanelTransfers > 0)
        {
            FailingPanelTransfers--;
            Panel.Interrupt();
            throw new IOException("An injected fault on the panel's bus.");
        }

        if (_options.Pins.Cs is { } select && _levels.GetValueOrDefault(select, true))
        {
            _violate("Bytes were sent to the panel while its chip select was high.");
        }
        else if (!_levels.TryGetValue(_options.Pins.Dc!.Value, out var isData))
        {
            _violate("Bytes were sent to the panel while its D/C line was not driven.");
        }
        else if (isData)
        {
            Panel.ReceiveData(data);
        }
        else
        {
            foreach (var code in data)
            {
                Panel.ReceiveCommand(code);
            }
        }
    }

    /// <returns>What gives the port and its lines back.</returns>
    private Action Claim(int[] lines)
    {
        lock (Gate)
        {
            if (_claimedLines.Overlaps(lines))
            {
                throw new SetupException($"The emulated GPIO line {_claimedLines.Intersect(lines).First()} is already in use.");
            }

            _claimedLines.UnionWith(lines);
            OpenPorts++;
        }

        return () =>
        {
            lock (Gate)
            {
                _claimedLines.ExceptWith(lines);
                OpenPorts--;
            }
        };
    }
}
