namespace Tft28.Ui.Widgets;

/// <summary>The digits of a PIN as it is typed. They are never a string, which could not be wiped.</summary>
internal sealed class PinBuffer
{
    public const int Capacity = 16;

    private readonly char[] _digits = new char[Capacity];

    public int Length { get; private set; }

    public void Add(char digit)
    {
        _digits[Length] = digit;
        Length++;
    }

    public void RemoveLast()
    {
        Length--;
        _digits[Length] = '\0';
    }

    /// <summary>A copy, which the caller must wipe.</summary>
    public char[] ToArray() => _digits[..Length];

    public void Wipe()
    {
        Array.Clear(_digits);
        Length = 0;
    }
}
