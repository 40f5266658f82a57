namespace Kiosk;

/// <summary>All that is known of one visitor. It is scoped, so it goes with the visit.</summary>
internal sealed class Pickup(IBackEnd backEnd, Lockers lockers, TimeProvider time)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public Parcel? Parcel { get; private set; }

    public string Name { get; set; } = "";

    public string Receipt { get; private set; } = "";

    public async Task FindAsync(string code, CancellationToken token) =>
        Parcel =
            await backEnd.FindAsync(code, token).WaitAsync(Patience, time, token) is { } found
            && lockers.IsFull(found.Locker)
                ? found
                : null;

    public async Task OpenAsync(CancellationToken token)
    {
        Receipt = await backEnd.SignAsync(Parcel!, Name, token).WaitAsync(Patience, time, token);

        // A door must not open for whoever comes next. The parcel stays, and its code still works.
        token.ThrowIfCancellationRequested();
        lockers.Release(Parcel!.Locker);
    }
}
