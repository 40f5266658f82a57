using System.ComponentModel;
using Tft28.Ui.Storage;

namespace Kiosk;

/// <summary>The cabinet's doors. Which lockers are full outlives a restart.</summary>
internal sealed class Lockers(Settings<Cabinet> cabinet, StateStore store, LogBook log) : INotifyPropertyChanged
{
    public event PropertyChangedEventHandler? PropertyChanged
    {
        add => cabinet.PropertyChanged += value;
        remove => cabinet.PropertyChanged -= value;
    }

    public int FullCount => cabinet.Value.FullLockers.Count;

    public bool IsFull(int locker) => cabinet.Value.FullLockers.Contains(locker);

    public void Fill(int locker) =>
        cabinet.Change(old => old with { FullLockers = [.. old.FullLockers.Union([locker])] });

    /// <summary>
    /// Opens the door of a full locker. The disk says first that it is empty, so that no door opens twice, even across
    /// a power cut.
    /// </summary>
    /// <exception cref="OutOfOrderException">That could not be saved, so the door stays shut.</exception>
    public async Task ReleaseAsync(int locker, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        if (!IsFull(locker))
        {
            return;
        }

        cabinet.Change(old => old with { FullLockers = [.. old.FullLockers.Except([locker])] });
        try
        {
            await store.SaveAsync();
        }
        catch (IOException error)
        {
            Fill(locker);
            throw new OutOfOrderException(error);
        }

        // A door must not open for whoever comes next. The parcel stays, and its code still works.
        if (token.IsCancellationRequested)
        {
            Fill(locker);
            throw new OperationCanceledException(token);
        }

        // A real cabinet pulses the latch here.
        log.Add(Severity.Info, "Door opened", $"#{locker}");
    }
}

internal sealed class OutOfOrderException(IOException cause) : Exception(cause.Message, cause);
