using System.Runtime.CompilerServices;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// One display with its touch sensor and its widget tree. A <see cref="ScreenRunner"/> runs it on threads of its own,
/// and a <see cref="ScreenStepper"/> on the caller's. While it runs, its properties belong to the UI thread.
/// </summary>
public sealed partial class Screen
{
    private Size _glassSize;
    private bool _isClaimed;

    /// <summary>Creates a screen. No device is opened until it runs.</summary>
    /// <param name="display">Where the picture goes.</param>
    /// <param name="touch">Where touches come from, if anywhere.</param>
    /// <param name="clock">The source of all time; by default the system's.</param>
    /// <param name="logger">Is told of faults and recoveries.</param>
    public Screen(IDisplay display, ITouchSensor? touch = null, Clock? clock = null, ILogger? logger = null)
    {
        _glassSize = SizeOf(display);
        Logger = logger ??= NullLogger.Instance;
        Clock = clock ?? new Clock();
        Errors = new ErrorPolicy(logger, Clock, RaiseError);
        Dispatcher = new Dispatcher(Errors, WakeUi)
        {
            IsOrderToStop = token => token == Stopping || Navigator!.HasClosedLately(token),
            GetTranslator = () => Translator,
        };
        StopDeadline = new StopDeadline(Clock);
        Cleanup = new PageCleanup(Clock, Errors, logger, StopDeadline);
        Shutdown = new Shutdown(this, StopDeadline, Cleanup);
        ChangedBindings = new Mailbox<Binding>(WakeUi);
        Layout = new LayoutPass(this);
        Damage = new DamagePass(this);
        Touches = new TouchRouter(this, touch?.Kind ?? TouchKind.Capacitive, WakeUi);
        TouchArbiter = new TouchArbiter(Touches);
        Keys = new KeyRouter(this, WakeUi);
        Latest = new LatestFrame(display.Format);
        Flusher = new Flusher(display, Latest, Glass, Requests, Clock, logger);
        TouchReader = touch is null ? null : new TouchReader(touch, _glassSize, Clock, logger);
        TouchReader?.Contact += contact => Metrics?.OnContact(contact);
        TouchReader?.Contact += contact => TouchArbiter.Receive(null, contact, Glass.Frame);
        Glass.Darkened += CancelPresses;
        Requests.Changed += WakeUi;
        FocusManager = new FocusManager(this);
        Animator = new Animator(this);
        Loop = new UiLoop(this);
        Root = new RootWidget(this);
        Navigator = new Navigator(this);
        IdleManager = new IdleManager(this);
    }

    /// <summary>
    /// Raised on the UI thread for an exception from a handler, binding, timer, post, layout or paint. It has been
    /// logged already, and the rest of the screen stays live.
    /// </summary>
    public event EventHandler<ScreenError>? Error;

    internal event Action? UiWoken;

    /// <summary>The colours, type and spacing of every widget.</summary>
    public Theme Theme
    {
        get;
        set => Change(ref field, value);
    } = Theme.Dark;

    /// <summary>How far the picture is turned. Changing it cancels the touches in progress.</summary>
    public Rotation Rotation
    {
        get;
        set
        {
            if (!Enum.IsDefined(value))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(value),
                    $"A rotation of {value} is not possible. Use 0, 90, 180 or 270."
                );
            }

            if (Change(ref field, value))
            {
                TouchReader?.Rotation = value;
                Touches.Unsettle(new Rect(Size), default, depth: 0);
                Touches.Cancel(_ => true);
            }
        }
    }

    /// <summary>The size of the turned picture.</summary>
    public Size Size => _glassSize.Turn(Rotation);

    /// <summary>The screen's time. Give its <see cref="Clock.Time"/> to delays, so that tests can move them.</summary>
    public Clock Clock { get; }

    /// <summary>
    /// How many frames have been drawn. It stands still while nothing changes. Any thread may read it.
    /// </summary>
    public long FrameCount => Latest.Number;

    /// <summary>
    /// Cancelled, on the UI thread, when the screen begins to stop. Give it to what a handler awaits, so that its
    /// clean-up runs.
    /// </summary>
    public CancellationToken Stopping => Shutdown.Stopping;

    /// <summary>
    /// How long a page may take to close, and the screen to stop: from 2 s to an hour, by default 5 s. Work that is
    /// still running a second before that is named in the log and left behind. Any thread may set it.
    /// </summary>
    public TimeSpan StopTimeout
    {
        get => StopDeadline.Timeout;
        set =>
            StopDeadline.Timeout = value is { TotalSeconds: >= 2, TotalHours: <= 1 }
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(value),
                    $"A limit of {value} is not possible. Use 2 s to an hour."
                );
    }

    internal StopDeadline StopDeadline { get; }

    internal PageCleanup Cleanup { get; }

    internal Shutdown Shutdown { get; }

    internal RootWidget Root { get; }

    internal ErrorPolicy Errors { get; }

    internal Dispatcher Dispatcher { get; }

    internal DeadlineQueue Deadlines { get; } = new();

    internal Animator Animator { get; }

    internal Mailbox<Binding> ChangedBindings { get; }

    internal LayoutPass Layout { get; }

    internal DamagePass Damage { get; }

    internal RenderCaches Caches => Loop.Caches;

    internal UiLoop Loop { get; }

    internal LatestFrame Latest { get; }

    internal PresentedFrame Glass { get; } = new();

    internal Flusher Flusher { get; }

    /// <summary>
    /// Runs an action on the UI thread soon, in the order of posting. Any thread may call it. For a stream of values,
    /// bind instead.
    /// </summary>
    public void Post(Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        Dispatcher.Post(action);
    }

    /// <summary>
    /// Runs a function on the UI thread. The task has its result or its exception, and is cancelled if the screen stops
    /// first.
    /// </summary>
    public Task<T> InvokeAsync<T>(Func<T> function) => Dispatcher.InvokeAsync(function);

    /// <summary>
    /// Runs an action on the UI thread. The task has its exception, and is cancelled if the screen stops first.
    /// </summary>
    public Task InvokeAsync(Action action) =>
        InvokeAsync(() =>
        {
            action();
            return true;
        });

    /// <summary>Starts async work on the UI thread. The task ends when the work does.</summary>
    public Task InvokeAsync(Func<Task> work) => Dispatcher.StartAsync(work).Unwrap();

    /// <summary>Starts async work on the UI thread. The task ends when the work does, with its result.</summary>
    public Task<T> InvokeAsync<T>(Func<Task<T>> work) => Dispatcher.StartAsync(work).Unwrap();

    /// <summary>
    /// Completes when all that was changed or posted before this call is on a lit glass. It is cancelled if the screen
    /// stops first.
    /// </summary>
    public Task WhenShownAsync()
    {
        var shown = Dispatcher.Promise<bool>();
        Post(() => Loop.AfterFrame(frame => Glass.CompleteWhenShown(frame, shown)));
        return shown.Task;
    }

    /// <summary>
    /// Ends input and closes the pages. The display stays on until the runner or stepper is disposed of. Any thread may
    /// call it.
    /// </summary>
    /// <returns>
    /// A task that ends when the pages' work has ended and their scopes are disposed of, within
    /// <see cref="StopTimeout"/>.
    /// </returns>
    public Task BeginStopAsync()
    {
        Shutdown.Request();
        return Shutdown.PagesClosed;
    }

    /// <summary>
    /// Begins to stop, as in <see cref="BeginStopAsync"/>, at the moment when a host's token is cancelled. Call it
    /// before the screen runs.
    /// </summary>
    public void BeginStopOn(CancellationToken hostStopping) => Shutdown.Follow(hostStopping);

    internal void RunOrPost(Action action)
    {
        if (Dispatcher.IsUiThread)
        {
            action();
        }
        else
        {
            Post(action);
        }
    }

    internal void VerifyAccess(Widget widget, string member)
    {
        if (!Dispatcher.HasAccess)
        {
            // Not the widget's ToString, which would read its state from the wrong thread.
            throw new InvalidOperationException(
                $"Cannot change {member} of {(widget is Scaffold ? "the screen" : widget.GetType().Name)} from this thread: it belongs "
                    + "to the UI thread. Use Screen.Post or Screen.InvokeAsync, or Bind the widget to the value."
            );
        }

        if (Loop.IsPainting)
        {
            throw new InvalidOperationException(
                $"Cannot change {member} of {widget} while painting. Change state in a handler or a timer, and only draw in Paint."
            );
        }
    }

    /// <summary>A screen is run once, by one runner or stepper.</summary>
    internal void Claim()
    {
        if (Interlocked.Exchange(ref _isClaimed, true))
        {
            throw new InvalidOperationException(
                "This screen is running or has stopped, and cannot be run again. Create a new Screen."
            );
        }
    }

    /// <summary>A handler will want to show the error, which it could not do in the middle of painting.</summary>
    private void RaiseError(ScreenError error)
    {
        if (Loop.IsPainting)
        {
            Post(() => Errors.Notify(error));
        }
        else
        {
            ShowErrorNotice();
            Error?.Invoke(this, error);
        }
    }

    private void WakeUi() => UiWoken?.Invoke();

    private bool Change<T>(ref T storage, T value, [CallerMemberName] string property = "")
    {
        ArgumentNullException.ThrowIfNull(value, property);
        VerifyAccess(Root, property);
        if (value.Equals(storage))
        {
            return false;
        }

        storage = value;
        Observation?.Repaints.OnSettingChanged(property);
        Root.Forget();
        FocusManager.RevealAgain();
        return true;
    }
}
