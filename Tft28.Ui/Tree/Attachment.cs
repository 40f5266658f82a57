namespace Tft28.Ui;

/// <summary>
/// Something of a widget's that runs only while the widget is on a screen, so that nothing keeps a closed page alive.
/// </summary>
internal abstract class Attachment(Widget widget) : IDisposable
{
    private bool _isDisposed;

    public Widget Widget => widget;

    protected UiContext? Context { get; private set; }

    public void Follow(UiContext? context)
    {
        context = _isDisposed ? null : context;
        if (context == Context)
        {
            return;
        }

        if (Context is { } old)
        {
            Context = null;
            old.Errors.Guard(widget, () => Stop(old));
        }

        Context = context;
        context?.Errors.Guard(widget, () => Start(context));
    }

    public void Dispose()
    {
        WidgetAttachments.Remove(this);
        _isDisposed = true;
        Follow(null);
    }

    protected abstract void Start(UiContext context);

    protected abstract void Stop(UiContext context);
}
