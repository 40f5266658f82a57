namespace Tft28.Ui.Hal.Emulation;

/// <summary>A TSC2007: a command starts a conversion, and a later read fetches it.</summary>
internal sealed class Tsc2007Chip(Clock clock, Action<string> violate) : ResistiveChip
{
    private byte _command;
    private int _result;
    private TimeSpan _readyAt;

    public override int? I2cAddress => 0x48;

    public override void Sense(int finger, SensedFinger? sensed)
    {
        base.Sense(finger, sensed);
        Signal();
    }

    public override void TransferI2c(ReadOnlySpan<byte> data, Span<byte> answer)
    {
        if (data is [var command])
        {
            Readings += command >> 4 == 0xC && command != _command ? 1 : 0;
            _result = Convert(
                (command >> 4) switch
                {
                    0xC => Channel.X,
                    0xD => Channel.Y,
                    0xE => Channel.Z1,
                    0xF => Channel.Z2,
                    _ => Channel.Other,
                }
            );
            _command = command;
            _readyAt = clock.Now + TimeSpan.FromMilliseconds(0.5);
            Signal();
        }

        if (data.Length > 1 || answer.Length is not (0 or 2) || (!answer.IsEmpty && clock.Now < _readyAt))
        {
            violate("The TSC2007 takes one command byte, and answers two bytes no sooner than 0.5 ms later.");
        }
        else if (!answer.IsEmpty)
        {
            answer[0] = (byte)(_result >> 4);
            answer[1] = (byte)(_result << 4);
        }
    }

    /// <summary>The pen interrupt works only while the converter is powered down.</summary>
    private void Signal() => DriveInterrupt(Finger is not null && (_command & 0x0C) == 0);
}
