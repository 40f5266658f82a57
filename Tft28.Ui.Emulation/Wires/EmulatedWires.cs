namespace Tft28.Ui.Hal.Emulation;

/// <summary>The buses and GPIO lines between the drivers and the emulated chips.</summary>
internal sealed class EmulatedWires : IPorts
{
    /// <summary>What one call to spidev costs, whatever it carries, as <see cref="DisplayCost"/> estimates.</summary>
    private const double SpiCallMicroseconds = 25;

    private readonly HardwareOptions _options;
    private readonly PanelModel _model;
    private readonly Action<string> _violate;
    private readonly bool _isTouchOnSpi;
    private readonly PortClaims _claims;
    private readonly Dictionary<int, bool> _levels = [];
    private readonly BusTimer _spi;
    private readonly BusTimer _other;
    private readonly PanelSpiWires _panelSpi;
    private long _bytes;
    private long _transfers;
    private double _busMicroseconds;
    private int _parallelWrites;

    public EmulatedWires(HardwareOptions options, PanelModel model, Clock clock, Action<string> violate)
    {
        _options = options;
        _model = model;
        Clock = clock;
        _violate = violate;
        _isTouchOnSpi = TouchModel.SpiOf(options) is not null;
        _claims = new PortClaims(Gate);
        _spi = new BusTimer(clock);
        _other = new BusTimer(clock);
        Panel = new PanelChip(model, clock, violate);
        Faults = new WireFaults(Panel);
        var isBacklightHardWired = options is { Backlight.Kind: BacklightKind.Gpio, Pins.Backlight: null };
        Panel.SetBacklight(isBacklightHardWired ? 1 : 0);
        Serial = new PanelSerialInput(Panel, model, violate);
        if (model.HoldsSerialOutput && _isTouchOnSpi && SharesSpiBus)
        {
            Serial.HasReadWire = false;
        }

        _panelSpi = new PanelSpiWires(options, model, Panel, Serial, _levels, violate);
        Touch = TouchChips.Create(options, model.Size, clock, violate);
        if (options.Backlight.Kind == BacklightKind.Stmpe610)
        {
            ConnectStmpe610Backlight();
        }
    }

    public Lock Gate { get; } = new();

    public Clock Clock { get; }

    public PanelChip Panel { get; }

    public PanelSerialInput Serial { get; }

    public TouchChip? Touch { get; private set; }

    public WireFaults Faults { get; }

    /// <summary>The lines that a button connects to ground.</summary>
    public IReadOnlyList<int> ButtonLines { get; set; } = [];

    public bool TakesBusTime
    {
        get => Panel.Scan.IsTimed;
        set => Panel.Scan.IsTimed = value;
    }

    /// <summary>The share of the requested clock that the SPI bus really runs at.</summary>
    public double ClockScale { get; set; } = 1;

    public int MaxTransferSize { get; set; } = 4096;

    public long TouchTransfers { get; private set; }

    public int OpenPorts => _claims.Count;

    public WireFigures Sent
    {
        get
        {
            lock (Gate)
            {
                return new(
                    Panel.Windows,
                    Panel.Pixels,
                    Panel.ChangedPixels,
                    _bytes,
                    _transfers,
                    _busMicroseconds / 1000
                );
            }
        }
    }

    private bool IsTouchOnSpi => _isTouchOnSpi || (Touch is Stmpe610Chip && !_options.Touch.UseI2c);

    private int TouchSpiBus => _options.Touch.SpiBus ?? _options.Spi.Bus;

    private bool SharesSpiBus => TouchSpiBus == _options.Spi.Bus;

    public T Locked<T>(Func<T> read)
    {
        lock (Gate)
        {
            return read();
        }
    }

    public void Locked(Action change)
    {
        lock (Gate)
        {
            change();
        }
    }

    public void Require(bool holds, string violation)
    {
        if (!holds)
        {
            _violate(violation);
        }
    }

    public ISpiPort OpenSpi(int bus, int chipSelect, int clockHz, int mode)
    {
        var isTouch = IsTouchOnSpi && bus == TouchSpiBus && chipSelect == _options.Touch.ChipSelect;
        Require(
            mode is 0 or 3 || (isTouch && Touch is Stmpe610Chip),
            $"SPI was opened in mode {mode}; the chip needs 0 or 3."
        );
        var isPanel = _options.ActualBus.IsSpi() && bus == _options.Spi.Bus && chipSelect == _options.Spi.ChipSelect;
        if (!isTouch && !isPanel)
        {
            throw new SetupException($"The emulated module has no chip on SPI bus {bus}, chip select {chipSelect}.");
        }

        return new EmulatedSpi(this, new(isTouch, clockHz, mode), Claim([]));
    }

    public II2cPort OpenI2c(int bus, int address)
    {
        if (bus != _options.Touch.I2cBus)
        {
            throw new SetupException($"The emulated module has no I2C bus {bus}.");
        }

        return new EmulatedI2c(this, address, Claim([]));
    }

    public IOutputLines OpenOutputs(ReadOnlySpan<int> lines, ulong initial)
    {
        var drivesInterrupt = _options.Pins.TouchIrq is { } interrupt && lines.Contains(interrupt);
        Require(
            !drivesInterrupt || Touch is { HasTwoWayInterrupt: true },
            $"Line {_options.Pins.TouchIrq} was made an output, but the touch controller drives it."
        );
        foreach (var line in lines)
        {
            RequireNoButton(line);
        }

        var release = Claim(lines.ToArray());
        if (drivesInterrupt)
        {
            release += () => Locked(() => Touch?.DriveInterruptPin(null));
        }

        var outputs = new EmulatedOutputs(this, lines.ToArray(), release);
        outputs.Write(initial, ulong.MaxValue);
        return outputs;
    }

    public IInterruptLine OpenInterrupt(int line, Action fell)
    {
        var release = Claim([line]);
        if (line == _options.Pins.Te)
        {
            return new EmulatedTearing(this, fell, release);
        }

        var chip = line == _options.Pins.TouchIrq ? Touch : null;
        return new EmulatedInterrupt(chip, fell, release);
    }

    public IParallelPort OpenParallel(ReadOnlySpan<int> lines, ulong initial, int holdNs)
    {
        Require(
            2 * holdNs >= _model.WriteCycleNs,
            $"Writes are held for {holdNs} ns; the panel's write cycle is {_model.WriteCycleNs} ns."
        );
        return new EmulatedParallel(this, _options.Pins, lines.ToArray(), initial, Claim(lines.ToArray()));
    }

    public IDimmer OpenDimmer(BacklightOptions options, int? line)
    {
        if (line is not null)
        {
            RequireNoButton(line.Value);
        }

        return new EmulatedDimmer(this, Claim([]));
    }

    public void OnFrameSent()
    {
        lock (Gate)
        {
            Panel.Scan.EndFrame();
        }
    }

    public void Drive(int line, bool high)
    {
        var pins = _options.Pins;
        _levels[line] = high;
        if (line == pins.Reset)
        {
            Panel.SetReset(high);
            if (!high)
            {
                _panelSpi.OnReset();
            }
        }
        else if (line == pins.Backlight)
        {
            Panel.SetBacklight(high != _options.Backlight.ActiveLow ? 1 : 0);
        }
        else if (line == pins.TouchReset)
        {
            Touch?.SetReset(high);
        }
        else if (line == pins.TouchIrq)
        {
            Touch?.DriveInterruptPin(high);
        }
    }

    public void TransferSpi(SpiSettings settings, ReadOnlySpan<byte> data, Span<byte> answer)
    {
        settings = settings with { ClockHz = (int)(settings.ClockHz * ClockScale) };
        var microseconds = (data.Length * 8e6 / settings.ClockHz) + SpiCallMicroseconds;
        if (data.IsEmpty || data.Length > MaxTransferSize)
        {
            _violate($"An SPI transfer had {data.Length} bytes; the bus takes 1 to {MaxTransferSize}.");
            throw new IOException("The SPI transfer was refused.");
        }

        var timer = settings.IsToTouch && !SharesSpiBus ? _other : _spi;
        var doneAt = timer.Occupy(TakesBusTime ? microseconds : 0);
        answer.Clear();
        lock (Gate)
        {
            if (settings.IsToTouch)
            {
                TransferToTouch(settings, data, answer);
            }
            else
            {
                var bitTime = 1e6 / settings.ClockHz;
                var bitsPerByte = _options.ActualBus == BusKind.Spi3 ? 9 : 8;
                Panel.Scan.BeginTransfer(doneAt.TotalMicroseconds - (8 * data.Length * bitTime), bitsPerByte * bitTime);
                TransferToPanel(settings, data, answer);
                Count(data.Length, microseconds);
            }
        }
    }

    public void TransferI2c(int address, ReadOnlySpan<byte> data, Span<byte> answer)
    {
        // Nine clocks a byte at 100 kHz, with the address sent for the write and again for the read.
        _other.Occupy(TakesBusTime ? (data.Length + answer.Length + 2) * 90 : 0);
        lock (Gate)
        {
            TouchTransfers++;
            Faults.BeginTouchTransfer();
            if (Touch is null || address != Touch.I2cAddress || IsTouchOnSpi || Faults.IsTouchSilent)
            {
                throw new IOException("No chip acknowledged.");
            }

            Touch.TransferI2c(data, answer);
        }
    }

    /// <summary>A word is two writes, of an assumed microsecond each.</summary>
    public void BeginParallelWord(int bytes)
    {
        Count(bytes, microseconds: 2);
        if (TakesBusTime)
        {
            Panel.Scan.BeginTransfer(Clock.Now.TotalMicroseconds, byteTime: 0);
        }
    }

    /// <summary>No system can wait a microsecond, so a thousand are taken at once.</summary>
    public void SpendParallelWrite()
    {
        if (!TakesBusTime)
        {
            return;
        }

        _parallelWrites++;
        if (_parallelWrites % 1000 == 0)
        {
            _other.Occupy(1000);
        }
    }

    /// <summary>The chip is on the board even if its touch is not used. Its pin is pulled up.</summary>
    private void ConnectStmpe610Backlight()
    {
        Touch ??= new Stmpe610Chip(Clock, _violate);
        Panel.SetBacklight(1);
        if (Touch is Stmpe610Chip chip)
        {
            chip.BacklightChanged += () => Panel.SetBacklight(chip.IsBacklightOn ? 1 : 0);
        }
    }

    private void RequireNoButton(int line) =>
        Require(!ButtonLines.Contains(line), $"Line {line} was made an output, but a button shorts it to ground.");

    private void Count(int bytes, double microseconds)
    {
        _bytes += bytes;
        _transfers++;
        _busMicroseconds += microseconds;
    }

    private void TransferToTouch(SpiSettings settings, ReadOnlySpan<byte> data, Span<byte> answer)
    {
        TouchTransfers++;
        Faults.BeginTouchTransfer();
        Require(
            !SharesSpiBus || !_panelSpi.IsSelected(settings),
            "The touch controller was addressed while the panel was selected."
        );
        if (!Faults.IsTouchSilent)
        {
            Touch?.TransferSpi(data, answer.IsEmpty ? stackalloc byte[data.Length] : answer, settings);
        }

        if (_model.HoldsSerialOutput && Serial.HasReadWire && _options.ActualBus.IsSpi() && SharesSpiBus)
        {
            // The panel's output is the stronger one.
            answer.Clear();
        }
    }

    private void TransferToPanel(SpiSettings settings, ReadOnlySpan<byte> data, Span<byte> answer)
    {
        _panelSpi.BeginTransfer(settings.Mode);
        if (Faults.PanelFailsAfter is { } arriving && arriving < data.Length && !Faults.IsUnplugged)
        {
            _panelSpi.SendWholeWords(data[..arriving], settings.ClockHz);
        }

        Faults.BeginPanelTransfer(data.Length);
        Require(_panelSpi.IsSelected(settings), "Bytes were sent to the panel while its chip select was high.");
        _panelSpi.Send(data, answer, settings.ClockHz);
    }

    private Action Claim(int[] lines)
    {
        if (Faults.IsUnplugged)
        {
            throw new SetupException("The emulated module is unplugged.");
        }

        return _claims.Claim(lines);
    }
}
