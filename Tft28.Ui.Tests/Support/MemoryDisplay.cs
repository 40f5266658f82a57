namespace Tft28.Ui.Tests;

/// <summary>A user's own display: it keeps the bytes that it is written.</summary>
internal sealed class MemoryDisplay(Size size, PixelFormat format = PixelFormat.Rgb565) : IDisplay
{
    private readonly int _depth = format == PixelFormat.Rgb565 ? 2 : 3;
    private readonly byte[] _memory = new byte[size.Width * size.Height * 3];

    public Size Size => size;

    public PixelFormat Format => format;

    public Action BeforeWrite { get; set; }

    public int Presents { get; private set; }

    public bool IsOpen { get; private set; }

    public byte[] this[int x, int y] => _memory.AsSpan(((y * size.Width) + x) * _depth, _depth).ToArray();

    public void Open() => IsOpen = true;

    public void Write(Rect window, ReadOnlySpan<byte> pixels)
    {
        BeforeWrite?.Invoke();
        Assert.Equal(window.Area * _depth, pixels.Length);
        for (var row = 0; row < window.Height; row++)
        {
            pixels
                .Slice(row * window.Width * _depth, window.Width * _depth)
                .CopyTo(_memory.AsSpan((((window.Y + row) * size.Width) + window.X) * _depth));
        }
    }

    public void Present() => Presents++;

    public void Close() => IsOpen = false;
}
