using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Runs a screen's three steps (touch, UI and flush), each on a thread of its own.</summary>
public sealed partial class ScreenRunner : IAsyncDisposable
{
    private readonly Screen _screen;
    private readonly List<(string Name, StepWatchdog Watch, StepThread Thread)> _parts = [];
    private readonly StepThread[] _threads;
    private readonly List<RetriedStep> _retried = [];

    private ScreenRunner(Screen screen, bool isOptional)
    {
        screen.Claim();
        _screen = screen;
        HotReload.Follow(screen);
        var flusher = screen.Flusher;
        var flush = AddDevice(
            "flush",
            "display",
            flusher.Step,
            flusher.Close,
            flusher.FullFrameTime,
            screen.Glass.Darken
        );
        var ui = Add("UI", "UI loop", new UiWatchdog(screen), screen.Loop.Restart, CloseUi);
        ui.Context = screen.Dispatcher.ScreenWork.SynchronizationContext;
        ui.Finish = screen.Shutdown.Finish;
        screen.UiWoken += ui.Wake;
        screen.Latest.Published += flush.Wake;
        screen.Requests.Changed += flush.Wake;
        if (screen.TouchReader is { } reader)
        {
            reader.Woken += AddDevice(
                "touch",
                "touch controller",
                reader.Step,
                reader.Close,
                TimeSpan.Zero,
                screen.CancelPresses
            ).Wake;
        }

        foreach (var source in screen.Inputs)
        {
            source.Woken += AddDevice(
                "input",
                "input device",
                source.Step,
                source.Close,
                TimeSpan.Zero,
                screen.CancelPresses
            ).Wake;
        }

        _threads = [.. _parts.Select(part => part.Thread)];
        screen.Dispatcher.OwnerThread = ui.Id;
        Array.ForEach(_threads, thread => thread.Start());
        Completion = EndTogetherAsync();

        StepThread AddDevice(
            string thread,
            string name,
            Func<TimeSpan> step,
            Action close,
            TimeSpan usual,
            Action giveUp
        ) => Add(thread, name, new DriverWatchdog(screen, name, step, usual, giveUp), close, close);

        StepThread Add(string thread, string name, StepWatchdog watch, Action reset, Action close)
        {
            Func<TimeSpan> step = watch.Step;
            if (isOptional)
            {
                _retried.Add(new RetriedStep(screen, name, step, reset));
                step = _retried[^1].Step;
            }

            _parts.Add((name, watch, new StepThread($"Tft28 {thread}", screen.Clock, step, close)));
            return _parts[^1].Thread;
        }
    }

    /// <summary>
    /// Completes when the screen has stopped and its devices are released. It fails if a step died, which stops the
    /// others.
    /// </summary>
    public Task Completion { get; }

    /// <summary>
    /// On a screen from <see cref="StartOptional"/>, the failure that is being retried, if there is one. Any thread may
    /// read it.
    /// </summary>
    public Exception? Fault => _retried.Select(step => step.Fault).FirstOrDefault(fault => fault is not null);

    /// <summary>
    /// What the log calls a device whose driver has not returned for five seconds, such as "display", if there is one.
    /// Any thread may read it.
    /// </summary>
    public string? HungDevice => _parts.Find(part => part.Watch is DriverWatchdog { IsStuck: true }).Name;

    /// <summary>
    /// Starts a screen that the program can do without, and returns at once. A missing device or a step that dies is
    /// logged and retried, and never ends it.
    /// </summary>
    public static ScreenRunner StartOptional(Screen screen) => new(screen, isOptional: true);

    /// <summary>
    /// Opens the devices and starts the screen. The first frame is drawn while the panel sits out its reset.
    /// </summary>
    /// <returns>The runner, once the display and the touch controller have been set up.</returns>
    /// <exception cref="SetupException">
    /// A device is missing or forbidden. Everything has been released again.
    /// </exception>
    public static async Task<ScreenRunner> StartAsync(Screen screen)
    {
        var runner = new ScreenRunner(screen, isOptional: false);
        await Task.WhenAll(runner._threads.Select(thread => thread.Started)).ConfigureAwait(false);
        if (Array.Exists(runner._threads, thread => thread.Ended.IsCompleted))
        {
            await runner.Completion.ConfigureAwait(false);
        }

        return runner;
    }

    /// <summary>
    /// Stops the screen: input ends, the pages close, the backlight goes off, the panel sleeps and the devices are
    /// released.
    /// </summary>
    /// <remarks>
    /// Whatever has not ended after <see cref="Screen.StopTimeout"/> is named in the log and left behind.
    /// </remarks>
    public async ValueTask DisposeAsync()
    {
        Stop();
        var timeLeft = _screen.StopDeadline.At - _screen.Clock.Now;
        if (timeLeft > TimeSpan.Zero)
        {
            await Completion
                .WaitAsync(timeLeft, _screen.Clock.Time)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        _screen.Cleanup.LogUnfinished();
        foreach (var part in _parts)
        {
            part.Watch.Dispose();
            if (!part.Thread.Ended.IsCompleted)
            {
                LogLeftBehind(_screen.Logger, part.Name);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "The {Part} is blocked, so the screen stops without its clean-up.")]
    private static partial void LogLeftBehind(ILogger logger, string part);

    private void CloseUi()
    {
        _screen.Loop.Dispose();

        // A clean-up that has overstayed goes on in the thread pool, and must not fail at a widget's setter.
        _screen.Dispatcher.OwnerThread = 0;
    }

    private void Stop()
    {
        _screen.StopDeadline.BeginRelease();
        _screen.Flusher.BreakOff();
        Array.ForEach(_threads, thread => thread.Stop());
    }

    private async Task EndTogetherAsync()
    {
        var endings = Array.ConvertAll(_threads, thread => thread.Ended);
        await Task.WhenAny(_threads.Select(thread => thread.LeftLoop)).ConfigureAwait(false);
        Stop();
        await Task.WhenAll(endings).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        // In the threads' order, so that with no devices at all it is always the display's that is named.
        foreach (var ending in endings)
        {
            await ending.ConfigureAwait(false);
        }
    }
}
