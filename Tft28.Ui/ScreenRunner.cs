using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Runs a screen's three steps (touch, UI and flush), each on a thread of its own.</summary>
public sealed partial class ScreenRunner : IAsyncDisposable
{
    private static readonly TimeSpan LastStepLimit = TimeSpan.FromSeconds(1);

    private readonly Screen _screen;
    private readonly UiWatch _watch;
    private readonly StepThread _ui;
    private readonly StepThread[] _threads;
    private readonly List<RetriedStep> _retried = [];

    private ScreenRunner(Screen screen, bool isOptional)
    {
        screen.Claim();
        (_screen, _watch) = (screen, new UiWatch(screen));
        var ui = _ui = new StepThread("Tft28 UI", screen.Clock, Guard("UI loop", _watch.Step, screen.Loop.Restart), screen.Loop.Dispose, screen.Dispatcher);
        var flush = new StepThread("Tft28 flush", screen.Clock, Guard("display", screen.Flusher.Step, screen.Flusher.Close), screen.Flusher.Close);
        screen.UiWoken += ui.Wake;
        screen.Latest.Published += flush.Wake;
        screen.Wishes.Changed += flush.Wake;
        _threads = [flush, ui];
        if (screen.TouchReader is { } reader)
        {
            var touch = new StepThread("Tft28 touch", screen.Clock, Guard("touch controller", reader.Step, reader.Close), reader.Close);
            reader.Woken += touch.Wake;
            _threads = [.. _threads, touch];
        }

        foreach (var source in screen.Inputs)
        {
            var input = new StepThread("Tft28 input", screen.Clock, Guard("input device", source.Step, source.Close), source.Close);
            source.Woken += input.Wake;
            _threads = [.. _threads, input];
        }

        screen.Dispatcher.OwnerThread = ui.Id;
        Array.ForEach(_threads, thread => thread.Start());
        Completion = EndTogetherAsync(screen);

        Func<TimeSpan> Guard(string part, Func<TimeSpan> step, Action reset)
        {
            if (!isOptional)
            {
                return step;
            }

            _retried.Add(new RetriedStep(screen, part, step, reset));
            return _retried[^1].Step;
        }
    }

    /// <summary>Completes when the screen has stopped and its devices are released. It fails if a step died, which stops the others.</summary>
    public Task Completion { get; }

    /// <summary>On a screen from <see cref="StartOptional"/>, the failure that is being retried, if there is one. Any thread may read it.</summary>
    public Exception? Fault => _retried.Select(step => step.Fault).FirstOrDefault(fault => fault is not null);

    /// <summary>Starts a screen that the program can do without, and returns at once. A missing device or a step that dies is logged and retried, and never ends it.</summary>
    public static ScreenRunner StartOptional(Screen screen) => new(screen, isOptional: true);

    /// <summary>Opens the devices and starts the screen. The first frame is drawn while the panel sits out its reset.</summary>
    /// <returns>The runner, once the display and the touch controller have been set up.</returns>
    /// <exception cref="SetupException">A device is missing or forbidden. Everything has been released again.</exception>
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

    /// <summary>Stops the screen: presses are cancelled, the backlight goes off, the panel sleeps and the devices are released.</summary>
    /// <remarks>A UI thread that is still blocked after a second is left behind. The devices are released all the same.</remarks>
    public async ValueTask DisposeAsync()
    {
        Array.ForEach(_threads, thread => thread.Stop());
        await _ui.Ended.WaitAsync(LastStepLimit, _screen.Clock.Time).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var ended = Completion;
        if (_watch.IsInStep)
        {
            LogLeftBehind(_screen.Logger);
            ended = Task.WhenAll(_threads.Where(thread => thread != _ui).Select(thread => thread.Ended));
        }

        await ended.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _watch.Dispose();
    }

    [LoggerMessage(LogLevel.Warning, "The UI thread is blocked, so the screen stops without its pages' clean-up.")]
    private static partial void LogLeftBehind(ILogger logger);

    private async Task EndTogetherAsync(Screen screen)
    {
        var endings = Array.ConvertAll(_threads, thread => thread.Ended);
        await Task.WhenAny(endings).ConfigureAwait(false);
        Array.ForEach(_threads, thread => thread.Stop());
        await Task.WhenAll(endings).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await screen.Navigator.WhenDisposedAsync().ConfigureAwait(false);

        // In the threads' order, so that with no devices at all it is always the display's that is named.
        foreach (var ending in endings)
        {
            await ending.ConfigureAwait(false);
        }
    }
}
