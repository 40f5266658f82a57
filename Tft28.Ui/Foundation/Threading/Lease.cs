namespace Tft28.Ui;

/// <summary>Runs an action at its first disposal, from whichever thread.</summary>
internal sealed class Lease(Action release) : IDisposable
{
    private Action? _release = release;

    public void Dispose() => Interlocked.Exchange(ref _release, null)?.Invoke();
}
