using System.Diagnostics.CodeAnalysis;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Stops a screen in two parts. First input ends and the pages close, while the UI step goes on for the services that
/// still use it. Then, as the devices are released, the UI thread only waits for the rest of the pages' work.
/// </summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The token must stay usable after the stop, and the source has no timer."
)]
internal sealed class Shutdown(Screen screen, StopDeadline deadline, PageCleanup cleanup)
{
    private readonly CancellationTokenSource _stopping = new();
    private readonly TaskCompletionSource _pagesClosed = new();
    private bool _isFinishing;

    public CancellationToken Stopping => _stopping.Token;

    /// <summary>
    /// The host's token. It is asked directly, since the callbacks of others may run long before ours.
    /// </summary>
    public CancellationToken Signal { get; private set; }

    /// <summary>Whether input has ended. Any thread may read it.</summary>
    public bool IsRequested => deadline.HasBegun || Signal.IsCancellationRequested;

    /// <summary>Completes when the pages have closed and have been disposed of, or have been given up.</summary>
    public Task PagesClosed => _pagesClosed.Task;

    /// <summary>Whether the UI step has yet to act on the request.</summary>
    public bool HasWork => IsRequested && !Stopping.IsCancellationRequested;

    public void Follow(CancellationToken signal)
    {
        Signal = signal;
        signal.Register(Request);
    }

    /// <summary>Any thread may call it.</summary>
    public void Request()
    {
        deadline.Begin();
        screen.Dispatcher.RequestStep();
    }

    /// <summary>Begins the first part, if it has been asked for.</summary>
    public void BeginIfRequested()
    {
        if (HasWork)
        {
            deadline.Begin();
            CloseEverything();
        }
    }

    /// <summary>Takes closed pages further, at the stop and before it.</summary>
    public void StepCleanup()
    {
        cleanup.Step();
        if (Stopping.IsCancellationRequested && cleanup.IsIdle)
        {
            _pagesClosed.TrySetResult();
        }
    }

    /// <summary>One step of the second part.</summary>
    /// <returns>When to call again if nothing arrives first, or null once there is nothing more to wait for.</returns>
    public TimeSpan? Finish()
    {
        if (!_isFinishing)
        {
            _isFinishing = true;
            deadline.BeginRelease();
            screen.Dispatcher.CancelPromises();
            CloseEverything();
        }

        screen.Dispatcher.RunPosts();
        if (screen.Navigator.Top is not null)
        {
            CloseEverything();
        }

        StepCleanup();
        if (cleanup.IsIdle || screen.Clock.Now >= deadline.At)
        {
            return null;
        }

        return screen.Dispatcher.HasPosts ? screen.Clock.Now : Clock.Earlier(cleanup.NextDue, deadline.At);
    }

    /// <summary>Runs the last posts. From here on, work that has overstayed goes on in the thread pool.</summary>
    public void End()
    {
        screen.Dispatcher.Close();
        RemoveContent();
        cleanup.Step();
        _pagesClosed.TrySetResult();
    }

    private void CloseEverything()
    {
        var work = screen.Dispatcher.ScreenWork;
        work.PrepareToCancel();
        using var scope = WorkGroup.Enter(work);
        cleanup.Add(new ClosedPage("the screen's shell, an overlay or a call of InvokeAsync", work));
        screen.CancelInput(_ => true);
        screen.Errors.Guard(null, _stopping.Cancel);
        RemoveContent();
    }

    private void RemoveContent()
    {
        screen.Content = null;
        screen.IdleManager.Stop();
        screen.Overlays.Clear();
        screen.Shell = null;
    }
}
