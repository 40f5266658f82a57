namespace Tft28.Ui;

/// <summary>The top of a screen's tree: the theme's background, and the layers over all of it.</summary>
internal sealed class RootWidget : Scaffold
{
    public RootWidget(Screen screen)
    {
        ClipsChildren = true;
        Array.ForEach([Pages, Modals, Shield, Overlays], Children.Add);
        Join(screen);
    }

    public Scaffold Pages { get; } = new() { ClipsChildren = true };

    public Scaffold Modals { get; } = new();

    /// <summary>Takes the touches during a transition, so that a double tap cannot press what slides under the finger.</summary>
    public Scaffold Shield { get; } = new TouchShield { IsVisible = false };

    public Scaffold Overlays { get; } = new();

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
                RequireCanAdopt(value);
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

    protected override Rect PaintBounds => LocalBounds;

    protected override Rect OpaqueBounds => LocalBounds;

    protected override void Paint(Painter painter) => painter.FillRect(LocalBounds, Theme.Background with { A = 255 });

    private sealed class TouchShield : Scaffold
    {
        protected override bool BlocksTouch => true;
    }
}
