namespace Tft28.Ui;

/// <summary>A clip of a <see cref="Painter"/>, which lasts until this is disposed of.</summary>
public readonly ref struct ClipScope : IDisposable
{
    private readonly Painter? _painter;
    private readonly Rect _outer;

    internal ClipScope(Painter painter, Rect outer)
    {
        _painter = painter;
        _outer = outer;
    }

    /// <summary>Goes back to the clip before.</summary>
    public void Dispose() => _painter?.NarrowTo(_outer);
}
