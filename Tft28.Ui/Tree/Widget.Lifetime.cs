using System.ComponentModel;

namespace Tft28.Ui;

// What runs only while the widget is on a screen.
public abstract partial class Widget
{
    private List<Attachment>? _attachments;
    private UiContext? _attachedTo;

    /// <summary>Where the async work of the widget's handlers belongs: to its page, or else to its screen.</summary>
    internal virtual WorkGroup? Work => Owner is { } owner ? owner.Work : Context?.Dispatcher.ScreenWork;

    /// <summary>
    /// Whether the caller is a binding whose source has announced no change, as when a page opens or the language
    /// changes. What it assigns may be of any age.
    /// </summary>
    protected bool IsBindingRepeating => Context is not null && Binding.IsRepeating;

    /// <summary>
    /// Calls <paramref name="tick"/> on the UI thread at every interval while the widget is on a screen. After a stall
    /// it is called once, not once for each interval missed.
    /// </summary>
    /// <returns>Dispose of it to stop the timer for good.</returns>
    public IDisposable Every(TimeSpan interval, Action tick)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(interval, TimeSpan.FromMilliseconds(1));
        return Keep(new WidgetTimer(this, interval, repeats: true, tick));
    }

    /// <summary>
    /// Calls <paramref name="action"/> once on the UI thread, when the widget has been on a screen for
    /// <paramref name="delay"/> from now.
    /// </summary>
    /// <returns>Dispose of it to call the action off.</returns>
    public IDisposable After(TimeSpan delay, Action action)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(delay, TimeSpan.Zero);
        return Keep(new WidgetTimer(this, delay, repeats: false, action));
    }

    internal T Keep<T>(T attachment)
        where T : Attachment
    {
        VerifyAccess("a timer or binding");
        (_attachments ??= []).Add(attachment);
        attachment.Follow(_attachedTo);
        return attachment;
    }

    internal void Drop(Attachment attachment)
    {
        VerifyAccess("a timer or binding");
        _attachments?.Remove(attachment);
    }

    internal void QueueBindings() => _attachments?.ForEach(attachment => (attachment as Binding)?.Queue());

    /// <summary>
    /// A binding that can be ended, for a property that holds a source. It calls <paramref name="changed"/> as
    /// <c>Bind</c> would.
    /// </summary>
    /// <returns>Dispose of it when the property gets another source.</returns>
    protected IDisposable Watch(INotifyPropertyChanged source, Action changed) =>
        BindingExtensions.Watch(this, source, (_, _) => changed());

    /// <summary>
    /// Applies the widget's bindings now, so that it shows its sources again after it has changed a bound property
    /// itself.
    /// </summary>
    protected void ApplyBindings()
    {
        VerifyAccess();
        foreach (var binding in _attachments?.OfType<Binding>().ToArray() ?? [])
        {
            if (Context is { } context)
            {
                binding.ApplyOn(context);
            }
        }
    }

    /// <summary>Called when the widget has joined a screen, before its first layout.</summary>
    protected virtual void OnAttached() { }

    /// <summary>
    /// Called when the widget has left its screen. Its timers, bindings and touches have already been stopped.
    /// </summary>
    protected virtual void OnDetached() { }

    /// <summary>
    /// Runs work that finishes later, such as an async handler. An exception goes to <see cref="Screen.Error"/> with
    /// the widget's path.
    /// </summary>
    /// <remarks>
    /// A cancellation is no error once the widget's page has closed, or the screen is stopping. The page and its scope
    /// are disposed of when the work has ended.
    /// </remarks>
    protected internal void RunAndReport(Func<Task> work)
    {
        using var scope = WorkGroup.Enter(Work);
        AwaitAndReport(work);
    }

    private async void AwaitAndReport(Func<Task> work)
    {
        var context = Context;
        var closing = OwningPage?.Closing ?? default;
        try
        {
            await work();
        }
        catch (OperationCanceledException)
            when (closing.IsCancellationRequested || context is { Stop.Stopping.IsCancellationRequested: true })
        {
            // The work was told to stop, and did.
        }
        catch (Exception error) when (context is not null)
        {
            context.Errors.Report(error, this);
        }
    }

    /// <summary>A loop, because a handler may move the widget again.</summary>
    private void FollowScreen()
    {
        while (_attachedTo != Context)
        {
            var context = _attachedTo ?? Context!;
            var attaches = _attachedTo is null;
            _attachedTo = attaches ? context : null;
            foreach (var attachment in _attachments?.ToArray() ?? [])
            {
                attachment.Follow(_attachedTo);
            }

            context.Errors.Guard(this, attaches ? OnAttached : OnDetached);
        }
    }
}
