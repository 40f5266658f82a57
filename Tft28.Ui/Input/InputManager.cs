using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Connects a screen's input devices to the routers, and cancels presses across all of them.</summary>
internal sealed class InputManager
{
    private readonly UiContext _context;
    private readonly PresentedFrame _glass;
    private readonly Predicate<Widget> _isUnreachable;
    private readonly List<IInputSource> _sources = [];

    public InputManager(
        UiContext context,
        RootWidget root,
        IKeyScope pages,
        PresentedFrame glass,
        UserActivity activity,
        ILogger logger
    )
    {
        _context = context;
        _glass = glass;
        _isUnreachable = widget => !widget.CanTakeInputOn(context);
        Activity = activity;
        Focus = new FocusManager(context, root, pages);
        Touches = new TouchRouter(context, root, glass, activity, Focus);
        Arbiter = new TouchArbiter(Touches);

        var delivery = new KeyDelivery(context, root, pages, Focus, Feedback);
        Keys = new KeyRouter(
            context,
            root,
            pages,
            glass,
            activity,
            Focus,
            Touches.DoubleTaps,
            delivery,
            Feedback,
            logger
        );
        delivery.BackRequested += () => BackRequested?.Invoke();

        context.ReachabilityChanged += () => Cancel(_isUnreachable);
        context.RevealRequested += Focus.Reveal;
        glass.Darkened += PostCancelAll;
    }

    /// <summary>Raised by the touch step, before the contact is handed to the UI thread.</summary>
    public event Action<TouchContact>? ContactRead;

    /// <summary>No widget has handled the Back key.</summary>
    public event Action? BackRequested;

    public UserActivity Activity { get; }

    public InputFeedback Feedback { get; } = new();

    public FocusManager Focus { get; }

    public TouchRouter Touches { get; }

    public TouchArbiter Arbiter { get; }

    public KeyRouter Keys { get; }

    public TouchReader? TouchReader { get; private set; }

    /// <summary>The keys, knobs and scanners.</summary>
    public IReadOnlyList<IInputSource> Sources => _sources;

    public bool HasArrivals => Touches.HasArrivals || Keys.HasArrivals;

    public void UseTouch(TouchReader reader, TouchKind kind)
    {
        TouchReader = reader;
        Touches.Adapt(kind);
        reader.Contact += OnContact;
    }

    public void AddSource(IInputSource source)
    {
        source.Input += Keys.Receive;
        _sources.Add(source);
    }

    /// <summary>Cancels for every finger and key.</summary>
    public void CancelAll() => Cancel(static _ => true);

    /// <summary>As <see cref="CancelAll"/>, but any thread may call it.</summary>
    public void PostCancelAll() => _context.Dispatcher.Post(CancelAll);

    /// <summary>Cancels the presses on widgets that have been locked, and takes the focus from such a one.</summary>
    public void CancelLocked()
    {
        Touches.Cancel(static widget => widget.NeedsLogIn);
        Keys.Cancel(static widget => widget.NeedsLogIn);
        if (Focus.Current is { NeedsLogIn: true })
        {
            Focus.Set(null);
        }
    }

    /// <summary>A frame may have put a dialog or a new layout under a finger, or hidden the focus.</summary>
    public void AfterFrame()
    {
        Touches.DropCovered();
        Focus.DropIfUnreachable();
    }

    private void Cancel(Predicate<Widget> which)
    {
        Touches.Cancel(which);
        Focus.DropIfUnreachable();
        Keys.Cancel(which);
    }

    private void OnContact(TouchContact contact)
    {
        ContactRead?.Invoke(contact);
        Arbiter.Receive(null, contact, _glass.Frame);
    }
}
