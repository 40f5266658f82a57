namespace Tft28.Ui;

/// <summary>
/// Listens to a source while its widget is on a screen, and applies the latest state on the UI thread, once a frame.
/// </summary>
internal sealed class Binding(Widget widget, Action apply) : Attachment(widget)
{
    /// <summary>The screen that has this binding in its mailbox, which keeps a fast source from filling it.</summary>
    private UiContext? _queuedOn;
    private bool _hasSourceChanged;

    /// <summary>Whether this thread is applying a binding whose source has announced nothing new.</summary>
    [field: ThreadStatic]
    public static bool IsRepeating { get; private set; }

    /// <summary>Starts listening, with the call to make at each change, and returns how to stop.</summary>
    public Func<Action, Action>? Listen { get; init; }

    private Action? StopListening { get; set; }

    public void ApplyOn(UiContext context)
    {
        // Cleared first, so that a change during the call is queued again.
        Interlocked.CompareExchange(ref _queuedOn, null, context);
        if (Context == context)
        {
            var hasChanged = Interlocked.Exchange(ref _hasSourceChanged, false);
            Apply(context, isRepeat: !hasChanged);
        }
    }

    public void Queue()
    {
        if (Context is not { } context)
        {
            return;
        }

        var wasQueuedOn = Interlocked.Exchange(ref _queuedOn, context);
        if (wasQueuedOn != context)
        {
            context.ChangedBindings.Add(this);
        }
    }

    protected override void Start(UiContext context)
    {
        StopListening = Listen?.Invoke(OnSourceChanged);

        // What an observable replays to a new subscriber is no news.
        Volatile.Write(ref _hasSourceChanged, false);
        Apply(context, isRepeat: true);
    }

    protected override void Stop(UiContext context)
    {
        var stop = StopListening;
        StopListening = null;
        stop?.Invoke();
    }

    private void OnSourceChanged()
    {
        Volatile.Write(ref _hasSourceChanged, true);
        Queue();
    }

    private void Apply(UiContext context, bool isRepeat)
    {
        var outer = IsRepeating;
        IsRepeating = isRepeat;
        try
        {
            context.Errors.Guard(Widget, apply);
        }
        finally
        {
            IsRepeating = outer;
        }
    }
}
