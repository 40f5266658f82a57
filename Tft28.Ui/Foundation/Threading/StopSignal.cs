using System.Diagnostics.CodeAnalysis;

namespace Tft28.Ui;

/// <summary>Says whether a screen has been asked to stop. Any thread may read it.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The token outlives the stop, and its source has no timer.")]
internal sealed class StopSignal(StopDeadline deadline)
{
    private readonly CancellationTokenSource _stopping = new();

    /// <summary>Cancelled when the UI thread acts on the request.</summary>
    public CancellationToken Stopping => _stopping.Token;

    /// <summary>The host's token. It is read directly, since others' callbacks may run long before ours.</summary>
    public CancellationToken HostStopping { get; set; }

    /// <summary>Whether input has ended.</summary>
    public bool IsRequested => deadline.HasBegun || HostStopping.IsCancellationRequested;

    /// <summary>Whether the UI step has yet to act on the request.</summary>
    public bool IsPending => IsRequested && !Stopping.IsCancellationRequested;

    public void CancelStopping() => _stopping.Cancel();
}
