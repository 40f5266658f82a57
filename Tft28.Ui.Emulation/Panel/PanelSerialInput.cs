namespace Tft28.Ui.Hal.Emulation;

/// <summary>
/// The controller's side of 4-line and 3-line SPI. Each call is one transfer, with the chip selected throughout.
/// </summary>
internal sealed class PanelSerialInput(PanelChip chip, PanelModel model, Action<string> violate)
{
    private const int FastestReadHz = 6_666_667;

    /// <summary>Whether the panel's output reaches the host.</summary>
    public bool HasReadWire { get; set; } = model.HasSerialOutput;

    public void ReceiveBytes(bool isData, ReadOnlySpan<byte> bytes, Span<byte> answer, int clockHz)
    {
        for (var i = isData ? chip.ReceivePixels(bytes) : 0; i < bytes.Length; i++)
        {
            if (Receive(isData, bytes[i]))
            {
                Answer(8 * (i + 1), 8 * bytes.Length, answer, clockHz);
                return;
            }
        }
    }

    public void ReceiveWords(ReadOnlySpan<byte> bytes, Span<byte> answer, int clockHz)
    {
        var bit = 0;
        for (; bit + 9 <= 8 * bytes.Length; bit += 9)
        {
            var word = ((bytes[bit / 8] << 8) | bytes[(bit / 8) + 1]) >> (7 - (bit % 8));
            if (Receive((word & 0x100) != 0, (byte)word))
            {
                Answer(bit + 9, 8 * bytes.Length, answer, clockHz);
                return;
            }
        }

        if (bit != 8 * bytes.Length)
        {
            violate($"A 3-line transfer of {bytes.Length} bytes ended in the middle of a word.");
        }
    }

    /// <returns>Whether the panel now has the word, until it is deselected.</returns>
    private bool Receive(bool isData, byte value)
    {
        if (isData)
        {
            chip.ReceiveData(value);
            return false;
        }

        chip.ReceiveCommand(value);
        return chip.AnswerLength > 0;
    }

    private void Answer(int fromBit, int endBit, Span<byte> answer, int clockHz)
    {
        if (fromBit == endBit)
        {
            violate("The chip select rose between a read command and its answer.");
        }
        else if (clockHz > FastestReadHz)
        {
            violate($"The panel was read at {clockHz} Hz; it allows {FastestReadHz}.");
        }

        fromBit +=
            chip.IsReadingMemory ? model.ReadDummyBits
            : chip.AnswerLength > 1 ? 1
            : 0;
        for (int bit = fromBit, value = 0; HasReadWire && bit < 8 * answer.Length; bit++, value <<= 1)
        {
            value = (bit - fromBit) % 8 == 0 ? chip.Answer() : value;
            answer[bit / 8] |= (byte)((value & 0x80) >> (bit % 8));
        }
    }
}
