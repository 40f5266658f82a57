using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Diagnostics.Metrics;
using System.Globalization;
using Microsoft.Extensions.Localization;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// One display with its touch sensor and its widget tree. A <see cref="ScreenRunner"/> runs it on threads of its own,
/// and a <see cref="ScreenStepper"/> on the caller's. While it runs, its properties belong to the UI thread.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The runner or the stepper disposes of the parts as it stops.")]
public sealed class Screen
{
    private readonly RenderPipeline _pipeline;
    private readonly IdleManager _idle;
    private readonly DeviceSwitcher _devices;
    private readonly ErrorNotices _errorNotices;
    private bool _isClaimed;

    /// <summary>Creates a screen. No device is opened until it runs.</summary>
    /// <param name="display">Where the picture goes.</param>
    /// <param name="touch">Where touches come from, if anywhere.</param>
    /// <param name="clock">The source of all time; by default the system's.</param>
    /// <param name="logger">Is told of faults and recoveries.</param>
    public Screen(IDisplay display, ITouchSensor? touch = null, Clock? clock = null, ILogger? logger = null)
    {
        // Each part is built from those before it, and is given only what it uses.
        var glassSize = DeviceSwitcher.SizeOf(display);
        Logger = logger ?? NullLogger.Instance;
        Clock = clock ?? new Clock();

        // Foundation
        var errors = new ErrorPolicy(Logger, Clock, RaiseError);
        var dispatcher = new Dispatcher(errors) { IsStopToken = IsStopToken, GetTranslator = GetTranslator };
        var stopDeadline = new StopDeadline(Clock);

        // Presentation
        var requests = new DisplayRequests();
        var glass = new PresentedFrame();
        var latest = new LatestFrame(display.Format);
        var flusher = new Flusher(display, latest, glass, requests, Clock, Logger, path => NameOfSetting(path));
        flusher.Speed.Update(display);
        requests.Changed += dispatcher.Wake;

        // Tree and rendering
        bool IsLit() => !requests.IsAsleep && requests.Brightness > 0;
        var language = new LanguageSettings();
        Root = new RootWidget();
        Context = new UiContext(Clock, errors, dispatcher, new StopSignal(stopDeadline), IsLit, Root, flusher.Speed)
        {
            Translator = language.CreateTranslator(),
            ReportInput = change => InputConfirmed?.Invoke(this, change),
        };
        Root.Join(this, Context);
        _pipeline = new RenderPipeline(Context, Root, latest, glassSize);

        // Input
        Input = new InputManager(Context, Root, PageStack, glass, new UserActivity(Clock, requests), Logger);
        Input.Feedback.Given += GiveFeedback;
        if (touch is not null)
        {
            Input.UseTouch(new TouchReader(touch, glassSize, Clock, Logger), touch.Kind);
        }

        // Navigation
        var cleanup = new PageCleanup(Clock, errors, Logger, stopDeadline);
        PageLifetime = new PageLifetime(Context, cleanup);
        Navigator = new Navigator(Context, Root, PageStack, PageLifetime, Input.Focus);
        Scans = new ScanRouter(Context, PageStack, Input.Activity, Input.Feedback, Logger);
        Input.BackRequested += Navigator.Back;
        Input.Keys.Scanned += Scans.Route;

        // Idle care
        _idle = new IdleManager(Context, Root, requests, Input);
        Navigator.StackChanged += _idle.ResetShift;
        Scans.Refusing += _idle.Wake;

        // Access
        Access = new ScreenAccess(Context, Root, Input, Navigator.Guard);

        // Runtime
        Shutdown = new Shutdown(Context, Root, Input, Navigator, PageStack, cleanup, _idle, stopDeadline);
        Loop = new UiLoop(Context, _pipeline, Input, Scans, Shutdown);
        Display = new DisplayController(dispatcher, Loop, requests, latest, glass, flusher);
        _devices = new DeviceSwitcher(Context, _pipeline, Input, Loop, Display);
        Appearance = new ScreenAppearance(Context, Root, _pipeline, Input, language);

        // Diagnostics
        Diagnostics = new ScreenDiagnostics(Context, Root, _pipeline, Input, Loop, Display, Logger);
        _errorNotices = new ErrorNotices(Context, Root);
        Input.Feedback.Refused += notice => ErrorNotice.ShowOn(Root, notice);
    }

    /// <summary>
    /// Raised on the UI thread for an exception from a handler, binding, timer, post, layout or paint. It has been
    /// logged already, and the rest of the screen stays live.
    /// </summary>
    public event EventHandler<ScreenError>? Error;

    /// <summary>
    /// Raised on the UI thread when a click or a beep would help. It says nothing of which key was pressed. Return at
    /// once.
    /// </summary>
    public event EventHandler<Feedback>? FeedbackWanted;

    /// <summary>Raised on the UI thread when a set-point or a command has made a change, for an audit trail.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public event EventHandler<InputChange>? InputConfirmed;

    /// <summary>The <see cref="StopTimeout"/> that a screen starts with.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static TimeSpan DefaultStopTimeout => StopDeadline.DefaultTimeout;

    /// <summary>The <see cref="BlockedAfter"/> that a screen starts with.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static TimeSpan DefaultBlockedAfter => BlockedState.DefaultLimit;

    /// <summary>
    /// The page, or any other widget, that fills the screen behind any dialogs. Setting it closes every open page.
    /// </summary>
    public Widget? Content
    {
        get => PageStack.Base?.Content;
        set => Navigator.ShowOnly(value);
    }

    /// <summary>The stack of pages.</summary>
    public Navigator Navigator { get; }

    /// <summary>Who is logged in on this screen, and how they log in and out.</summary>
    public ScreenAccess Access { get; }

    /// <summary>
    /// On a kiosk, the visit in progress. Work that ends later can compare it with the one that it began in.
    /// </summary>
    public Visit? Visit => Visits?.Current;

    /// <summary>The bars that stay above and below the pages, if any.</summary>
    public Shell? Shell
    {
        get => Root.Shell;
        set => Navigator.SetShell(value);
    }

    /// <summary>
    /// Widgets in front of all pages and dialogs, such as toasts. A <see cref="Banner"/> takes room of its own at the
    /// top, and each of the others gets the rest of the screen to align itself in.
    /// </summary>
    public WidgetCollection Overlays => Root.Overlays.Children;

    /// <summary>
    /// Where pages get their constructors' parameters. Each page that the navigator creates has a scope of its own.
    /// </summary>
    public IServiceProvider? Services
    {
        get => PageLifetime.Services;
        set => PageLifetime.Services = value;
    }

    /// <summary>The colours, type and spacing of every widget, before any <see cref="ScalesToPanel"/>.</summary>
    public Theme Theme
    {
        get => Appearance.Theme;
        set => Appearance.Theme = value;
    }

    /// <summary>
    /// Whether every <see cref="Theme"/> is enlarged by the panel's shorter side over 240, so that a page made for
    /// 240x320 fills a larger panel. On a smaller panel nothing shrinks.
    /// </summary>
    public bool ScalesToPanel
    {
        get => Appearance.ScalesToPanel;
        set => Appearance.ScalesToPanel = value;
    }

    /// <summary>How far the picture is turned. Changing it cancels the touches in progress.</summary>
    public Rotation Rotation
    {
        get => Appearance.Rotation;
        set => Appearance.Rotation = value;
    }

    /// <summary>The size of the turned picture.</summary>
    public Size Size => _pipeline.Size;

    /// <summary>
    /// The culture that numbers and dates are shown in. It starts as the creating thread's. Without ICU, one of a
    /// <see cref="StockLanguage"/> is replaced by one of the same name that has its formats. It is also the UI
    /// thread's current culture.
    /// </summary>
    public CultureInfo Culture
    {
        get => Appearance.Language.Culture;
        set
        {
            ArgumentNullException.ThrowIfNull(value, nameof(Culture));
            Appearance.SetLanguage(Appearance.Language with { Culture = CultureFormats.Complete(value) });
        }
    }

    /// <summary>
    /// The language of translated texts, which also decides whether the layout runs right to left. Null is that of
    /// <see cref="Culture"/>. It is also the UI thread's current UI culture.
    /// </summary>
    public CultureInfo? Language
    {
        get => Appearance.Language.Language;
        set => Appearance.SetLanguage(Appearance.Language with { Language = value });
    }

    /// <summary>
    /// The program's translations. They come before those of the built-in texts, whose keys are their English texts.
    /// </summary>
    public IStringLocalizer? Localizer
    {
        get => Appearance.Language.Localizer;
        set => Appearance.SetLanguage(Appearance.Language with { Localizer = value });
    }

    /// <summary>
    /// The units in which meters, charts and set-points show their values. The program's own numbers do not change.
    /// </summary>
    public UnitChoices Units
    {
        get => Appearance.Language.Units;
        set
        {
            ArgumentNullException.ThrowIfNull(value, nameof(Units));
            Appearance.SetLanguage(Appearance.Language with { Units = value });
        }
    }

    /// <summary>
    /// The widget that keys and turns go to first; with null they go to the current page. A touch clears it, as does
    /// hiding, disabling, covering or removing it.
    /// </summary>
    public Widget? Focus
    {
        get => Input.Focus.Current;
        set
        {
            Root.VerifyAccess();
            Input.Focus.MoveTo(value);
        }
    }

    /// <summary>
    /// Maps the touch sensor's units to the unturned glass. It starts as the sensor's own, and is null with no sensor.
    /// </summary>
    public TouchCalibration? TouchCalibration
    {
        get => Input.TouchReader?.Calibration;
        set
        {
            if (Input.TouchReader is not { } reader)
            {
                throw new InvalidOperationException(
                    $"This screen has no touch sensor to calibrate. Set {NameOfSetting("Touch.Controller")}."
                );
            }

            if (value is not { } calibration)
            {
                throw new ArgumentNullException(nameof(value));
            }

            reader.Calibration = calibration;
        }
    }

    /// <summary>
    /// Whether the panel sleeps, with its backlight off. Widgets go on changing; a touch or a key wakes it, and does
    /// nothing else. Any thread may set it.
    /// </summary>
    public bool IsAsleep
    {
        get => Display.Requests.IsAsleep;
        set => _idle.SetAsleep(value);
    }

    /// <summary>
    /// The backlight's brightness as an eye judges it, from 0 to 1; during a fade, the brightness at its end. A
    /// backlight that cannot dim is on above 0. At 0, input or an alarm raises it to 0.2 and does nothing else. Any
    /// thread may set it.
    /// </summary>
    public double Brightness
    {
        get => Display.Requests.Brightness;
        set => FadeTo(value, TimeSpan.Zero);
    }

    /// <summary>
    /// When the idle screen dims, shows a saver, shifts its picture and sleeps. By default it does none of that.
    /// </summary>
    public ScreenCare Care
    {
        get => _idle.Care;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            Root.VerifyAccess();
            _idle.Care = value;
        }
    }

    /// <summary>The screen's time. Give its <see cref="Clock.Time"/> to delays, so that tests can move them.</summary>
    public Clock Clock { get; }

    /// <summary>Where the screen and its widgets log.</summary>
    public ILogger Logger { get; }

    /// <summary>
    /// How many frames have been drawn. It stands still while nothing changes. Any thread may read it.
    /// </summary>
    public long FrameCount => Display.Latest.Number;

    /// <summary>How the devices are doing now. Any thread may read it.</summary>
    public ScreenStatus Status => Diagnostics.Status;

    /// <summary>
    /// Whether a PIN pad, a password or another secret is on show, so that whatever records or relays the picture or
    /// the touches must pause. Read it on the UI thread; it walks the tree.
    /// </summary>
    public bool ShowsSecret => Root.ShowsSecret;

    /// <summary>
    /// Whether an <see cref="Error"/> also shows a notice, for 3 s and at most twice a minute. It takes no touches and
    /// names no cause. By default it does.
    /// </summary>
    public bool ShowsErrors
    {
        get => _errorNotices.IsEnabled;
        set => _errorNotices.IsEnabled = value;
    }

    /// <summary>
    /// How long the UI thread may be busy without a break until it counts as blocked: from a second to a day, by
    /// default 3 s. Any thread may set it.
    /// </summary>
    public TimeSpan BlockedAfter
    {
        get => Blocked.Limit;
        set => Blocked.Limit = value;
    }

    /// <summary>
    /// Whether the UI thread of a <see cref="ScreenRunner"/> is blocked. That is logged, and marked on the glass. Any
    /// thread may read it.
    /// </summary>
    public bool IsBlocked => Blocked.IsBlocked;

    /// <summary>
    /// Cancelled, on the UI thread, when the screen begins to stop. Give it to what a handler awaits, so that its
    /// clean-up runs.
    /// </summary>
    public CancellationToken Stopping => Context.Stop.Stopping;

    /// <summary>
    /// How long a page may take to close, and the screen to stop: from 2 s to an hour, by default 5 s. Work that is
    /// still running a second before that is named in the log and left behind. Any thread may set it.
    /// </summary>
    public TimeSpan StopTimeout
    {
        get => Shutdown.Deadline.Timeout;
        set => Shutdown.Deadline.Timeout = value;
    }

    /// <summary>Names a setting in a message, as <see cref="HardwareOptions.NameOf"/> does.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<string, string> NameOfSetting { private get; init; } = path => path;

    // The parts that ScreenRunner, ScreenStepper, ScreenRemote and Visits take over. No internal class reads them.
    internal UiContext Context { get; }

    internal RootWidget Root { get; }

    internal InputManager Input { get; }

    internal PageStack PageStack { get; } = new();

    internal PageLifetime PageLifetime { get; }

    internal ScanRouter Scans { get; }

    internal Visits? Visits { get; set; }

    internal UiLoop Loop { get; }

    internal DisplayController Display { get; }

    internal ScreenAppearance Appearance { get; }

    internal Shutdown Shutdown { get; }

    internal bool IsClaimed => Volatile.Read(ref _isClaimed);

    internal BlockedState Blocked { get; } = new();

    internal ScreenDiagnostics Diagnostics { get; }

    /// <summary>
    /// Runs an action on the UI thread soon, in the order of posting. Any thread may call it. For a stream of values,
    /// bind instead.
    /// </summary>
    public void Post(Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        Context.Dispatcher.Post(action);
    }

    /// <summary>
    /// Runs a function on the UI thread. The task has its result or its exception, and is cancelled if the screen stops
    /// first.
    /// </summary>
    public Task<T> InvokeAsync<T>(Func<T> function) => Context.Dispatcher.InvokeAsync(function);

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
    public Task InvokeAsync(Func<Task> work) => Context.Dispatcher.StartAsync(work).Unwrap();

    /// <summary>Starts async work on the UI thread. The task ends when the work does, with its result.</summary>
    public Task<T> InvokeAsync<T>(Func<Task<T>> work) => Context.Dispatcher.StartAsync(work).Unwrap();

    /// <summary>
    /// Every widget on the screen from back to front, hidden ones included, each before its own children.
    /// </summary>
    public IReadOnlyList<Widget> Descendants() => Root.Descendants();

    /// <summary>The frontmost widget that took touches at a point in the last frame, enabled or not.</summary>
    public Widget? HitTest(Point point)
    {
        Root.VerifyAccess("the tree");
        List<Widget> path = [];
        TouchRouter.HitTest(Root, point, path);
        return path.FirstOrDefault(widget => widget is not Scaffold);
    }

    /// <summary>
    /// Gives the banners' room to the pages, for a short task that needs every pixel, such as a calibration.
    /// </summary>
    /// <param name="interrupted">Called if a banner has news, such as a new alarm. The banners then come back.</param>
    /// <returns>Dispose of it, on the UI thread, when the task is over.</returns>
    public IDisposable HideBanners(Action interrupted)
    {
        ArgumentNullException.ThrowIfNull(interrupted);
        Root.VerifyAccess("the banners");
        return Root.Overlays.HideBanners(interrupted);
    }

    /// <summary>
    /// Adds keys, a knob or a scanner, before the screen runs. The screen steps the source and closes it.
    /// </summary>
    public void AddInput(IInputSource source)
    {
        ArgumentNullException.ThrowIfNull(source);
        if (IsClaimed)
        {
            throw new InvalidOperationException(
                "Cannot add an input to a screen that runs already. Add it before the start."
            );
        }

        Input.AddSource(source);
    }

    /// <summary>
    /// Voids what the fingers on the glass are doing: nothing clicks, and each must lift before it counts again. Any
    /// thread may call it.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void CancelTouches() => Input.Arbiter.Cancel(null);

    /// <summary>
    /// Raises <see cref="FeedbackWanted"/>. Call it on the UI thread, from a widget of your own or to mark a refusal.
    /// </summary>
    public void GiveFeedback(Feedback kind)
    {
        try
        {
            FeedbackWanted?.Invoke(this, kind);
        }
        catch (Exception error)
        {
            // A broken buzzer must not cost the press.
            Context.Errors.Report(error, null);
        }
    }

    /// <summary>Runs every binding and lays out again, since the time zone or the wall clock has changed.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void RefreshTimes() => Appearance.RefreshTimes();

    /// <summary>
    /// Wakes the screen, brightens it and ends its saver, and starts its idle times afresh. Any thread may call it, at
    /// any rate.
    /// </summary>
    public void Wake() => _idle.Wake();

    /// <summary>Wakes the screen, and keeps it from dimming, saving and sleeping. Any thread may call it.</summary>
    /// <returns>Dispose of it to let the idle times begin.</returns>
    public IDisposable KeepAwake() => _idle.KeepAwake();

    /// <summary>
    /// Moves the <see cref="Brightness"/> to a value in steps that look even. It goes on while the UI thread is busy.
    /// </summary>
    public void FadeTo(double brightness, TimeSpan duration) =>
        Display.Requests.FadeTo(brightness, Clock.Now, duration);

    /// <summary>
    /// Completes when all that was changed or posted before this call is on a lit glass. It is cancelled if the screen
    /// stops first.
    /// </summary>
    public Task WhenShownAsync() => Display.WhenShownAsync();

    /// <summary>
    /// Sends any command to the panel, between two frames and with the waits that it needs. After one that would leave
    /// the picture wrong, such as a reset or a new address mode, the panel is set up again and repainted.
    /// </summary>
    /// <remarks>
    /// What a command sets is lost when the panel is set up again. Put a lasting setting into the model's start-up.
    /// </remarks>
    public Task SendCommandAsync(Dcs command, params byte[] parameters) =>
        Display.SendCommandAsync(command, parameters);

    /// <summary>
    /// Reads the panel's answer to a command such as <see cref="Dcs.GetDisplayId"/>, between two frames. It fails where
    /// the wiring allows no reading.
    /// </summary>
    public Task<byte[]> ReadRegisterAsync(Dcs command, int length) => Display.ReadRegisterAsync(command, length);

    /// <summary>
    /// Once every change so far is sent, reads a part of the screen back from the panel's memory, as
    /// <see cref="PixelFormat.Rgb666"/>. It fails where the wiring allows no reading.
    /// </summary>
    public Task<byte[]> ReadPixelsAsync(Rect window) => Display.ReadPixelsAsync(window, Size);

    /// <summary>
    /// Closes the display and the touch sensor, and goes on with others, which may differ in size, depth and kind. The
    /// widgets stay as they are, and presses are cancelled. Any thread may call it, one call at a time.
    /// </summary>
    /// <param name="display">The new display. If it fails to open, that is logged and retried like any fault.</param>
    /// <param name="touch">The new sensor, with its own calibration; null if, and only if, the screen has none.</param>
    /// <returns>A task that ends once a frame for the new display has been drawn.</returns>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task ReplaceDevicesAsync(IDisplay display, ITouchSensor? touch) => _devices.ReplaceAsync(display, touch);

    /// <summary>
    /// Tells an observer of frames, flushes, commands and input from now on. Call it on the UI thread.
    /// </summary>
    /// <returns>Dispose of it, on any thread, to stop.</returns>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IDisposable Observe(IScreenObserver observer)
    {
        ArgumentNullException.ThrowIfNull(observer);
        Root.VerifyAccess("the observers");
        return Diagnostics.Observe(observer);
    }

    /// <summary>
    /// Publishes frame and flush times, touch latency, bytes, merged frames and recoveries. Call it once, on the UI
    /// thread or before the screen runs.
    /// </summary>
    /// <param name="meter">Gets the instruments. Screens may share it.</param>
    /// <param name="name">The value of each measurement's <c>tft28.screen</c> tag.</param>
    public void PublishMetrics(Meter meter, string name)
    {
        ArgumentNullException.ThrowIfNull(meter);
        ArgumentException.ThrowIfNullOrEmpty(name);
        Root.VerifyAccess("the metrics");
        Diagnostics.PublishMetrics(meter, name);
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

    /// <summary>A screen is run once, by one runner or stepper.</summary>
    internal void Claim()
    {
        var wasClaimed = Interlocked.Exchange(ref _isClaimed, true);
        if (wasClaimed)
        {
            throw new InvalidOperationException(
                "This screen is running or has stopped, and cannot be run again. Create a new Screen."
            );
        }
    }

    /// <summary>A handler will want to show the error, which it could not do in the middle of painting.</summary>
    private void RaiseError(ScreenError error)
    {
        if (Context.IsPainting)
        {
            Post(() => Context.Errors.Notify(error));
            return;
        }

        _errorNotices.OnError();
        Error?.Invoke(this, error);
    }

    private bool IsStopToken(CancellationToken token) => token == Stopping || PageLifetime.HasClosedLately(token);

    private Translator GetTranslator() => Context.Translator;
}
