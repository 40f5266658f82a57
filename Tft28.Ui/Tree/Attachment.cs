namespace Tft28.Ui;

/// <summary>
/// Something of a widget's that runs only while the widget is on a screen, so that nothing keeps a closed page alive.
/// </summary>
internal abstract class Attachment(Widget widget) : IDisposable
{
    private bool _isDisposed;

    public Widget Widget => widget;

    protected Screen? Screen { get; private set; }

    public void Follow(Screen? screen)
    {
        screen = _isDisposed ? null : screen;
        if (screen == Screen)
        {
            return;
        }

        if (Screen is { } old)
        {
            Screen = null;
            old.Errors.Guard(widget, () => Stop(old));
        }

        Screen = screen;
        screen?.Errors.Guard(widget, () => Start(screen));
    }

    public void Dispose()
    {
        widget.Drop(this);
        _isDisposed = true;
        Follow(null);
    }

    protected abstract void Start(Screen screen);

    protected abstract void Stop(Screen screen);
}
