using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Testing;

/// <summary>
/// Runs a screen on an emulated module and a fake clock, through the drivers that ship. Each call settles the screen
/// before it returns, so tests never sleep. An exception from the application, or a broken rule of the chips, fails the
/// call.
/// </summary>
/// <remarks>
/// Between calls, the test may change widgets directly, and may move to another thread. Points are in the picture,
/// whatever the rotation.
/// </remarks>
public sealed class UiHarness : IDisposable
{
    private const string NotAsync =
        "The harness does not await this, so its failures would be lost. "
        + "Await before or after the call, or start the work with Run and wait with Advance or WaitUntil.";

    private readonly FailureQueue _failures = new();
    private readonly HarnessOptions _options;
    private readonly TimeDriver _time;
    private readonly FramePump _pump;
    private readonly ApplicationHost _host;
    private readonly WidgetFinder _finder;
    private readonly TouchDriver _touch;
    private readonly KeyDriver _keys;
    private readonly RecordingPlayer _player;
    private readonly ScreenCapture _capture;
    private readonly BudgetVerifier _budgets;
    private readonly VariantRunner _variants;
    private readonly SnapshotMatcher _snapshots;
    private readonly HarnessState _state;
    private bool _hasRestarted;

    private UiHarness(HarnessOptions options, FakeTimeProvider clock, HarnessState state)
    {
        _options = options;
        _state = state;
        _time = new TimeDriver(clock);
        var device = new EmulatedDevice(options, _time.Clock, _failures);
        _pump = new FramePump(device.Screen, device.Module, _time, _failures);
        _pump.Stepper.NoteUntranslatedTexts(options.SourceLanguage ?? StockLanguage.All[0].Culture);
        _host = new ApplicationHost(_pump, _time, device.Sensor, options, state, _failures);
        _finder = new WidgetFinder(_pump);
        _touch = new TouchDriver(_pump);
        _keys = new KeyDriver(_pump, device.Input, _finder);
        _player = new RecordingPlayer(_pump, device.Input);
        _capture = new ScreenCapture(_pump, _finder, device.Format, _failures);
        _budgets = new BudgetVerifier(_pump);
        _variants = new VariantRunner(_pump);
        _snapshots = new SnapshotMatcher(_pump, _capture, _variants, options);
    }

    /// <summary>The screen under test.</summary>
    public Screen Screen => _pump.Screen;

    /// <summary>The emulated module that it runs on.</summary>
    public EmulatedModule Module => _pump.Module;

    /// <summary>
    /// The fake clock. Move it with <see cref="Advance"/>; moving it directly is a stall of the whole program.
    /// </summary>
    public FakeTimeProvider Time => _time.Provider;

    /// <summary>
    /// Where a hosted application's storage and calibration are kept. Unless
    /// <see cref="HardwareOptions.StateDirectory"/> is set, it is a temporary folder that goes with the harness.
    /// </summary>
    public string StateDirectory => _state.Folder;

    /// <summary>The screen's theme.</summary>
    public Theme Theme => Screen.Theme;

    /// <summary>What went over the wire for the latest frame that sent anything.</summary>
    public WireFigures LastFrame => _pump.LastFrame;

    /// <summary>The services that pages are built from.</summary>
    /// <exception cref="UiTestException">The harness was given none.</exception>
    public IServiceProvider Services =>
        Screen.Services
        ?? throw new UiTestException(
            "This harness has no services. Start it with UiHarness.Host, or set HarnessOptions.Services."
        );

    /// <summary>Starts a module and shows a widget on all of it.</summary>
    public static UiHarness Show(Widget content, HarnessOptions? options = null) => Show(() => content, options);

    /// <summary>
    /// Starts a module and shows a widget that is built as on the UI thread, for one whose constructor starts async
    /// work.
    /// </summary>
    public static UiHarness Show(Func<Widget> create, HarnessOptions? options = null) =>
        Start(options, ui => ui.Run(() => ui.Screen.Content = create()));

    /// <summary>
    /// Starts a module and shows a page that is built from a scope of <see cref="HarnessOptions.Services"/>, as a host
    /// would.
    /// </summary>
    public static UiHarness Show<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TPage>(
        HarnessOptions? options = null
    )
        where TPage : Page => Start(options, ui => ui.Run(() => ui.Screen.Navigator.Reset<TPage>()));

    /// <summary>
    /// Starts an application as its host would: its home page, shell, overlays, visits and hosted services. The
    /// <see cref="TimeProvider"/> service is the fake clock, and the hosted services run in step with it. An exception
    /// in one fails the test. Its state is kept in <see cref="StateDirectory"/>.
    /// </summary>
    /// <param name="addServices">Registers the application, with its <c>AddTft28Ui</c>, and then any fakes.</param>
    /// <param name="options">
    /// The module and the rest. Unless they turn the picture, it lies as the application has configured.
    /// </param>
    public static UiHarness Host(Action<IServiceCollection> addServices, HarnessOptions? options = null) =>
        Host((services, _) => addServices(services), options);

    /// <summary>
    /// Starts an application whose registrations read its configuration, which is
    /// <see cref="HarnessOptions.Configuration"/>.
    /// </summary>
    /// <inheritdoc cref="Host(Action{IServiceCollection}, HarnessOptions?)" path="/param"/>
    public static UiHarness Host(
        Action<IServiceCollection, IConfiguration> addServices,
        HarnessOptions? options = null
    ) => Start(options, ui => ui._host.Start(addServices));

    /// <summary>The one shown widget with this name or, if none has it, with this text.</summary>
    /// <exception cref="UiTestException">There is none, or more than one.</exception>
    public Widget Find(string nameOrText) => Find<Widget>(nameOrText);

    /// <summary>
    /// The one shown widget of a type with this name or text or, with neither given, the only one of that type.
    /// </summary>
    /// <exception cref="UiTestException">There is none, or more than one.</exception>
    public T Find<T>(string? nameOrText = null)
        where T : Widget => _finder.Find<T>(nameOrText);

    /// <summary>
    /// The shown widgets of a type that have this name or, if none has it, this text; with neither given, all of them.
    /// Those behind a dialog count only if there are no others.
    /// </summary>
    public IReadOnlyList<T> FindAll<T>(string? nameOrText = null)
        where T : Widget => _finder.FindAll<T>(nameOrText);

    /// <summary>Taps the middle of the widget that <see cref="Find(string)"/> finds.</summary>
    public void Tap(string nameOrText) => Tap(Find(nameOrText));

    /// <summary>Taps the middle of a widget.</summary>
    /// <exception cref="UiTestException">
    /// A finger could not: the widget is hidden, disabled, off the screen or covered.
    /// </exception>
    public void Tap(Widget widget) => _touch.Tap(widget);

    /// <summary>Taps a point, whatever is there or moves there, and settles. Every tap is deliberate.</summary>
    public void Tap(Point point) => _touch.Tap(point);

    /// <summary>Taps twice, as a hurried user does, on the widget that <see cref="Find(string)"/> finds.</summary>
    public void DoubleTap(string nameOrText) => DoubleTap(Find(nameOrText));

    /// <summary>Taps the middle of a widget, and then the same place, whatever is there by then. It settles.</summary>
    /// <param name="widget">The widget that the first tap lands on.</param>
    /// <param name="pause">The time from the first lift to the second landing; by default 200 ms.</param>
    /// <exception cref="UiTestException">The widget is hidden, disabled, off the screen or covered.</exception>
    public void DoubleTap(Widget widget, TimeSpan? pause = null) => _touch.DoubleTap(widget, pause);

    /// <summary>
    /// Lands a finger on the middle of the widget that <see cref="Find(string)"/> finds, and leaves it there.
    /// </summary>
    public void Press(string nameOrText) => Press(Find(nameOrText));

    /// <summary>
    /// Lands a finger on the middle of a widget and leaves it there. Follow it with <see cref="Advance"/> for a long
    /// press.
    /// </summary>
    /// <exception cref="UiTestException">
    /// A finger could not: the widget is hidden, disabled, off the screen or covered.
    /// </exception>
    public void Press(Widget widget) => _touch.Press(widget);

    /// <summary>
    /// Lands a finger on a point and leaves it there, or moves one that is down straight to that point. Soon after
    /// a tap nearby, this is the second half of a double tap.
    /// </summary>
    public void Press(Point point, int finger = 0) => _touch.Press(point, finger);

    /// <summary>
    /// Lifts a finger, which takes 40 ms as landing does. What that sets moving is left to <see cref="Advance"/> or
    /// <see cref="Settle"/>.
    /// </summary>
    public void Release(int finger = 0) => _touch.Release(finger);

    /// <summary>Drags a finger in a straight line for 200 ms, lets it come to rest, and lifts it.</summary>
    public void Drag(Point from, Point to) => _touch.Drag(from, to);

    /// <summary>
    /// Moves a finger in a straight line, by default for 100 ms, and lifts it at full speed. A fling is left running.
    /// </summary>
    public void Swipe(Point from, Point to, TimeSpan? duration = null) => _touch.Swipe(from, to, duration);

    /// <summary>Scrolls whatever holds a widget until it is in sight.</summary>
    public void ScrollTo(Widget widget) => Run(widget.BringIntoView);

    /// <summary>Turns the knob one detent at a time, clockwise if positive, and settles.</summary>
    /// <param name="steps">The detents.</param>
    /// <param name="interval">The time for each; by default 100 ms, which is too slow to accelerate.</param>
    public void Turn(int steps, TimeSpan? interval = null) => _keys.Turn(steps, interval);

    /// <summary>
    /// Turns the knob clockwise until the widget with this name or text, or the control around it, has the focus.
    /// </summary>
    /// <exception cref="UiTestException">The knob does not reach it.</exception>
    public void TurnTo(string nameOrText) => _keys.TurnTo(nameOrText);

    /// <summary>
    /// Turns the knob clockwise until a widget, a control inside it or the control around it has the focus.
    /// </summary>
    /// <exception cref="UiTestException">The knob does not reach it.</exception>
    public void TurnTo(Widget widget) => _keys.TurnTo(widget);

    /// <summary>
    /// Presses and releases a key, by default the knob's button, and settles. Held for over 500 ms it repeats, and
    /// Enter held for 700 ms is Back.
    /// </summary>
    public void PressKey(Key key = Key.Enter, TimeSpan? hold = null) => _keys.Press(key, hold);

    /// <summary>Presses Enter, the knob's button, twice as a hurried user does, and settles.</summary>
    /// <param name="pause">The time from the first release to the second press; by default 200 ms.</param>
    public void DoublePressEnter(TimeSpan? pause = null) => _keys.DoublePress(Key.Enter, pause);

    /// <summary>Presses a key and leaves it down, without repeats.</summary>
    public void HoldKey(Key key = Key.Enter) => _keys.Hold(key);

    /// <summary>Releases a key, and settles.</summary>
    public void ReleaseKey(Key key = Key.Enter) => _keys.Release(key);

    /// <summary>Types a text on a keyboard, a character at a time, and settles.</summary>
    public void Type(string text) => _keys.Type(text);

    /// <summary>Reads a code with a barcode scanner, and settles.</summary>
    public void Scan(string code) => _keys.Scan(code);

    /// <summary>
    /// Does again what was recorded in the simulator, each step at its moment on the fake clock, and settles. Start
    /// from the screen that the recording began on.
    /// </summary>
    /// <param name="path">
    /// The file. A relative path starts at the test's source file or, if it is not there, at the current folder.
    /// </param>
    /// <param name="enterSecret">
    /// Called wherever a PIN pad, a password or another secret showed, to do what the recording has left out there.
    /// A recording from the remote view also leaves out each scan, which the action repeats with <see cref="Scan"/>.
    /// </param>
    /// <param name="testFile">The compiler fills it in.</param>
    /// <exception cref="UiTestException">
    /// The file is missing or wrong, or was recorded at another size or rotation.
    /// </exception>
    public void Replay(string path, Action? enterSecret = null, [CallerFilePath] string testFile = "") =>
        _player.Play(path, enterSecret, testFile);

    /// <summary>Runs an action as the UI thread would, and settles.</summary>
    /// <returns>What was sent.</returns>
    public WireFigures Run(Action action) => _pump.Run(action);

    /// <summary>
    /// Starts async work as the UI thread would, and settles without waiting for its end. Its exception fails the call
    /// in which it happens.
    /// </summary>
    /// <returns>What was sent.</returns>
    public WireFigures Run(Func<Task> work) => _pump.Start(work);

    /// <summary>
    /// Runs until the glass shows every change so far, and transitions and other animations with an end have reached
    /// it.
    /// </summary>
    /// <returns>What was sent.</returns>
    public WireFigures Settle() => _pump.Settle();

    /// <summary>
    /// Lets time pass, with every timer and frame at its moment, until the glass has caught up. An animation may be
    /// left midway.
    /// </summary>
    /// <remarks>
    /// It jumps from one timer to the next. With a clock in <see cref="HarnessOptions.Time"/>, whose timers it cannot
    /// see, it moves a millisecond at a time.
    /// </remarks>
    /// <returns>What was sent.</returns>
    public WireFigures Advance(TimeSpan duration) => _pump.Advance(duration);

    /// <summary>
    /// Waits in real time, for up to 15 s, for the outcome of work on other threads. The fake clock moves only as far
    /// as frames need.
    /// </summary>
    /// <param name="condition">Says whether the work is done.</param>
    /// <param name="description">The compiler fills it in.</param>
    /// <exception cref="UiTestException">It did not come true.</exception>
    public void WaitUntil(
        Func<bool> condition,
        [CallerArgumentExpression(nameof(condition))] string description = ""
    ) => _pump.WaitUntil(condition, description, _options.RealTimeLimit);

    /// <summary>What the emulated panel shows, once it has caught up. An animation may be midway.</summary>
    public Snapshot Capture() => _capture.Picture();

    /// <summary>Films the emulated panel, on the fake clock, during some steps of a test.</summary>
    /// <param name="steps">Calls to the harness. Put an <see cref="Advance"/> wherever a viewer needs time.</param>
    /// <exception cref="UiTestException">The screen changes its size, or the film needs over 512 MB.</exception>
    public Film Film(Action steps) => new FilmCamera(_pump).Shoot(steps);

    /// <summary>
    /// Settles, and compares the glass, pixel by pixel, with <c>Snapshots/{test file}.{name}.png</c>. A mismatch leaves
    /// an <c>.actual.png</c> and a <c>.diff.png</c> beside it. <c>TFT28_UPDATE_SNAPSHOTS=1</c> accepts what is shown.
    /// </summary>
    /// <param name="name">Tells the snapshots of one test file apart.</param>
    /// <param name="masks">
    /// Widgets and areas whose pixels do not count, as in <c>masks: [clock, new Rect(0, 0, 240, 20)]</c>.
    /// </param>
    /// <param name="testFile">The compiler fills it in.</param>
    /// <exception cref="UiTestException">The snapshot differs, or does not exist.</exception>
    public void MatchSnapshot(string name, IReadOnlyList<Mask>? masks = null, [CallerFilePath] string testFile = "") =>
        _snapshots.MatchPicture(name, masks, testFile);

    /// <summary>
    /// The shown widgets as they describe themselves, one to a line. Secrets and plain containers are left out.
    /// </summary>
    /// <param name="masks">
    /// Widgets, and areas that hold whole widgets, of which only the role and name are written.
    /// </param>
    /// <param name="withBounds">Whether each line ends in the widget's place on the screen.</param>
    public string CaptureText(IReadOnlyList<Mask>? masks = null, bool withBounds = false) =>
        _capture.Text(masks, withBounds);

    /// <summary>
    /// Settles, and compares <see cref="CaptureText"/> with <c>Snapshots/{test file}.{name}.txt</c>. A mismatch leaves
    /// an <c>.actual.txt</c> beside it. <c>TFT28_UPDATE_SNAPSHOTS=1</c> accepts what is shown. Inside
    /// <see cref="Across(Action{ScreenVariant}, ScreenVariants?)"/> each variant has a file.
    /// </summary>
    /// <param name="name">Tells the snapshots of one test file apart.</param>
    /// <param name="masks">
    /// Widgets, and areas that hold whole widgets, of which only the role and name are written.
    /// </param>
    /// <param name="withBounds">Whether each line ends in the widget's place on the screen.</param>
    /// <param name="testFile">The compiler fills it in.</param>
    /// <exception cref="UiTestException">The snapshot differs, or does not exist.</exception>
    public void MatchTextSnapshot(
        string name,
        IReadOnlyList<Mask>? masks = null,
        bool withBounds = false,
        [CallerFilePath] string testFile = ""
    ) => _snapshots.MatchText(name, masks, withBounds, testFile);

    /// <summary>
    /// Checks that the glass, built up from partial updates, equals a render of the whole tree with every cache
    /// discarded. Call it after each change to a widget of your own: it catches a forgotten invalidation.
    /// </summary>
    /// <exception cref="UiTestException">Some pixels are stale.</exception>
    public void VerifyGlass() => _capture.VerifyGlass();

    /// <summary>
    /// Settles, and checks the screen against every <see cref="AuditRule"/>. It clicks nothing, and leaves the focus
    /// and scrolling as they were.
    /// </summary>
    /// <remarks>
    /// It scrolls through each <see cref="IScrollable"/>, and sends none of that to the panel. It does not scroll a
    /// view in which a finger or a key is down, or in which the knob is changing a value.
    /// </remarks>
    /// <param name="waivers">The rules that may be broken, and where.</param>
    /// <exception cref="UiTestException">
    /// There are findings. The message has each one's path, figures and remedy.
    /// </exception>
    public void Audit(params AuditWaiver[] waivers) => Auditor.ThrowIfAny(AuditFindings(waivers));

    /// <summary>Does what <see cref="Audit"/> does, and returns the findings in place of failing.</summary>
    /// <exception cref="UiTestException">The screen shows nothing that could be audited.</exception>
    public IReadOnlyList<AuditFinding> AuditFindings(params AuditWaiver[] waivers) => Auditor.Audit(_pump, waivers);

    /// <summary>Checks all that is sent for some steps of a test, from a settled screen to a settled screen.</summary>
    /// <param name="budget">The limits.</param>
    /// <param name="steps">Calls to the harness, or changes to widgets and models.</param>
    /// <returns>What was sent.</returns>
    /// <exception cref="UiTestException">
    /// It is over the budget. The message lists the frames, and the widgets that changed.
    /// </exception>
    public WireFigures VerifyBudget(WireBudget budget, Action steps) => _budgets.Verify(budget, steps);

    /// <summary>Checks all that is sent while time passes, as in <see cref="Advance"/>.</summary>
    /// <returns>What was sent.</returns>
    /// <exception cref="UiTestException">
    /// It is over the budget. The message lists the frames, and the widgets that changed.
    /// </exception>
    public WireFigures VerifyBudget(WireBudget budget, TimeSpan duration) => _budgets.Verify(budget, duration);

    /// <summary>
    /// Runs a check on the screen as it is, in every combination of rotation, theme and culture, and then puts those
    /// back, with the focus and scrolling. The pictures of a <c>MatchSnapshot</c> inside it make one sheet, which is
    /// compared at the end.
    /// </summary>
    /// <remarks>Each combination takes a few frames of fake time, and a rotation cancels a press.</remarks>
    /// <param name="check">
    /// An audit, a snapshot or assertions, and not async. What it changes stays changed for the next combination.
    /// </param>
    /// <param name="variants">By default both orientations and the built-in themes, in the screen's culture.</param>
    /// <exception cref="UiTestException">
    /// The check failed. The message names every combination in which it did.
    /// </exception>
    public void Across(Action<ScreenVariant> check, ScreenVariants? variants = null) => _variants.Run(check, variants);

    /// <summary>
    /// Steps the wall clock, as network time or a user would. No time passes, so no timer fires.
    /// </summary>
    /// <exception cref="UiTestException">The test has brought a clock of its own.</exception>
    public void SetClock(DateTimeOffset now) => _time.SetWallClock(now);

    /// <summary>
    /// Stops the hosted application, and starts it again on the same stored data, as after a reboot. This harness is
    /// then finished: go on with the one that is returned.
    /// </summary>
    /// <param name="offFor">
    /// How far the wall clock moves meanwhile. It is negative for a board that boots with an earlier time.
    /// </param>
    /// <param name="cutPower">Whether all that the application had not saved before this call is lost.</param>
    /// <exception cref="UiTestException">The harness hosts no application.</exception>
    public UiHarness Restart(TimeSpan offFor = default, bool cutPower = false)
    {
        if (_host.AddServices is not { } addServices || _hasRestarted)
        {
            throw new UiTestException(
                "Only a running application can restart. Use UiHarness.Host, and then the harness that Restart returns."
            );
        }

        _host.Stop(cutPower);
        _failures.ThrowFirst();
        var clock = HarnessTime.AfterReboot(Time, offFor);
        _hasRestarted = true;
        return Start(new UiHarness(_options, clock, _state), ui => ui._host.Start(addServices));
    }

    /// <summary>Shuts the screen down as a host would, and stops and disposes of an application's services.</summary>
    public void Dispose()
    {
        if (!_hasRestarted)
        {
            Stop();
            _failures.ThrowFirst();
        }
    }

    // An async lambda that is passed as an Action loses its failures. These overloads make that a compile error.

    /// <summary>Does not compile: a check cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public void Across(Func<ScreenVariant, Task> check, ScreenVariants? variants = null) =>
        throw new NotSupportedException(NotAsync);

    /// <summary>Does not compile: the steps cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public WireFigures VerifyBudget(WireBudget budget, Func<Task> steps) => throw new NotSupportedException(NotAsync);

    /// <summary>Does not compile: the steps cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public Film Film(Func<Task> steps) => throw new NotSupportedException(NotAsync);

    /// <summary>Does not compile: entering a secret cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public void Replay(string path, Func<Task> enterSecret) => throw new NotSupportedException(NotAsync);

    /// <summary>Does not compile: registrations cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public static UiHarness Host(Func<IServiceCollection, Task> addServices, HarnessOptions? options = null) =>
        throw new NotSupportedException(NotAsync);

    /// <summary>Does not compile: registrations cannot be async.</summary>
    [Obsolete(NotAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public static UiHarness Host(
        Func<IServiceCollection, IConfiguration, Task> addServices,
        HarnessOptions? options = null
    ) => throw new NotSupportedException(NotAsync);

    private static UiHarness Start(HarnessOptions? options, Action<UiHarness> show)
    {
        options ??= new HarnessOptions();
        var clock = options.Time ?? new HarnessTime();
        return Start(new UiHarness(options, clock, new HarnessState(options.StateDirectory)), show);
    }

    private static UiHarness Start(UiHarness ui, Action<UiHarness> show)
    {
        try
        {
            // The panel's waits pass first, so that the content's timers start when it shows.
            ui.Settle();
            ui.Advance(TimeSpan.FromSeconds(1.0 / 60));
            show(ui);
            return ui;
        }
        catch
        {
            ui.Stop();
            throw;
        }
    }

    private void Stop()
    {
        _host.Stop(cutPower: false);
        _state.DeleteIfTemporary();
    }
}
