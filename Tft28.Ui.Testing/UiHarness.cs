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
/// <remarks>Between calls, the test may change widgets directly, and may move to another thread.</remarks>
public sealed partial class UiHarness : IDisposable
{
    private readonly FailureQueue _failures = new();
    private readonly HarnessOptions _options;
    private readonly FramePump _pump;
    private readonly ApplicationHost _host;
    private readonly WidgetFinder _finder;
    private readonly TouchDriver _touch;
    private readonly KeyDriver _keys;
    private readonly RecordingPlayer _player;
    private readonly ScreenCapture _capture;
    private readonly BudgetVerifier _budgets;
    private readonly VariantRunner _variants;
    private readonly HarnessState _state;
    private bool _hasRestarted;

    private UiHarness(HarnessOptions options, FakeTimeProvider clock, HarnessState state)
    {
        _options = options;
        _state = state;
        Time = clock;
        var time = new TimeDriver(Time);

        Module = new EmulatedModule(options, time.Clock);
        Module.Violated += rule => _failures.Add(new($"A rule of the emulated module was broken: {rule}"));
        var display = Hardware.CreateDisplay(options, Module.Ports, options.Logger);
        var sensor = Hardware.CreateTouch(options, Module.Ports, display.Size);
        var input = new ScriptedInput();
        Screen = new Screen(display, sensor, time.Clock, options.Logger)
        {
            Rotation = options.Rotation,
            Theme = options.Theme,
            ScalesToPanel = options.ScalesToPanel,
            Culture = options.Culture,
            Localizer = options.Localizer,
            Services = options.Services,
            Brightness = options.Backlight.Brightness,
        };
        Screen.AddInput(input);
        Screen.Error += (_, error) =>
            _failures.Add(
                new($"{error.WidgetPath ?? "Posted work"} threw: {error.Exception.Message}", error.Exception)
            );

        _pump = new FramePump(Screen, Module, time, _failures);
        _pump.Stepper.NoteUntranslatedTexts(options.SourceLanguage ?? StockLanguage.All[0].Culture);
        _host = new ApplicationHost(_pump, time, sensor, options, state, _failures);
        _finder = new WidgetFinder(_pump);
        _touch = new TouchDriver(_pump);
        _keys = new KeyDriver(_pump, input, _finder);
        _player = new RecordingPlayer(_pump, input);
        _capture = new ScreenCapture(_pump, _finder, display.Format, _failures);
        _budgets = new BudgetVerifier(_pump);
        _variants = new VariantRunner(_pump);
    }

    /// <summary>The screen under test.</summary>
    public Screen Screen { get; }

    /// <summary>The emulated module that it runs on.</summary>
    public EmulatedModule Module { get; }

    /// <summary>
    /// The fake clock. Move it with <see cref="Advance"/>; moving it directly is a stall of the whole program.
    /// </summary>
    public FakeTimeProvider Time { get; }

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

    /// <summary>Runs an action as the UI thread would, and settles.</summary>
    /// <returns>What was sent.</returns>
    public WireFigures Run(Action action) => _pump.Run(action);

    /// <summary>
    /// Starts async work as the UI thread would, and settles without waiting for its end. Its exception fails the call
    /// in which it happens.
    /// </summary>
    /// <returns>What was sent.</returns>
    public WireFigures Run(Func<Task> work)
    {
        return Run(() => Observe(work()));

        // As for any async handler, the screen is told of an exception.
        static async void Observe(Task task) => await task;
    }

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

    /// <summary>
    /// Steps the wall clock, as network time or a user would. No time passes, so no timer fires.
    /// </summary>
    /// <exception cref="UiTestException">The test has brought a clock of its own.</exception>
    public void SetClock(DateTimeOffset now)
    {
        if (Time is not HarnessTime time)
        {
            throw new UiTestException(
                "A FakeTimeProvider cannot step its wall clock alone. Leave HarnessOptions.Time unset."
            );
        }

        time.SetWallClock(now);
    }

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

        if (cutPower)
        {
            _state.DiscardWritesOf(_host.Stop);
        }
        else
        {
            _host.Stop();
        }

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
        _host.Stop();
        _state.DeleteIfTemporary();
    }
}
