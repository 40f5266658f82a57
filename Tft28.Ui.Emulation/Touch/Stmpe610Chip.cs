namespace Tft28.Ui.Hal.Emulation;

/// <summary>An STMPE610: once it is set up, it samples a finger into a queue by itself.</summary>
internal sealed class Stmpe610Chip(Clock clock, Action<string> violate) : ResistiveChip
{
    private const int MaxClockHz = 1_000_000;

    private static readonly TimeSpan SamplePeriod = TimeSpan.FromMilliseconds(5);

    private readonly byte[] _registers = new byte[128];
    private readonly Queue<byte> _queue = [];
    private TimeSpan _sampledAt;
    private TimeSpan _readyAt;

    public override int? I2cAddress => 0x41;

    /// <summary>The SPI mode that its board is strapped to.</summary>
    public int SpiMode { get; set; }

    /// <summary>Its clocks must be on, and its touch engine enabled.</summary>
    private bool IsSampling => _registers[0x04] == 0 && (_registers[0x40] & 1) != 0;

    public override void Sense(int finger, SensedFinger? sensed)
    {
        CatchUp();
        _registers[0x0B] |= (byte)(IsSampling && Finger is null != sensed is null ? 1 : 0);
        base.Sense(finger, sensed);
        Signal();
    }

    public override void TransferSpi(ReadOnlySpan<byte> data, Span<byte> answer, SpiSettings settings)
    {
        if (settings.ClockHz > MaxClockHz || data.Length != (data[0] >= 0x80 ? 3 : 2))
        {
            violate($"The STMPE610 takes two bytes for a write and three for a read, at up to {MaxClockHz} Hz.");
        }
        else if (settings.Mode == SpiMode)
        {
            TransferI2c(data[0] >= 0x80 ? data[..1] : data, answer[2..]);
        }
    }

    public override void TransferI2c(ReadOnlySpan<byte> data, Span<byte> answer)
    {
        if (clock.Now < _readyAt)
        {
            violate("The STMPE610 was addressed within 10 ms of its reset.");
        }

        CatchUp();
        if (data is [var register, var value])
        {
            Write(register, value);
        }
        else
        {
            answer[0] = Read(data[0] & 0x7F);
        }
    }

    private byte Read(int register)
    {
        Readings += register == 0x40 ? 1 : 0;
        return register switch
        {
            0x00 => 0x08,
            0x01 => 0x11,
            0x40 => (byte)(_registers[0x40] | (IsSampling && Finger is not null ? 0x80 : 0)),
            0x4B => (byte)(_queue.Count == 0 ? 0x20 : 0),
            0x57 => _queue.TryDequeue(out var next) ? next : (byte)0,
            _ => _registers[register],
        };
    }

    private void Write(byte register, byte value)
    {
        _registers[register] = register == 0x0B ? (byte)(_registers[register] & ~value) : value;
        if (register == 0x03 && (value & 2) != 0)
        {
            Array.Clear(_registers);
            _registers[0x04] = 0x0F;
            _readyAt = clock.Now + TimeSpan.FromMilliseconds(10);
        }

        if (register == 0x4B && (value & 1) != 0)
        {
            _queue.Clear();
        }

        Signal();
    }

    /// <summary>The line is low for a pending interrupt only if that is enabled, and set to be active low.</summary>
    private void Signal() => DriveInterrupt((_registers[0x09] & 5) == 1 && (_registers[0x0A] & _registers[0x0B]) != 0);

    private void CatchUp()
    {
        for (
            ;
            IsSampling
                && Finger is { Ohms: < 3000 }
                && _queue.Count < 4 * 128
                && _sampledAt + SamplePeriod <= clock.Now;
            _sampledAt += SamplePeriod
        )
        {
            var x = Convert(Channel.X);
            var y = Convert(Channel.Y);
            foreach (var part in (ReadOnlySpan<int>)[x >> 4, (x << 4) | (y >> 8), y, 0x40])
            {
                _queue.Enqueue((byte)part);
            }
        }

        _sampledAt = _sampledAt + SamplePeriod <= clock.Now || Finger is null ? clock.Now : _sampledAt;
    }
}
