using System.Buffers.Binary;

namespace Tft28.Ui.Hal.Emulation;

/// <summary>An ST7789V or ILI9341V: decodes commands, and objects to whatever a real one would silently garble.</summary>
internal sealed class PanelChip
{
    private const Dcs DisplayFunctionControl = (Dcs)0xB6;

    private readonly Glass _glass;
    private readonly Clock _clock;
    private readonly Action<string> _violate;
    private readonly PanelTiming _timing;
    private readonly PanelMemory _memory;
    private readonly byte[] _data = new byte[16];

    private Dcs? _command;
    private int _received;
    private bool _ignoresData;
    private List<byte>? _traced;
    private bool _isInReset;
    private bool _wasAwakeAtReset;
    private bool _isOn;
    private bool _inverts;
    private bool _drivesNormallyBlack;
    private int _bytesPerPixel;

    public PanelChip(Glass glass, Clock clock, Action<string> violate)
    {
        (_glass, _clock, _violate) = (glass, clock, violate);
        _timing = new PanelTiming(clock, violate);
        _memory = new PanelMemory(glass.Size);
        LosePower();
    }

    public bool IsAwake { get; private set; }

    public bool HasBacklight { get; private set; }

    public bool IsLit => IsAwake && _isOn && HasBacklight;

    public AddressMode Mode => _memory.Mode;

    public long Windows { get; private set; }

    public long Pixels { get; private set; }

    public long ChangedPixels { get; private set; }

    public List<TracedCommand>? Trace { get; set; }

    /// <summary>Forgets everything, as at power-up or after a discharge.</summary>
    public void LosePower()
    {
        ResetRegisters();
        _memory.Scramble();
    }

    /// <summary>A transfer was lost, so the command in progress is excused from being complete.</summary>
    public void Interrupt() => (_command, _ignoresData) = (null, true);

    public void SetBacklight(bool on)
    {
        HasBacklight = on;
        RequireNoNoiseShown();
    }

    public void SetReset(bool high)
    {
        if (!high && !_isInReset)
        {
            _wasAwakeAtReset = IsAwake;
            _timing.ResetFell();
            ResetRegisters();
        }
        else if (high && _isInReset)
        {
            _timing.ResetRose();
            _timing.ResetEnded(_wasAwakeAtReset);
        }

        _isInReset = !high;
    }

    public void ReceiveCommand(byte code)
    {
        RequireCommandComplete();
        (_command, _received, _ignoresData) = ((Dcs)code, 0, false);
        _traced = Trace is null ? null : [];
        Trace?.Add(new TracedCommand(_clock.Now, (Dcs)code, _traced!));
        if (_isInReset)
        {
            Refuse($"Command {code:X2} came while the reset line was low.");
            return;
        }

        _timing.Command((Dcs)code, IsAwake);
        Execute((Dcs)code);
    }

    public void ReceiveData(ReadOnlySpan<byte> bytes)
    {
        _traced?.AddRange(bytes);
        foreach (var value in bytes)
        {
            if (_ignoresData)
            {
                return;
            }

            if (_command == Dcs.WriteMemoryStart)
            {
                ReceivePixelByte(value);
            }
            else
            {
                ReceiveParameter(value);
            }
        }
    }

    /// <summary>What an eye sees at a pixel of the unturned glass, as 0xRRGGBB.</summary>
    public uint Look(Point at)
    {
        if (!IsLit)
        {
            return HasBacklight && !_glass.Inverted ? 0xFFFFFFu : 0;
        }

        var colours = _memory[_glass.MirrorX ? _glass.Size.Width - 1 - at.X : at.X, at.Y];
        if (_glass.Bgr != ((_memory.Mode & AddressMode.Bgr) != 0))
        {
            colours = BinaryPrimitives.ReverseEndianness(colours) >> 8;
        }

        return _inverts ^ _drivesNormallyBlack ^ _glass.Inverted ? colours ^ 0xFFFFFF : colours;
    }

    /// <summary>How many parameters a standard command takes. The vendors' own commands are not counted.</summary>
    private static int? Arity(Dcs? command) => command switch
    {
        Dcs.NoOperation or Dcs.SoftReset or Dcs.EnterSleepMode or Dcs.ExitSleepMode or Dcs.EnterNormalMode or Dcs.SetTearOff
            or Dcs.ExitInvertMode or Dcs.EnterInvertMode or Dcs.SetDisplayOff or Dcs.SetDisplayOn or null => 0,
        Dcs.SetAddressMode or Dcs.SetPixelFormat or Dcs.SetTearOn or Dcs.SetGammaCurve or Dcs.SetAdaptiveBrightness => 1,
        Dcs.SetColumnAddress or Dcs.SetRowAddress => 4,
        _ => null,
    };

    private static uint Widen(int value, int bits) => (uint)((value << (8 - bits)) | (value >> ((2 * bits) - 8)));

    private void Execute(Dcs command)
    {
        switch (command)
        {
            case Dcs.SoftReset:
                _timing.ResetEnded(IsAwake);
                ResetRegisters();
                break;
            case Dcs.EnterSleepMode or Dcs.ExitSleepMode:
                IsAwake = command == Dcs.ExitSleepMode;
                RequireNoNoiseShown();
                break;
            case Dcs.SetDisplayOff or Dcs.SetDisplayOn:
                _isOn = command == Dcs.SetDisplayOn;
                RequireNoNoiseShown();
                break;
            case Dcs.ExitInvertMode or Dcs.EnterInvertMode:
                _inverts = command == Dcs.EnterInvertMode;
                break;
            case Dcs.WriteMemoryStart:
                Windows++;
                _memory.Rewind();
                if (_memory.Window.IsEmpty || !_memory.Addressable.Contains(_memory.Window))
                {
                    Refuse($"The window {_memory.Window} is not within the memory's {_memory.Addressable.Size}.");
                }

                break;
        }
    }

    private void ReceiveParameter(byte value)
    {
        if (_received == Arity(_command))
        {
            Refuse(_command is null ? "Data came with no command before it." : $"Command {(byte)_command:X2} got too many parameters.");
            return;
        }

        _data[Math.Min(_received++, _data.Length - 1)] = value;
        var (first, last) = (BinaryPrimitives.ReadUInt16BigEndian(_data), BinaryPrimitives.ReadUInt16BigEndian(_data.AsSpan(2)));
        switch (_command, _received)
        {
            case (Dcs.SetColumnAddress, 4):
                _memory.Window = _memory.Window with { X = first, Width = last + 1 - first };
                break;
            case (Dcs.SetRowAddress, 4):
                _memory.Window = _memory.Window with { Y = first, Height = last + 1 - first };
                break;
            case (Dcs.SetAddressMode, 1):
                _memory.Mode = (AddressMode)value;
                break;
            case (Dcs.SetPixelFormat, 1) when (value & 7) is 5 or 6:
                _bytesPerPixel = (value & 7) == 5 ? 2 : 3;
                break;
            case (Dcs.SetPixelFormat, 1):
                Refuse($"{value:X2} is not a pixel format of this panel.");
                break;
            case (DisplayFunctionControl, 2):
                _drivesNormallyBlack = (value & 0x80) == 0;
                break;
        }
    }

    private void ReceivePixelByte(byte value)
    {
        _data[_received++] = value;
        if (_received < _bytesPerPixel)
        {
            return;
        }

        _received = 0;
        if (_memory.IsWindowFull)
        {
            Refuse($"More pixels came than the window {_memory.Window} holds.");
            return;
        }

        var word = (_data[0] << 8) | _data[1];
        var colours = _bytesPerPixel == 2
            ? (Widen(word >> 11, 5) << 16) | (Widen((word >> 5) & 63, 6) << 8) | Widen(word & 31, 5)
            : (Widen(_data[0] >> 2, 6) << 16) | (Widen(_data[1] >> 2, 6) << 8) | Widen(_data[2] >> 2, 6);
        Pixels++;
        ChangedPixels += _memory.Write(colours) ? 1 : 0;
    }

    private void RequireCommandComplete()
    {
        if (!_ignoresData && _command is { } command && (command == Dcs.WriteMemoryStart ? _received > 0 : _received < Arity(command)))
        {
            _violate($"Command {(byte)command:X2} was cut short: its last pixel or parameter is missing.");
        }
    }

    private void RequireNoNoiseShown()
    {
        if (IsLit && _memory.Unwritten > 0)
        {
            _violate($"The glass is lit with {_memory.Unwritten} pixels that were never written.");
        }
    }

    private void Refuse(string reason)
    {
        _ignoresData = true;
        _violate(reason);
    }

    private void ResetRegisters()
    {
        (IsAwake, _isOn, _inverts, _drivesNormallyBlack, _bytesPerPixel) = (false, false, false, false, 3);
        (_command, _received, _memory.Mode, _memory.Window) = (null, 0, AddressMode.None, new Rect(_glass.Size));
    }
}
