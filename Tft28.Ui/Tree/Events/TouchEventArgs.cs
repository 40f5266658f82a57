using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// One finger's touch, as it bubbles from the widget under it to the top. It is reused: do not keep it.
/// </summary>
public sealed class TouchEventArgs : EventArgs
{
    private readonly Action<Widget> _capture;

    internal TouchEventArgs(Action<Widget> capture) => _capture = capture;

    /// <summary>0 or 1.</summary>
    public int Finger => Contact.Finger;

    /// <summary>Where the finger is, in the coordinates of the widget whose handler runs.</summary>
    public Point Position => Receiver!.PointFromScreen(ScreenPosition);

    /// <summary>Where the finger is on the screen.</summary>
    public Point ScreenPosition => Contact.Position;

    /// <summary>The sensor's reading behind the position.</summary>
    public Point Raw => Contact.Raw;

    /// <summary>At <see cref="Widget.TouchEnd"/>: whether the touch is void, and so must not act.</summary>
    public bool IsCancelled { get; internal set; }

    /// <summary>
    /// Set it at <see cref="Widget.TouchDown"/> to keep the touch from the widget's ancestors and their gestures.
    /// </summary>
    public bool Handled { get; set; }

    internal TouchContact Contact { get; set; }

    internal Widget? Receiver { get; set; }

    /// <summary>
    /// Takes the finger for this widget's handlers alone. Every other widget and every gesture gets a cancel.
    /// </summary>
    public void Capture() => _capture(Receiver!);
}
