using System.ComponentModel;

namespace Tft28.Ui;

// How tools look at what a screen does.
public sealed partial class Screen
{
    /// <summary>Null while nobody observes, so that each place that reports to it costs one comparison.</summary>
    internal Observation? Observation { get; private set; }

    /// <summary>
    /// Tells an observer of frames, flushes, commands and input from now on. Call it on the UI thread.
    /// </summary>
    /// <returns>Dispose of it, on any thread, to stop.</returns>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IDisposable Observe(IScreenObserver observer)
    {
        ArgumentNullException.ThrowIfNull(observer);
        VerifyAccess(Root, "the observers");
        var observation = Observation ??= new Observation(this);
        observation.Add(observer);
        Flusher.Observation = observation;
        return new Lease(() =>
        {
            observation.Remove(observer);
            RunOrPost(EndUnusedObservation);
        });
    }

    private void EndUnusedObservation()
    {
        if (Observation is { IsUnused: true })
        {
            Observation = Flusher.Observation = null;
        }
    }
}
