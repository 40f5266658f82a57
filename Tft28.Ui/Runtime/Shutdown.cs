using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Stops a screen in two parts. First input ends and the pages close, while the UI step goes on for the services that
/// still use it. Then, as the devices are released, the UI thread only waits for the rest of the pages' work.
/// </summary>
internal sealed class Shutdown(
    UiContext context,
    RootWidget root,
    InputManager input,
    Navigator navigator,
    PageStack stack,
    PageCleanup cleanup,
    IdleManager idle,
    StopDeadline deadline
)
{
    private readonly TaskCompletionSource _pagesClosed = new();
    private bool _isFinishing;

    /// <summary>Completes when the pages have closed and have been disposed of, or have been given up.</summary>
    public Task PagesClosed => _pagesClosed.Task;

    /// <summary>The next moment at which a closed page overstays.</summary>
    public TimeSpan CleanupDue => cleanup.NextDue;

    public StopDeadline Deadline => deadline;

    /// <summary>Names the pages that the stop leaves behind. Any thread may call it.</summary>
    public void LogUnfinished() => cleanup.LogUnfinished();

    public void Follow(CancellationToken signal)
    {
        context.Stop.HostStopping = signal;
        signal.Register(Request);
    }

    /// <summary>Any thread may call it.</summary>
    public void Request()
    {
        deadline.Begin();
        context.Dispatcher.RequestStep();
    }

    /// <summary>Begins the first part, if it has been asked for.</summary>
    public void BeginIfRequested()
    {
        if (context.Stop.IsPending)
        {
            deadline.Begin();
            CloseEverything();
        }
    }

    /// <summary>Takes closed pages further, at the stop and before it.</summary>
    public void StepCleanup()
    {
        cleanup.Step();
        if (context.Stop.Stopping.IsCancellationRequested && cleanup.IsIdle)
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
            context.Dispatcher.CancelPromises();
            CloseEverything();
        }

        context.Dispatcher.RunPosts();
        if (stack.Top is not null)
        {
            CloseEverything();
        }

        StepCleanup();
        if (cleanup.IsIdle || context.Clock.Now >= deadline.At)
        {
            return null;
        }

        return context.Dispatcher.HasPosts ? context.Clock.Now : Clock.Earlier(cleanup.NextDue, deadline.At);
    }

    /// <summary>Runs the last posts. From here on, work that has overstayed goes on in the thread pool.</summary>
    public void End()
    {
        context.Dispatcher.Close();
        RemoveContent();
        cleanup.Step();
        _pagesClosed.TrySetResult();
    }

    private void CloseEverything()
    {
        var work = context.Dispatcher.ScreenWork;
        work.PrepareToCancel();
        using var scope = WorkGroup.Enter(work);
        cleanup.Add(new ClosedPage("the screen's shell, an overlay or a call of InvokeAsync", work));
        input.CancelAll();
        context.Errors.Guard(null, context.Stop.CancelStopping);
        RemoveContent();
    }

    private void RemoveContent()
    {
        navigator.ShowOnly(null);
        idle.Stop();
        root.Overlays.Children.Clear();
        navigator.SetShell(null);
    }
}
