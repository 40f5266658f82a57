namespace Tft28.Ui;

/// <summary>Listens to a source while its widget is on a screen, and applies the latest state on the UI thread, once a frame.</summary>
internal sealed class Binding(Widget widget, Action apply) : Attachment(widget)
{
    /// <summary>The screen that has this binding in its mailbox, which keeps a fast source from filling it.</summary>
    private Screen? _queuedOn;

    /// <summary>Starts listening, with the call to make at each change, and returns how to stop.</summary>
    public Func<Action, Action>? Listen { get; init; }

    private Action? StopListening { get; set; }

    public void ApplyOn(Screen screen)
    {
        // Cleared first, so that a change during the call is queued again.
        Interlocked.CompareExchange(ref _queuedOn, null, screen);
        if (Screen == screen)
        {
            screen.Errors.Guard(Widget, apply);
        }
    }

    public void Queue()
    {
        if (Screen is { } screen && Interlocked.Exchange(ref _queuedOn, screen) != screen)
        {
            screen.ChangedBindings.Add(this);
        }
    }

    protected override void Start(Screen screen)
    {
        StopListening = Listen?.Invoke(Queue);
        apply();
    }

    protected override void Stop(Screen screen)
    {
        var stop = StopListening;
        StopListening = null;
        stop?.Invoke();
    }
}
