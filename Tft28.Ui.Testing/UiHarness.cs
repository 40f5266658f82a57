using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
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
    /// <summary>
    /// Work that is due at once takes no time, but work that keeps posting itself must not stop the clock.
    /// </summary>
    private const int MaxStepsAtOnce = 16;

    /// <summary>The application's own delays end at the next multiple of this.</summary>
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan MaxJump = TimeSpan.FromDays(1);
    private static readonly TimeSpan MaxSettlingTime = TimeSpan.FromSeconds(10);

    private readonly HarnessOptions _options;
    private readonly PixelFormat _format;
    private readonly ITouchSensor? _touch;
    private readonly ScreenStepper _stepper;
    private readonly Queue<UiTestException> _failures = [];

    private UiHarness(HarnessOptions options)
    {
        _options = options;
        Time = options.Time ?? new HarnessTime();
        var clock = new Clock(Time, WaitForDriver);
        Module = new EmulatedModule(options, clock);
        Module.Violated += rule => _failures.Enqueue(new($"A rule of the emulated module was broken: {rule}"));
        var display = Hardware.CreateDisplay(options, Module.Ports, options.Logger);
        _format = display.Format;
        _touch = Hardware.CreateTouch(options, Module.Ports, display.Size);
        Screen = new Screen(display, _touch, clock, options.Logger)
        {
            Rotation = options.Rotation,
            Theme = options.Theme,
            Culture = options.Culture,
            Localizer = options.Localizer,
            Services = options.Services,
            Brightness = options.Backlight.Brightness,
        };
        Screen.AddInput(_keys);
        Screen.Error += (_, error) =>
            _failures.Enqueue(
                new($"{error.WidgetPath ?? "Posted work"} threw: {error.Exception.Message}", error.Exception)
            );
        _stepper = new ScreenStepper(Screen);
    }

    private event Action<WireFigures>? Sent;

    /// <summary>The screen under test.</summary>
    public Screen Screen { get; }

    /// <summary>The emulated module that it runs on.</summary>
    public EmulatedModule Module { get; }

    /// <summary>
    /// The fake clock. Move it with <see cref="Advance"/>; moving it directly is a stall of the whole program.
    /// </summary>
    public FakeTimeProvider Time { get; }

    /// <summary>The screen's theme.</summary>
    public Theme Theme => Screen.Theme;

    /// <summary>What went over the wire for the latest frame that sent anything.</summary>
    public WireFigures LastFrame { get; private set; }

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

    /// <summary>Runs an action as the UI thread would, and settles.</summary>
    /// <returns>What was sent.</returns>
    public WireFigures Run(Action action)
    {
        _stepper.Run(action);
        return Settle();
    }

    /// <summary>
    /// Runs until the glass shows every change so far, and transitions and other animations with an end have reached
    /// it.
    /// </summary>
    /// <returns>What was sent.</returns>
    public WireFigures Settle() => CatchUp(endsAnimations: true);

    /// <summary>
    /// Lets time pass, with every timer and frame at its moment, until the glass has caught up. An animation may be
    /// left midway.
    /// </summary>
    /// <returns>What was sent.</returns>
    public WireFigures Advance(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        var before = Module.Sent;
        RunUntil(Screen.Clock.Now + duration);
        CatchUp();
        return Module.Sent - before;
    }

    /// <summary>
    /// Waits in real time, for up to 15 s, for the outcome of work on other threads. The fake clock moves only as far
    /// as frames need.
    /// </summary>
    /// <param name="condition">Says whether the work is done.</param>
    /// <param name="description">The compiler fills it in.</param>
    /// <exception cref="UiTestException">It did not come true.</exception>
    public void WaitUntil(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string description = "")
    {
        var real = new Clock();
        for (CatchUp(); !condition(); CatchUp())
        {
            if (_options.RealTimeLimit != Timeout.InfiniteTimeSpan && real.Now > _options.RealTimeLimit)
            {
                throw new UiTestException(
                    $"{description} did not come true in {_options.RealTimeLimit.TotalSeconds} s. If it waits for the fake clock, call Advance."
                );
            }

            real.Wait(Tick);
        }

        Settle();
    }

    /// <summary>Shuts the screen down as a host would, and stops and disposes of an application's services.</summary>
    public void Dispose()
    {
        Stop();
        ThrowFirstFailure();
    }

    private static UiHarness Start(HarnessOptions? options, Action<UiHarness> show)
    {
        var ui = new UiHarness(options ?? new HarnessOptions());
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

    /// <summary>The clock moves only as far as the next frame needs.</summary>
    private WireFigures CatchUp(bool endsAnimations = false)
    {
        var before = Module.Sent;
        var limit = Screen.Clock.Now + MaxSettlingTime;
        for (
            var (due, steps) = (Step(), 1);
            !_stepper.IsSettled || _application is { HasWork: true } || (endsAnimations && _stepper.IsAnimating);
            due = Step(), steps++
        )
        {
            if (Screen.Clock.Now > limit)
            {
                throw new UiTestException(
                    $"The screen did not settle in {MaxSettlingTime.TotalSeconds} s: each frame or post causes another. "
                        + "Look for a binding that changes its own source, work that posts itself, or a loop of animations that should use EveryFrame."
                );
            }

            Pass(due, limit + Tick, steps);
        }

        return Module.Sent - before;
    }

    private void RunUntil(TimeSpan end)
    {
        for (var (due, steps) = (Step(), 1); Screen.Clock.Now < end; due = Step(), steps++)
        {
            Pass(due, end, steps);
        }
    }

    private TimeSpan Step()
    {
        _application?.Step();
        var due = StepScreen();
        ThrowFirstFailure();
        return _application is { HasWork: true } ? Screen.Clock.Now : due;
    }

    private TimeSpan StepScreen()
    {
        var before = Module.Sent;
        var due = _stepper.Step();
        if (Module.Sent - before is { Bytes: > 0 } sent)
        {
            LastFrame = sent;
            Sent?.Invoke(sent);
        }

        return due;
    }

    private void Pass(TimeSpan due, TimeSpan end, int steps)
    {
        var now = Screen.Clock.Now;
        var until = due <= now && steps % MaxStepsAtOnce == 0 ? end : Clock.Earlier(due, end);
        Elapse(until <= now ? TimeSpan.Zero : Clock.Earlier(until - now, UntilNextTimer()));
    }

    /// <summary>
    /// The time to the first tick at which a timer is due. The timers of a clock that the test brought are unknown.
    /// </summary>
    private TimeSpan UntilNextTimer()
    {
        if (Time is not HarnessTime time || !_stepper.IsSettled)
        {
            return UntilNextTick;
        }

        var afterNextTick = Clock.Earlier(time.UntilNextTimer, MaxJump) - UntilNextTick;
        var ticks = Math.Max(0, (afterNextTick.Ticks + Tick.Ticks - 1) / Tick.Ticks);
        return UntilNextTick + TimeSpan.FromTicks(ticks * Tick.Ticks);
    }

    private void Elapse(TimeSpan duration)
    {
        // Under a test framework's context, the continuations of ending delays would go to the thread pool and race.
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            Time.Advance(duration);
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }

    private void ThrowFirstFailure()
    {
        if (_failures.TryDequeue(out var failure))
        {
            _failures.Clear();
            throw failure;
        }
    }
}
