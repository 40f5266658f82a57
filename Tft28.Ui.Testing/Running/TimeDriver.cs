using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Testing;

/// <summary>Moves the fake clock, and keeps a hosted application's services in step with it.</summary>
internal sealed class TimeDriver
{
    /// <summary>The application's own delays end at the next multiple of this.</summary>
    public static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(1);

    private static readonly TimeSpan MaxJump = TimeSpan.FromDays(1);

    private TimeSpan _applicationStart;

    public TimeDriver(FakeTimeProvider provider)
    {
        Provider = provider;
        Clock = new Clock(provider, WaitForDriver);
    }

    public FakeTimeProvider Provider { get; }

    /// <summary>The clock of the screen and its drivers. A wait on it moves the fake time.</summary>
    public Clock Clock { get; }

    public TimeSpan Now => Clock.Now;

    /// <summary>The application whose services run on this clock, if the harness hosts one.</summary>
    public HostedApplication? Application { get; private set; }

    /// <summary>
    /// An application's ticks count from its start, so that its delays end on time whenever frames fall.
    /// </summary>
    public TimeSpan UntilNextTick =>
        Application is null ? Tick : Tick - TimeSpan.FromTicks((Now - _applicationStart).Ticks % Tick.Ticks);

    public void Attach(HostedApplication application)
    {
        Application = application;
        _applicationStart = Now;
    }

    public void Detach() => Application = null;

    /// <summary>
    /// The time to the first tick at which a timer is due. The timers of a clock that the test brought are unknown.
    /// </summary>
    public TimeSpan UntilNextTimer()
    {
        if (Provider is not HarnessTime time)
        {
            return UntilNextTick;
        }

        var afterNextTick = Clock.Earlier(time.UntilNextTimer, MaxJump) - UntilNextTick;
        var wholeTicks = Math.Max(0, (afterNextTick.Ticks + Tick.Ticks - 1) / Tick.Ticks);
        return UntilNextTick + TimeSpan.FromTicks(wholeTicks * Tick.Ticks);
    }

    /// <exception cref="UiTestException">The test has brought a clock of its own.</exception>
    public void SetWallClock(DateTimeOffset now)
    {
        if (Provider is not HarnessTime time)
        {
            throw new UiTestException(
                "A FakeTimeProvider cannot step its wall clock alone. Leave HarnessOptions.Time unset."
            );
        }

        time.SetWallClock(now);
    }

    /// <summary>Moves the clock and fires its timers. It steps neither the screen nor the services.</summary>
    public void Elapse(TimeSpan duration)
    {
        // Under a test framework's context, the continuations of ending delays would go to the thread pool and race.
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            Provider.Advance(duration);
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }

    /// <summary>While a driver waits, the services go on, as they would on their own threads.</summary>
    private void WaitForDriver(TimeSpan duration)
    {
        if (Application is not { } application)
        {
            Provider.Advance(duration);
            return;
        }

        var end = Now + duration;
        while (Now < end)
        {
            Elapse(Clock.Earlier(UntilNextTick, end - Now));
            application.Step();
        }
    }
}
