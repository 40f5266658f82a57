namespace Tft28.Ui.Hal.Emulation;

/// <summary>An FT6336G: a register file behind I2C.</summary>
internal sealed class Ft6336Chip(Size resolution, Clock clock, Action<string> violate) : TouchChip
{
    private const int InterruptMode = 0xA4;
    private const int DownEvent = 0x00;
    private const int ContactEvent = 0x80;

    private readonly SensedFinger?[] _fingers = new SensedFinger?[2];
    private readonly byte[] _registers = PowerUpRegisters();
    private byte _pointer;
    private TimeSpan? _resetFell;
    private TimeSpan _readyAt;

    /// <summary>Lets a test plant what a real chip is known to report now and then.</summary>
    public Span<byte> Registers => _registers;

    public override int? I2cAddress => 0x38;

    private bool IsRunning => _resetFell is null && clock.Now >= _readyAt;

    public override void Sense(int finger, SensedFinger? sensed)
    {
        var landed = _fingers[finger] is null;
        _fingers[finger] = sensed;
        _registers.AsSpan(3, 12).Fill(0xFF);
        var count = 0;
        for (var id = 0; id < _fingers.Length; id++)
        {
            if (_fingers[id] is { } down)
            {
                var x = (int)Math.Round(down.U * (resolution.Width - 1));
                var y = (int)Math.Round(down.V * (resolution.Height - 1));
                var kind = id == finger && landed ? DownEvent : ContactEvent;
                ReadOnlySpan<byte> point =
                [
                    (byte)(kind | (x >> 8)),
                    (byte)x,
                    (byte)((id << 4) | (y >> 8)),
                    (byte)y,
                    0,
                    0,
                ];
                point.CopyTo(_registers.AsSpan(3 + (6 * count++)));
            }
        }

        _registers[2] = (byte)count;
        var pulses = _registers[InterruptMode] != 0;
        DriveInterrupt(IsRunning && (pulses || count > 0));
        DriveInterrupt(IsRunning && !pulses && count > 0);
    }

    public void SetReset(bool high)
    {
        if (!high)
        {
            _resetFell ??= clock.Now;
            _registers[InterruptMode] = 1;
            DriveInterrupt(false);
        }
        else if (_resetFell is { } fell)
        {
            if (clock.Now - fell < TimeSpan.FromMilliseconds(5))
            {
                violate("The FT6336's reset pulse was shorter than 5 ms.");
            }

            _resetFell = null;
            _readyAt = clock.Now + TimeSpan.FromMilliseconds(300);
        }
    }

    public override void TransferI2c(ReadOnlySpan<byte> data, Span<byte> answer)
    {
        if (!IsRunning)
        {
            violate("The FT6336 was addressed in reset, or within 300 ms of one.");
            throw new IOException("The FT6336 did not acknowledge.");
        }

        Readings += answer.IsEmpty ? 0 : 1;
        _pointer = data.IsEmpty ? _pointer : data[0];
        foreach (var value in data[Math.Min(1, data.Length)..])
        {
            if (_pointer is not (0x00 or (>= 0x80 and <= 0x96) or InterruptMode or 0xA5))
            {
                violate($"The FT6336's register {_pointer:X2} cannot be written.");
            }

            _registers[_pointer] = value;
            _pointer++;
        }

        for (var i = 0; i < answer.Length; i++)
        {
            answer[i] = _registers[_pointer];
            _pointer++;
        }
    }

    private static byte[] PowerUpRegisters()
    {
        var registers = new byte[256];
        registers.AsSpan(3, 12).Fill(0xFF);
        registers[0xA3] = 0x64;
        registers[InterruptMode] = 1;
        registers[0xA6] = 0x11;
        registers[0xA8] = 0x11;
        return registers;
    }
}
