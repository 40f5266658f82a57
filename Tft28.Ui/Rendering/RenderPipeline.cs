using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// The passes of a frame, in their order: layout, damage, paint, and the hand-over to the flush step.
/// </summary>
internal sealed class RenderPipeline(UiContext context, RootWidget root, LatestFrame latest, Size glassSize)
    : IDisposable
{
    private readonly LayoutPass _layoutPass = new(context);
    private readonly DamagePass _damagePass = new(context, root);
    private readonly Compositor _compositor = new(context);
    private Surface? _surface;

    /// <summary>The size of the display before it is turned.</summary>
    public Size GlassSize
    {
        get;
        set
        {
            field = value;
            Themes.Fit(value);
            root.LayOutAfresh();
        }
    } = glassSize;

    public ThemeFitter Themes { get; } = new(context, root);

    public Rotation Rotation
    {
        get;
        set
        {
            field = value;
            context.Wiper.Cut();
            context.Damage.IsSideways = value is Rotation.Clockwise90 or Rotation.Clockwise270;
        }
    }

    /// <summary>The size of the turned picture.</summary>
    public Size Size => GlassSize.Turn(Rotation);

    public PixelFormat Format => latest.Format;

    public bool HasWork =>
        !root.IsArranged || context.Layout.HasWork || context.Damage.HasWork || context.Wiper.HasWork;

    /// <summary>The areas that the frame in progress paints.</summary>
    public ReadOnlySpan<Rect> DamagedAreas => context.Damage.Region.Rects;

    /// <summary>Lays out the whole tree, if it is new or has been invalidated as a whole.</summary>
    public void LayOutRootIfNeeded()
    {
        if (!root.IsArranged)
        {
            // Earlier damage may lie outside a picture that has turned since. The root damages everything anyway.
            context.Damage.Region.Clear();
            WidgetLayout.LayOutRoot(root, Size);
        }
    }

    /// <summary>Lays out what is marked, and works out what that damages.</summary>
    public void UpdateGeometry()
    {
        _layoutPass.Run();
        _damagePass.Run();
    }

    public void Paint()
    {
        if (_surface?.Size != Size)
        {
            _surface?.Dispose();
            _surface = new Surface(Size);
        }

        if (latest.Picture?.Size != Size)
        {
            // There are no old pixels to keep.
            context.Wiper.Cut();
        }

        context.Wiper.Advance();
        PaintInto(_surface, DamagedAreas, skipsHidden: true);
    }

    /// <summary>Hands what <see cref="Paint"/> drew to the flush step.</summary>
    public void Publish()
    {
        var (area, by) = context.Damage.TakeMotion();
        latest.Publish(_surface!, Rotation, DamagedAreas, new Motion(area, by));
        context.FrameCount = latest.Number;
    }

    public void EndFrame() => context.Damage.Clear();

    /// <summary>Ends a frame in which nothing turned out to need painting.</summary>
    public void SkipFrame() => context.Damage.TakeMotion();

    /// <summary>Has the next frame trust nothing that earlier ones left behind.</summary>
    public void InvalidateAll()
    {
        context.Caches.Discard();
        root.DiscardLayout();
    }

    /// <summary>Paints the whole tree into a new picture that is not sent, and drops the marks for a frame.</summary>
    public uint[] PaintUnsent()
    {
        context.Damage.Clear();
        context.Damage.Unsettled.ForgetAfter(context.FrameCount);
        using var surface = new Surface(Size);
        PaintInto(surface, [new Rect(surface.Size)], skipsHidden: false);
        return surface.Pixels.ToArray();
    }

    public void Dispose()
    {
        _surface?.Dispose();
        context.Caches.Dispose();
    }

    private void PaintInto(Surface surface, ReadOnlySpan<Rect> areas, bool skipsHidden)
    {
        context.IsPainting = true;
        try
        {
            _compositor.Paint(root, surface, Format, areas, skipsHidden);
            if (context.Wiper.IsRunning)
            {
                WipePass.Run(context, surface, areas, latest.Picture!);
            }
        }
        finally
        {
            context.IsPainting = false;
        }
    }
}
