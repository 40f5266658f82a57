using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Testing;

/// <summary>
/// Steps the screen and the hosted services in turn, and moves the fake clock to whatever is due next. Every other part
/// of the harness lets time pass through it.
/// </summary>
internal sealed class FramePump(Screen screen, EmulatedModule module, TimeDriver time, FailureQueue failures)
{
    /// <summary>
    /// Work that is due at once takes no time, but work that keeps posting itself must not stop the clock.
    /// </summary>
    private const int MaxStepsAtOnce = 16;

    private static readonly TimeSpan MaxSettlingTime = TimeSpan.FromSeconds(10);

    private int _busyServiceSteps;
    private bool _isScreenStopped;

    /// <summary>Raised after each step that sent anything to the panel.</summary>
    public event Action<WireFigures>? FrameSent;

    public Screen Screen => screen;

    public EmulatedModule Module => module;

    public ScreenStepper Stepper { get; } = new(screen);

    public TimeSpan Now => time.Now;

    public WireFigures LastFrame { get; private set; }

    private bool ServicesHaveWork => time.Application is { HasWork: true };

    /// <summary>Runs an action as the UI thread would, and settles.</summary>
    public WireFigures Run(Action action)
    {
        Stepper.Run(action);
        return Settle();
    }

    /// <summary>Starts async work as the UI thread would, and settles without waiting for its end.</summary>
    public WireFigures Start(Func<Task> work)
    {
        return Run(() => Observe(work()));

        // As for any async handler, the screen is told of an exception.
        static async void Observe(Task task) => await task;
    }

    /// <summary>Runs until the glass shows every change so far. An animation may be left midway.</summary>
    public WireFigures CatchUp() => RunUntilSettled(finishAnimations: false);

    /// <summary>Catches up, and also runs every animation that has an end to that end.</summary>
    public WireFigures Settle() => RunUntilSettled(finishAnimations: true);

    /// <summary>Lets time pass, and then catches up.</summary>
    public WireFigures Advance(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        var before = module.Sent;
        RunUntil(Now + duration);
        CatchUp();
        return module.Sent - before;
    }

    /// <summary>Runs to exactly this moment, even if a frame is still waiting then.</summary>
    public void RunUntil(TimeSpan end)
    {
        var due = Step();
        for (var steps = 1; Now < end; steps++)
        {
            MoveClock(due, end, steps);
            due = Step();
        }
    }

    /// <summary>Keeps catching up, in real time, until a condition holds.</summary>
    public void WaitUntil(Func<bool> condition, string description, TimeSpan realTimeLimit)
    {
        var realClock = new Clock();
        CatchUp();
        while (!condition())
        {
            if (realTimeLimit != Timeout.InfiniteTimeSpan && realClock.Now > realTimeLimit)
            {
                throw new UiTestException(
                    $"{description} did not come true in {realTimeLimit.TotalSeconds} s. "
                        + "If it waits for the fake clock, call Advance."
                );
            }

            realClock.Wait(TimeDriver.Tick);
            CatchUp();
        }

        Settle();
    }

    /// <summary>
    /// Steps the screen and the clock once, while the application waits for a service to start or stop.
    /// </summary>
    public void TickForServices()
    {
        if (!_isScreenStopped)
        {
            StepScreen();
        }

        var holdClock = false;
        if (ServicesHaveWork)
        {
            _busyServiceSteps++;
            holdClock = _busyServiceSteps % MaxStepsAtOnce != 0;
        }

        time.Elapse(holdClock ? TimeSpan.Zero : time.UntilNextTick);
    }

    /// <summary>What the glass shows at this moment, turned upright.</summary>
    public Snapshot Look()
    {
        var pixels = new uint[screen.Size.Width * screen.Size.Height];
        module.Look(pixels, screen.Rotation);
        return new Snapshot(screen.Size, pixels);
    }

    public void StopScreen()
    {
        _isScreenStopped = true;
        Stepper.Dispose();
    }

    private WireFigures RunUntilSettled(bool finishAnimations)
    {
        var before = module.Sent;
        var limit = Now + MaxSettlingTime;
        var due = Step();
        for (var steps = 1; IsBusy(finishAnimations); steps++)
        {
            if (Now > limit)
            {
                throw new UiTestException(
                    $"The screen did not settle in {MaxSettlingTime.TotalSeconds} s: "
                        + "each frame or post causes another. Look for a binding that changes its own source, "
                        + "work that posts itself, or a loop of animations that should use EveryFrame."
                );
            }

            MoveClock(due, limit + TimeDriver.Tick, steps);
            due = Step();
        }

        return module.Sent - before;
    }

    private bool IsBusy(bool countAnimations) =>
        !Stepper.IsSettled || ServicesHaveWork || (countAnimations && Stepper.IsAnimating);

    /// <returns>When the next step is due.</returns>
    private TimeSpan Step()
    {
        time.Application?.Step();
        var due = StepScreen();
        failures.ThrowFirst();
        return ServicesHaveWork ? Now : due;
    }

    private TimeSpan StepScreen()
    {
        var before = module.Sent;
        var due = Stepper.Step();
        var sent = module.Sent - before;
        if (sent.Bytes > 0)
        {
            LastFrame = sent;
            FrameSent?.Invoke(sent);
        }

        return due;
    }

    /// <summary>Moves the clock to the next step, the next timer or the end, whichever comes first.</summary>
    private void MoveClock(TimeSpan due, TimeSpan end, int steps)
    {
        var now = Now;
        var isStalled = due <= now && steps % MaxStepsAtOnce == 0;
        var target = isStalled ? end : Clock.Earlier(due, end);
        if (target <= now)
        {
            time.Elapse(TimeSpan.Zero);
            return;
        }

        var maxJump = Stepper.IsSettled ? time.UntilNextTimer() : time.UntilNextTick;
        time.Elapse(Clock.Earlier(target - now, maxJump));
    }
}
