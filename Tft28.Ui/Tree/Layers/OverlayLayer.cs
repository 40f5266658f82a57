namespace Tft28.Ui;

/// <summary>
/// Holds the overlays: the banners one below another at the top, and the others in the room that remains.
/// </summary>
internal sealed class OverlayLayer : Scaffold
{
    /// <summary>Is there for as long as the banners are hidden.</summary>
    private Hiding? _hiding;

    /// <summary>How much of the screen the banners take.</summary>
    public int BannerHeight { get; private set; }

    public override bool FillsScreen => true;

    public IDisposable HideBanners(Action interrupted)
    {
        EndHiding();
        var hiding = new Hiding(interrupted);
        Set(ref _hiding, hiding, Affects.LayoutOnly);
        return new Lease(() =>
        {
            if (_hiding == hiding)
            {
                Set(ref _hiding, null, Affects.LayoutOnly);
            }
        });
    }

    public void EndHiding()
    {
        if (_hiding is { } hiding)
        {
            Set(ref _hiding, null, Affects.LayoutOnly);
            Context!.Errors.Guard(null, hiding.Interrupted);
        }
    }

    protected override Size Measure(Constraints limits)
    {
        var size = limits.Clamp(default);
        var wanted = 0;
        foreach (var child in Children)
        {
            if (child is Banner)
            {
                var heightLeft = Math.Max(0, (size.Height / 2) - wanted);
                wanted += MeasureChild(child, new(size.Width, size.Width, 0, heightLeft)).Height;
            }
        }

        TakeRoom(_hiding is null ? Math.Min(wanted, size.Height) : 0);
        foreach (var child in Children)
        {
            if (child is not Banner)
            {
                MeasureChild(child, Constraints.Exactly(size with { Height = size.Height - BannerHeight }));
            }
        }

        return size;
    }

    protected override void Arrange()
    {
        var top = 0;
        foreach (var child in Children)
        {
            if (child is not Banner)
            {
                ArrangeChild(child, Rect.FromEdges(0, BannerHeight, Bounds.Width, Bounds.Height));
            }
            else if (_hiding is null && child.IsVisible)
            {
                ArrangeChild(child, new(0, top, Bounds.Width, child.DesiredSize.Height));
                top += child.DesiredSize.Height;
            }
        }
    }

    private void TakeRoom(int height)
    {
        if (height != BannerHeight)
        {
            BannerHeight = height;
            Context!.RaisePagesShifting();

            // This layer keeps its size, so the root would not hear of it otherwise.
            Owner!.InvalidateLayout();
        }
    }

    private sealed class Hiding(Action interrupted)
    {
        public Action Interrupted => interrupted;
    }
}
