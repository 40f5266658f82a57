using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// What the widgets of one screen share: the UI thread, the theme and language, and the marks for the next frame. It
/// knows nothing of rendering, input or navigation, which read its marks and listen to its events.
/// </summary>
internal sealed class UiContext
{
    /// <param name="clock">The source of all time.</param>
    /// <param name="errors">Takes the application's exceptions.</param>
    /// <param name="dispatcher">Brings work to the UI thread.</param>
    /// <param name="stop">Says whether the screen is stopping.</param>
    /// <param name="isLit">Says whether the display is awake and lit, since animations rest otherwise.</param>
    /// <param name="root">The top of the tree.</param>
    /// <param name="speed">Says what the bus can carry.</param>
    public UiContext(
        Clock clock,
        ErrorPolicy errors,
        Dispatcher dispatcher,
        StopSignal stop,
        Func<bool> isLit,
        RootWidget root,
        DisplaySpeed speed
    )
    {
        Clock = clock;
        Errors = errors;
        Dispatcher = dispatcher;
        Stop = stop;
        Access = new AccessState(dispatcher, clock);
        Deadlines = new DeadlineQueue(errors);
        ChangedBindings = new Mailbox<Binding>(dispatcher.Wake);
        Animator = new Animator(this, isLit);
        Damage = new DamageTracker(this);
        Budget = new MotionBudget(this, root, speed);
        Wiper = new Wiper(this, root);

        // A banner may bring an alarm, which must not wait.
        PagesShifting += Wiper.Cut;
    }

    /// <summary>A widget has been hidden, disabled, covered or removed, perhaps under a finger or a key.</summary>
    public event Action? ReachabilityChanged;

    /// <summary>A widget wants to be scrolled into view.</summary>
    public event Action<Widget>? RevealRequested;

    /// <summary>A banner is about to move the pages. The footprints are still those of the last frame.</summary>
    public event Action? PagesShifting;

    public Clock Clock { get; }

    public ErrorPolicy Errors { get; }

    public Dispatcher Dispatcher { get; }

    public StopSignal Stop { get; }

    public AccessState Access { get; }

    public DeadlineQueue Deadlines { get; }

    public Animator Animator { get; }

    public Mailbox<Binding> ChangedBindings { get; }

    public LayoutQueue Layout { get; } = new();

    public DamageTracker Damage { get; }

    public MotionBudget Budget { get; }

    public Wiper Wiper { get; }

    public RenderCaches Caches { get; } = new();

    public Theme Theme { get; set; } = Theme.Dark;

    public required Translator Translator { get; set; }

    public Action<InputChange>? ReportInput { get; init; }

    /// <summary>The widget that keys go to first. Only the focus manager sets it.</summary>
    public Widget? Focus { get; set; }

    /// <summary>How many frames have been drawn. Only the render pipeline sets it.</summary>
    public long FrameCount { get; set; }

    /// <summary>Whether a frame is being painted. Only the render pipeline sets it.</summary>
    public bool IsPainting { get; set; }

    /// <summary>Null while nobody observes, so that each place that reports to it costs one comparison.</summary>
    public IRepaintListener? RepaintListener { get; set; }

    /// <summary>Set only while a probe paints the screen.</summary>
    public ITextInterceptor? TextInterceptor { get; set; }

    public void RaiseReachabilityChanged() => ReachabilityChanged?.Invoke();

    public void RaiseRevealRequested(Widget widget) => RevealRequested?.Invoke(widget);

    public void RaisePagesShifting() => PagesShifting?.Invoke();

    /// <summary>Throws unless the caller may change the tree now.</summary>
    public void VerifyAccess(Widget widget, string member)
    {
        if (!Dispatcher.HasAccess)
        {
            // Not the widget's ToString, which would read its state from the wrong thread.
            var owner = widget is Scaffold ? "the screen" : widget.GetType().Name;
            throw new InvalidOperationException(
                $"Cannot change {member} of {owner} from this thread: it belongs to the UI thread. "
                    + "Use Screen.Post or Screen.InvokeAsync, or Bind the widget to the value."
            );
        }

        if (IsPainting)
        {
            throw new InvalidOperationException(
                $"Cannot change {member} of {widget} while painting. "
                    + "Change state in a handler or a timer, and only draw in Paint."
            );
        }
    }
}
