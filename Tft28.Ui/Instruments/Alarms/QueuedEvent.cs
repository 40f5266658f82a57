namespace Tft28.Ui;

/// <summary>
/// An event whose raiser never waits for a handler. Each handler has a queue of its own, so it gets the events in
/// order and one at a time, and one that blocks holds up no other.
/// </summary>
/// <param name="context">Runs the handlers.</param>
/// <param name="merges">Whether one waiting event stands for all later ones, as for a changed property.</param>
internal sealed class QueuedEvent<TArgs>(HandlerContext context, bool merges = false)
{
    /// <summary>Bounds the memory behind a handler that never returns.</summary>
    private const int MaxWaiting = 10_000;

    private readonly Lock _gate = new();
    private readonly List<Listener> _listeners = [];
    private readonly Queue<Listener> _toStart = [];

    /// <param name="handler">What <see cref="Remove"/> finds the listener by.</param>
    /// <param name="call">Calls that handler.</param>
    public void Add(Delegate? handler, Action<TArgs> call)
    {
        if (handler is null)
        {
            return;
        }

        lock (_gate)
        {
            _listeners.Add(new Listener(handler, call));
        }
    }

    /// <summary>The handler still gets the events that came before.</summary>
    public void Remove(Delegate? handler)
    {
        lock (_gate)
        {
            var index = _listeners.FindLastIndex(listener => listener.Handler == handler);
            if (index >= 0)
            {
                _listeners.RemoveAt(index);
            }
        }
    }

    /// <summary>Fixes an event's place in the order. Call it under the lock that orders the changes.</summary>
    public void Enqueue(TArgs args)
    {
        lock (_gate)
        {
            foreach (var listener in _listeners)
            {
                Enqueue(listener, args);
            }
        }
    }

    /// <summary>
    /// Starts the handlers that have events waiting. Call it outside every lock: a fake clock runs them at once.
    /// </summary>
    public void Deliver()
    {
        var listener = TakeNextToStart();
        while (listener is not null)
        {
            context.Post(state => Drain((Listener)state!), listener);
            context.OperationCompleted();
            listener = TakeNextToStart();
        }
    }

    private void Enqueue(Listener listener, TArgs args)
    {
        if (merges)
        {
            listener.Waiting.Clear();
        }
        else if (listener.Waiting.Count == MaxWaiting)
        {
            listener.Waiting.Dequeue();
            listener.Missed++;
        }

        listener.Waiting.Enqueue(args);
        if (!listener.IsBusy)
        {
            // Counted from here, so that a flush also waits for what another thread is about to start.
            context.OperationStarted();
            listener.IsBusy = true;
            _toStart.Enqueue(listener);
        }
    }

    private Listener? TakeNextToStart()
    {
        lock (_gate)
        {
            return _toStart.Count > 0 ? _toStart.Dequeue() : null;
        }
    }

    private void Drain(Listener listener)
    {
        while (true)
        {
            TArgs args;
            long missed;
            lock (_gate)
            {
                if (listener.Waiting.Count == 0)
                {
                    listener.IsBusy = false;
                    return;
                }

                args = listener.Waiting.Dequeue();
                missed = listener.Missed;
                listener.Missed = 0;
            }

            if (missed > 0)
            {
                context.Report($"fell {MaxWaiting} events behind, and missed {missed} events. Make it faster");
            }

            context.Run(() => listener.Call(args));
        }
    }

    private sealed class Listener(Delegate handler, Action<TArgs> call)
    {
        public Delegate Handler => handler;

        public Action<TArgs> Call => call;

        public Queue<TArgs> Waiting { get; } = [];

        public long Missed { get; set; }

        public bool IsBusy { get; set; }
    }
}
