using System.ComponentModel;

namespace Kiosk;

/// <summary>The cabinet. It is used on the UI thread only.</summary>
internal sealed class Lockers(LogBook log) : INotifyPropertyChanged
{
    public const int Count = 12;

    private readonly HashSet<int> _full = [.. SimulatedBackEnd.Parcels.Values.Select(parcel => parcel.Locker)];

    public event PropertyChangedEventHandler? PropertyChanged;

    public bool IsFull(int locker) => _full.Contains(locker);

    /// <summary>
    /// Opens the door of a full locker, which counts as empty from then on, so that no door opens twice.
    /// </summary>
    public void Release(int locker)
    {
        if (!IsFull(locker))
        {
            return;
        }

        // A real cabinet pulses the latch here.
        _full.Remove(locker);
        log.Add(Severity.Info, "Door opened", $"#{locker}");
        PropertyChanged?.Invoke(this, new(null));
    }
}
