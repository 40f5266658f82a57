namespace Tft28.Ui;

/// <summary>Hears of the stages of the UI step, on the UI thread.</summary>
internal interface IFrameListener
{
    void OnTouchesRouted();

    /// <summary>A frame has been painted, and the flush step has not been told yet.</summary>
    void OnPainted();

    void OnPublished(TimeSpan elapsed, ReadOnlySpan<Rect> damage);

    /// <summary>The step has drawn whatever it had to.</summary>
    void OnCaughtUp();

    /// <summary>The tree has been painted into a picture that is not sent.</summary>
    void OnPaintedUnsent();
}
