namespace Tft28.Ui;

/// <summary>A clip of a <see cref="Painter"/>, which lasts until this is disposed of.</summary>
public readonly ref struct ClipScope : IDisposable
{
    private readonly PaintRegion? _region;
    private readonly Rect _outer;

    internal ClipScope(PaintRegion region, Rect outer)
    {
        _region = region;
        _outer = outer;
    }

    /// <summary>Goes back to the clip before.</summary>
    public void Dispose() => _region?.ClipTo(_outer);
}
