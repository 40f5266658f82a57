namespace Tft28.Ui.Hal.Emulation;

/// <summary>The lines of an 8080 bus, and the controller's side of them.</summary>
internal sealed class EmulatedParallel : IParallelPort
{
    private readonly EmulatedWires _wires;
    private readonly PanelChip _chip;
    private readonly Action _release;
    private readonly int[] _dataBits;
    private readonly ulong _data;
    private readonly ulong _wr;
    private readonly ulong _dc;
    private readonly ulong _rd;
    private readonly ulong _cs;
    private ulong _levels;
    private ulong _inputs;
    private uint _answer;
    private int _wordsRead;

    /// <summary>On nine lines an 18-bit pixel takes two words; this is the half in waiting.</summary>
    private uint? _half;

    public EmulatedParallel(EmulatedWires wires, PinOptions pins, int[] lines, ulong initial, Action release)
    {
        _wires = wires;
        _chip = wires.Panel;
        _release = release;
        _levels = initial;
        _dataBits = [.. pins.Data.Select(line => Array.IndexOf(lines, line))];
        _data = pins.Data.Aggregate(0UL, (mask, line) => mask | BitOf(line, lines));
        _wr = BitOf(pins.Wr, lines);
        _dc = BitOf(pins.Dc, lines);
        _rd = BitOf(pins.Rd, lines);
        _cs = BitOf(pins.Cs, lines);
    }

    public double WriteMicroseconds => 1;

    private bool Is18Bit => _chip.Registers.BytesPerPixel == 3;

    public void Write(ulong levels)
    {
        lock (_wires.Gate)
        {
            _wires.Faults.BeginPanelTransfer();
            var before = _levels;
            var changed = _levels ^ levels;
            _levels = levels;
            if ((before & _cs) == 0 && (changed & levels & _wr) != 0)
            {
                _wires.Require(
                    (changed & ~_wr) == 0,
                    "Data, D/C or the chip select changed in the write that raised WR."
                );
                _wires.Require((~levels & _rd) == 0 && _inputs == 0, "WR rose during a read.");
                Latch(Gather(levels), isData: (levels & _dc) != 0);
            }
            else if ((before & _cs) == 0 && (changed & before & _rd) != 0)
            {
                _wires.Require(_inputs == _data, "RD fell while the data lines were outputs.");
                _answer = _wordsRead == 0 ? 0x2AAAA : NextAnswer();
                _wordsRead++;
            }
        }

        _wires.SpendParallelWrite();
    }

    public ulong Read()
    {
        if ((_levels & _rd) != 0)
        {
            return 0;
        }

        var levels = 0UL;
        for (var i = 0; i < _dataBits.Length; i++)
        {
            levels |= (ulong)((_answer >> i) & 1) << _dataBits[i];
        }

        return levels;
    }

    public void SetInputs(ulong mask) => _inputs = mask;

    public void Dispose() => _release();

    private static ulong BitOf(int? line, int[] lines)
    {
        if (line is null)
        {
            return 0;
        }

        var index = Array.IndexOf(lines, line.Value);
        if (index < 0)
        {
            throw new SetupException($"The emulated panel's line {line} is not among those that were opened.");
        }

        return 1UL << index;
    }

    private uint Gather(ulong levels)
    {
        var word = 0u;
        for (var i = 0; i < _dataBits.Length; i++)
        {
            word |= (uint)((levels >> _dataBits[i]) & 1) << i;
        }

        return word;
    }

    private void Latch(uint word, bool isData)
    {
        _wires.BeginParallelWord((_dataBits.Length + 7) / 8);
        switch (isData, _chip.IsWritingMemory ? _dataBits.Length : 8, Is18Bit)
        {
            case (false, _, _):
                _wordsRead = 0;
                _half = null;
                _chip.ReceiveCommand((byte)word);
                break;
            case (_, 8, _) or (_, 9, false):
                _chip.ReceiveData((byte)word);
                break;
            case (_, 16, _) or (_, _, false):
                _chip.ReceiveData((byte)(word >> 8));
                if (!Is18Bit || !_chip.IsWindowFull)
                {
                    _chip.ReceiveData((byte)word);
                }

                break;
            case (_, 9, _) when _half is null:
                _half = word;
                break;
            default:
                word = (_half << 9 ?? 0) | word;
                _half = null;
                _chip.ReceiveData((byte)((word >> 10) & 0xFC));
                _chip.ReceiveData((byte)((word >> 4) & 0xFC));
                _chip.ReceiveData((byte)(word << 2));
                break;
        }
    }

    private uint NextAnswer()
    {
        switch (_chip.IsReadingMemory ? _dataBits.Length : 8)
        {
            case 8:
                return _chip.Answer();
            case 16:
                return (uint)((_chip.Answer() << 8) | _chip.Answer());
            case 9 when _half is { } second:
                _half = null;
                return second;
            case var width:
                var pixel = (uint)((_chip.Answer() << 10) | (_chip.Answer() << 4) | (_chip.Answer() >> 2));
                _half = width == 9 ? pixel & 0x1FF : null;
                return width == 9 ? pixel >> 9 : pixel;
        }
    }
}
