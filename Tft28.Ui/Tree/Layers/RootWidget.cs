namespace Tft28.Ui;

/// <summary>The top of a screen's tree: the theme's background, and the layers over all of it.</summary>
internal sealed class RootWidget : Scaffold
{
    public RootWidget()
    {
        ClipsChildren = true;
        Children.Add(Pages);
        Children.Add(Modals);
        Children.Add(Shield);
        Children.Add(Overlays);
    }

    public PageLayer Pages { get; } = new();

    public PageLayer Modals { get; } = new();

    /// <summary>
    /// Takes the touches during a transition, so that a double tap cannot press what slides under the finger.
    /// </summary>
    public Scaffold Shield { get; } = new TouchShield { IsVisible = false };

    public OverlayLayer Overlays { get; } = new();

    /// <summary>The pages lie inside the shell, so that it hears of their touches and keys.</summary>
    public Shell? Shell
    {
        get;
        set
        {
            if (field == value)
            {
                return;
            }

            if (value is not null)
            {
                TreeRules.RequireCanAdopt(this, value);
            }

            var old = field;
            field = value;
            old?.Release(Pages);
            Children.Remove(old ?? (Widget)Pages);
            Pages.IsInert = false;
            value?.Hold(Pages);
            Children.Insert(0, value ?? (Widget)Pages);
        }
    }

    /// <summary>Whether a secret is in the tree, or in old pixels that a wipe has yet to pass.</summary>
    public bool ShowsSecret => this.HoldsShownSecret() || Context?.Wiper.MayShowSecret == true;

    protected override Rect PaintBounds => LocalBounds;

    protected override Rect OpaqueBounds => LocalBounds;

    /// <summary>Whether a secret is on show. A widget that fails to describe itself may be a secret one.</summary>
    public bool MayShowSecret()
    {
        var showsSecret = true;
        Context!.Errors.Guard(null, () => showsSecret = ShowsSecret);
        return showsSecret;
    }

    /// <summary>Lays everything out anew, after a change of the theme, the language or the picture's size.</summary>
    public void LayOutAfresh()
    {
        Pages.RestorePages();
        Modals.RestorePages();
        DiscardLayout();
    }

    protected override Size Measure(Constraints limits)
    {
        var size = limits.Clamp(default);
        MeasureChild(Overlays, Constraints.Exactly(size));
        Pages.LostHeight = Overlays.BannerHeight;
        Modals.LostHeight = Overlays.BannerHeight;
        foreach (var layer in Children)
        {
            MeasureChild(layer, Constraints.Exactly(RoomOf(layer, size).Size));
        }

        return size;
    }

    protected override void Arrange()
    {
        foreach (var layer in Children)
        {
            ArrangeChild(layer, RoomOf(layer, Bounds.Size));
        }
    }

    protected override void Paint(Painter painter) => painter.FillRect(LocalBounds, Theme.Background with { A = 255 });

    private Rect RoomOf(Widget layer, Size size) =>
        Rect.FromEdges(0, layer is Scaffold { FillsScreen: true } ? 0 : Overlays.BannerHeight, size.Width, size.Height);

    private sealed class TouchShield : Scaffold
    {
        protected override bool BlocksTouch => true;
    }
}
