using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>The flusher's copy of the panel's memory in one rotation, with what it needs to bring the panel up to date.</summary>
internal sealed class Shadow
{
    private readonly Picture _picture;
    private readonly WindowPlanner _planner;
    private readonly byte[] _wire;

    public Shadow(Size size, PixelFormat format, Rotation rotation)
    {
        (_picture, _planner, Rotation) = (new Picture(size, format), new WindowPlanner(size), rotation);
        _wire = new byte[size.Width * size.Height * _picture.WireBytesPerPixel];
    }

    public Rotation Rotation { get; }

    /// <summary>False until the panel is known to hold what the shadow does, and again after a failure.</summary>
    public bool IsKnown { get; set; }

    public void Sync(Picture latest, ReadOnlySpan<Rect> damage)
    {
        foreach (var area in IsKnown ? damage : [new Rect(_picture.Size)])
        {
            _picture.Sync(latest, area, _planner.Changed);
        }
    }

    public void WriteChanges(IDisplay display)
    {
        if (!IsKnown)
        {
            _planner.Changed.Clear();
            display.Rotate(Rotation);
        }

        foreach (var window in IsKnown ? _planner.Plan(display.Cost) : [new Rect(_picture.Size)])
        {
            display.Write(window, _picture.Read(window, _wire));
        }

        IsKnown = true;
    }
}
