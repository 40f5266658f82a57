using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// One finger from its landing to its lift: the widgets that hear of it, and the delivery of its events to them.
/// </summary>
internal sealed class Touch
{
    private readonly UiContext _context;
    private readonly GestureArena _arena;
    private readonly TouchEventArgs _args;

    /// <summary>Those that got the down and are still owed an end, from the target up.</summary>
    private readonly List<Widget> _listeners = [];
    private readonly List<Widget> _round = [];

    public Touch(UiContext context, GestureArena arena)
    {
        _context = context;
        _arena = arena;
        _args = new TouchEventArgs(CaptureBy);
    }

    public bool IsCaptured { get; private set; }

    /// <summary>The widgets that the down reached.</summary>
    public IReadOnlyList<Widget> Listeners => _listeners;

    public void Begin(TouchContact contact, List<Widget> path)
    {
        _args.Contact = contact;
        IsCaptured = false;
        _args.Handled = false;
        foreach (var widget in path)
        {
            if (!_args.Handled && !IsCaptured && widget.CanTakeInputOn(_context) && !widget.NeedsLogIn)
            {
                _listeners.Add(widget);
                Raise(widget, TouchPhase.Down);
            }
        }
    }

    public void Continue(TouchContact contact)
    {
        _args.Contact = contact;
        _round.AddRange(_listeners);
        foreach (var widget in _round)
        {
            // An earlier handler may have cancelled it.
            if (!_listeners.Contains(widget))
            {
                continue;
            }

            if (contact.Phase != TouchPhase.Move)
            {
                _listeners.Remove(widget);
            }

            Raise(widget, contact.Phase);
        }

        _round.Clear();
    }

    private void CaptureBy(Widget captor)
    {
        if (_listeners.Contains(captor))
        {
            IsCaptured = true;
            _arena.Withdraw(_args.Contact.Finger);
            Cancel(widget => widget != captor);
        }
    }

    public void Cancel(Predicate<Widget> which)
    {
        while (_listeners.Find(which) is { } widget)
        {
            _listeners.Remove(widget);
            Raise(widget, TouchPhase.Cancel);
        }
    }

    private void Raise(Widget widget, TouchPhase phase)
    {
        // A handler can cause a cancel for another widget, so calls nest.
        var outerReceiver = _args.Receiver;
        var outerIsCancelled = _args.IsCancelled;
        _args.Receiver = widget;
        _args.IsCancelled = phase == TouchPhase.Cancel;
        try
        {
            using var scope = WorkGroup.Enter(widget.Work);
            widget.HandlerOf(phase)?.Invoke(widget, _args);
        }
        catch (Exception error)
        {
            _context.Errors.Report(error, widget);
        }

        _args.Receiver = outerReceiver;
        _args.IsCancelled = outerIsCancelled;
    }
}
