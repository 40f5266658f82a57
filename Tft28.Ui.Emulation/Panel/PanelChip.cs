using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Tft28.Ui.Hal.Emulation;

/// <summary>
/// An ST7789, an ILI9341 or one of their kin: decodes commands, and objects to whatever a real one would silently
/// garble.
/// </summary>
internal sealed partial class PanelChip
{
    private readonly PanelModel _model;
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
    private (uint Bits, int Bytes) _answer;

    public PanelChip(PanelModel model, Clock clock, Action<string> violate)
    {
        _model = model;
        _glass = new Glass(model);
        _clock = clock;
        _violate = violate;
        _timing = new PanelTiming(clock, model.ResetWaitMs, violate);
        _memory = new PanelMemory(model.MemorySize ?? model.Size);
        LosePower();
    }

    public PanelRegisters Registers { get; private set; } = null!;

    public bool IsAwake => Registers.IsAwake;

    /// <summary>The backlight's share of full power.</summary>
    public double Backlight { get; private set; }

    public bool IsLit => IsAwake && Registers.IsOn && Backlight > 0;

    public MemoryAccess Mode => _memory.Mode;

    public bool IsWritingMemory => _command is Dcs.WriteMemoryStart or Dcs.WriteMemoryContinue;

    public bool IsReadingMemory => _command is Dcs.ReadMemoryStart;

    public bool IsWindowFull => _memory.IsWindowFull;

    /// <summary>The length of the answer to the latest command; 0 if it has none.</summary>
    public int AnswerLength { get; private set; }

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
    public void Interrupt()
    {
        _command = null;
        _ignoresData = true;
    }

    public void SetBacklight(double duty)
    {
        var wasDark = Backlight == 0;
        Backlight = duty;
        RequireNoNoiseShown(wasDark);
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
        if (!_ignoresData && _command is { } last && IsCutShort())
        {
            ViolateUnlessExcused($"Command {(byte)last:X2} was cut short: its last pixel or parameter is missing.");
        }

        _command = (Dcs)code;
        _received = 0;
        _ignoresData = false;
        _answer = default;
        AnswerLength = 0;
        _traced = Trace is null || _command == Dcs.NoOperation ? null : [];
        if (_traced is not null)
        {
            Trace!.Add(new TracedCommand(_clock.Now, (Dcs)code, _traced));
        }

        if (_isInReset)
        {
            Refuse($"Command {code:X2} came while the reset line was low.");
            return;
        }

        _timing.Command((Dcs)code, IsAwake);
        Execute((Dcs)code);
    }

    public void ReceiveData(byte value)
    {
        _traced?.Add(value);
        if (_ignoresData)
        {
            return;
        }

        if (IsWritingMemory)
        {
            ReceivePixelByte(value);
        }
        else
        {
            ReceiveParameter(value);
        }
    }

    /// <summary>Takes as many of a transfer's bytes as are pixels, just as <see cref="ReceiveData"/> would.</summary>
    /// <remarks>
    /// This and the other loops over pixels are optimised at once, since most runs of tests end before the runtime
    /// would get to it.
    /// </remarks>
    /// <returns>How many it took.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int ReceivePixels(ReadOnlySpan<byte> bytes)
    {
        var taken = 0;
        for (; taken < bytes.Length && IsWritingMemory && !_ignoresData; taken++)
        {
            ReceivePixelByte(bytes[taken]);
        }

        _traced?.AddRange(bytes[..taken]);
        return taken;
    }

    /// <summary>The next byte of the answer, dummy clocks aside. Pixels always come as three bytes.</summary>
    public byte Answer()
    {
        if (IsReadingMemory && _answer.Bytes == 0)
        {
            _answer = (_memory.Read() & 0xFCFCFC, 3);
        }

        if (_answer.Bytes <= 0)
        {
            return 0;
        }

        _answer.Bytes--;
        return (byte)(_answer.Bits >> (8 * _answer.Bytes));
    }

    /// <summary>What an eye sees along a line of the unturned glass, as 0xFFRRGGBB.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Look(Span<uint> line, Point start, Point step)
    {
        if (!IsLit)
        {
            line.Fill(Backlight > 0 && !_glass.IsInverted ? 0xFFFFFFFF : 0xFF000000);
            return;
        }

        var (x, y) = _glass.CellAt(start);
        var (right, down) = _glass.CellAt(start + step) - _glass.CellAt(start);
        for (var i = 0; i < line.Length; i++, x += right, y += down)
        {
            line[i] = 0xFF000000 | Registers.Show(new(x, y), _memory, _glass);
        }
    }

    private static uint Widen(int value, int bits) => (uint)((value << (8 - bits)) | (value >> ((2 * bits) - 8)));

    private int? Arity(Dcs? command) => command is null ? 0 : ParameterCounts.Of(command.Value, _model);

    /// <summary>
    /// Whether the start-up has the command in progress with so many parameters. The driver warns of those.
    /// </summary>
    private bool IsInStartup(Func<int, bool> isCount) =>
        _model.Startup.Any(step => step.Command == _command && isCount(step.Parameters?.Count ?? 0));

    private bool IsCutShort() =>
        IsWritingMemory ? _received > 0 : _received < Arity(_command) && !IsInStartup(count => count == _received);

    private int Word(int index) => BinaryPrimitives.ReadUInt16BigEndian(_data.AsSpan(2 * index));

    private void Execute(Dcs command)
    {
        var registers = Registers;
        var wasDark = !IsLit;
        switch (command)
        {
            case Dcs.SoftReset:
                _timing.ResetEnded(IsAwake);
                ResetRegisters();
                break;
            case Dcs.EnterSleepMode or Dcs.ExitSleepMode:
                registers.IsAwake = command == Dcs.ExitSleepMode;
                break;
            case Dcs.SetDisplayOff or Dcs.SetDisplayOn:
                registers.IsOn = command == Dcs.SetDisplayOn;
                _excusedRefreshes -= registers.IsOn && _excusedRefreshes > 0 ? 1 : 0;
                break;
            case Dcs.ExitInvertMode or Dcs.EnterInvertMode:
                registers.Inverts = command == Dcs.EnterInvertMode;
                break;
            case Dcs.ExitIdleMode or Dcs.EnterIdleMode:
                registers.IsIdle = command == Dcs.EnterIdleMode;
                break;
            case Dcs.EnterNormalMode or Dcs.EnterPartialMode:
                registers.IsPartial = command == Dcs.EnterPartialMode;
                registers.ScrollStart = null;
                break;
            case Dcs.SetTearOff or Dcs.SetTearOn:
                registers.PulsesTearing = command == Dcs.SetTearOn;
                break;
            case Dcs.WriteMemoryStart or Dcs.ReadMemoryStart:
                Windows += IsWritingMemory ? 1 : 0;
                _memory.Rewind();
                if (_memory.Window.IsEmpty || !_memory.Addressable.Contains(_memory.Window))
                {
                    ViolateUnlessExcused(
                        $"The window {_memory.Window} is not within the memory's {_memory.Addressable.Size}."
                    );
                }

                break;
        }

        _answer = command switch
        {
            Dcs.GetDisplayId => ((uint)(_model.Id ?? 0), 3),
            Dcs.GetDisplayStatus => (registers.Status(Mode), 4),
            Dcs.GetPowerMode => (registers.PowerMode, 1),
            Dcs.GetAddressMode => ((uint)Mode, 1),
            Dcs.GetPixelFormat => (registers.PixelFormat, 1),
            Dcs.GetScanline => (0u, 2),
            _ => default,
        };
        AnswerLength = IsReadingMemory ? int.MaxValue : _answer.Bytes;
        RequireNoNoiseShown(wasDark);
    }

    private void ReceiveParameter(byte value)
    {
        if (_received == Arity(_command))
        {
            if (IsInStartup(count => count > _received))
            {
                _ignoresData = true;
                return;
            }

            Refuse(
                _command is null
                    ? "Data came with no command before it."
                    : $"Command {(byte)_command:X2} got too many parameters."
            );
            return;
        }

        _data[Math.Min(_received, _data.Length - 1)] = value;
        _received++;
        var registers = Registers;
        var first = Word(0);
        var second = Word(1);
        switch (_command, _received)
        {
            case (Dcs.SetColumnAddress, 4):
                _memory.Window = _memory.Window with { X = first, Width = second + 1 - first };
                break;
            case (Dcs.SetRowAddress, 4):
                _memory.Window = _memory.Window with { Y = first, Height = second + 1 - first };
                break;
            case (Dcs.SetPartialRows, 4):
                registers.PartialRows = (first, second);
                break;
            case (Dcs.SetAddressMode, 1):
                _memory.Mode = (MemoryAccess)value;
                break;
            case (Dcs.SetPixelFormat, 1) when (value & 7) is 5 or 6:
                registers.PixelFormat = value;
                break;
            case (Dcs.SetPixelFormat, 1):
                Refuse($"{value:X2} is not a pixel format of this panel.");
                break;
            case (Dcs.SetScrollArea, 6) when second > 0 && first + second + Word(2) == _glass.Memory.Height:
                registers.ScrollArea = (first, second);
                break;
            case (Dcs.SetScrollArea, 6):
                Refuse(
                    $"The scroll areas {first}, "
                        + $"{second} and {Word(2)} are not the memory's {_glass.Memory.Height} rows."
                );
                break;
            case (Dcs.SetScrollStart, 2)
                when first >= registers.ScrollArea.Top
                    && first < registers.ScrollArea.Top + registers.ScrollArea.Length:
                registers.ScrollStart = first;
                break;
            case (Dcs.SetScrollStart, 2):
                Refuse($"The scroll start {first} lies outside the scroll area.");
                break;
            case (Glass.DisplayFunctionControl, 2):
                registers.DrivesNormallyBlack = value < 0x80;
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReceivePixelByte(byte value)
    {
        _data[_received] = value;
        _received++;
        if (_received < Registers.BytesPerPixel)
        {
            return;
        }

        var word = (_data[0] << 8) | _data[1];
        var isNarrow = _received == 2;
        _received = 0;
        if (_memory.IsWindowFull)
        {
            RefuseOverrun();
            return;
        }

        var colours = isNarrow
            ? (Widen(word >> 11, 5) << 16) | (Widen((word >> 5) & 63, 6) << 8) | Widen(word & 31, 5)
            : (Widen(_data[0] >> 2, 6) << 16) | (Widen(_data[1] >> 2, 6) << 8) | Widen(_data[2] >> 2, 6);
        Pixels++;
        ChangedPixels += _memory.Write(colours) ? 1 : 0;
    }

    private void RefuseOverrun() => Refuse($"More pixels came than the window {_memory.Window} holds.");

    private void RequireNoNoiseShown(bool wasDark)
    {
        var count = wasDark && IsLit ? _memory.CountUnwritten(_glass.Cells) : 0;
        if (count > 0)
        {
            ViolateUnlessExcused($"The glass is lit with {count} pixels that were never written.");
        }
    }

    private void Refuse(string reason)
    {
        _ignoresData = true;
        ViolateUnlessExcused(reason);
    }

    private void ResetRegisters()
    {
        Registers = new PanelRegisters(_glass.Memory.Height);
        _command = null;
        _received = 0;
        _memory.Mode = MemoryAccess.None;
        _memory.Window = new Rect(_glass.Memory);
    }
}
