using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Runs a screen's three steps (touch, UI and flush), each on a thread of its own.</summary>
public sealed class ScreenRunner : IAsyncDisposable
{
    private readonly StepThread[] _threads;

    private ScreenRunner(Screen screen)
    {
        screen.Claim();
        var ui = new StepThread("Tft28 UI", screen.Clock, screen.Loop.Step, screen.Loop.Dispose, screen.Dispatcher);
        var flush = new StepThread("Tft28 flush", screen.Clock, screen.Flusher.Step, screen.Flusher.Close);
        screen.UiWoken += ui.Wake;
        screen.Latest.Published += flush.Wake;
        screen.Wishes.Changed += flush.Wake;
        _threads = [flush, ui];
        if (screen.TouchReader is { } reader)
        {
            var touch = new StepThread("Tft28 touch", screen.Clock, reader.Step, reader.Close);
            reader.Woken += touch.Wake;
            _threads = [.. _threads, touch];
        }

        foreach (var source in screen.Inputs)
        {
            var input = new StepThread("Tft28 input", screen.Clock, source.Step, source.Close);
            source.Woken += input.Wake;
            _threads = [.. _threads, input];
        }

        screen.Dispatcher.OwnerThread = ui.Id;
        Array.ForEach(_threads, thread => thread.Start());
        Completion = EndTogetherAsync(screen);
    }

    /// <summary>Completes when the screen has stopped and its devices are released. It fails if a step died, which stops the others.</summary>
    public Task Completion { get; }

    /// <summary>Opens the devices and starts the screen. The first frame is drawn while the panel sits out its reset.</summary>
    /// <returns>The runner, once the display and the touch controller have been set up.</returns>
    /// <exception cref="SetupException">A device is missing or forbidden. Everything has been released again.</exception>
    public static async Task<ScreenRunner> StartAsync(Screen screen)
    {
        var runner = new ScreenRunner(screen);
        await Task.WhenAll(runner._threads.Select(thread => thread.Started)).ConfigureAwait(false);
        if (Array.Exists(runner._threads, thread => thread.Ended.IsCompleted))
        {
            await runner.Completion.ConfigureAwait(false);
        }

        return runner;
    }

    /// <summary>Stops the screen: presses are cancelled, the backlight goes off, the panel sleeps and the devices are released.</summary>
    public async ValueTask DisposeAsync()
    {
        Array.ForEach(_threads, thread => thread.Stop());
        await Completion.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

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
