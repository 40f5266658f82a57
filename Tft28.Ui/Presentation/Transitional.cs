namespace Tft28.Ui;

// Joins the callers to the painter's and the flusher's interfaces, until they use those themselves.
public abstract partial class Widget : IPaintOwner
{
    Size IPaintOwner.PaintedSize => Drawn.Bounds.Size;
}

public sealed partial class Painter
{
    internal TextProbe? Survey
    {
        init => Interceptor = value is null ? null : new ProbeAdapter(value);
    }

    /// <inheritdoc cref="TextLayoutPainting.DrawText"/>
    public void DrawText(TextLayout text, Brush brush) => TextLayoutPainting.DrawText(this, text, brush);

    private sealed class ProbeAdapter(TextProbe probe) : ITextInterceptor
    {
        public void Draw(Painter painter, Widget widget, TextLayout text, Brush brush) =>
            probe.Draw(painter, widget, text, brush);
    }
}

internal sealed partial class Observation : IFlushListener;

internal sealed partial class Flusher
{
    public Observation? Observation
    {
        get => (Observation?)Listener;
        set => Listener = value;
    }
}
