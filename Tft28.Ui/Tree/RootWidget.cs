namespace Tft28.Ui;

/// <summary>The top of a screen's tree: the theme's background, with the content over all of it.</summary>
internal sealed class RootWidget : Widget
{
    public RootWidget(Screen screen)
    {
        ClipsChildren = true;
        Join(screen);
    }

    public Widget? Content
    {
        get => ChildSpan is [var content] ? content : null;
        set => ChildWidgets.SetSingle(value);
    }

    protected override Rect OpaqueBounds => LocalBounds;

    public override string ToString() => "the screen";

    protected override void Paint(Painter painter) => painter.FillRect(LocalBounds, Theme.Background with { A = 255 });
}
