namespace Kiosk;

/// <summary>All that is known of one visitor. It is scoped, so it goes with the visit.</summary>
internal sealed class Pickup(IBackEnd backEnd, Lockers lockers, TimeProvider time)
{
    private static readonly TimeSpan CallTimeout = TimeSpan.FromSeconds(10);

    public Parcel? Parcel { get; private set; }

    public string Name { get; set; } = "";

    public string Receipt { get; private set; } = "";

    public async Task FindAsync(string code, CancellationToken token)
    {
        var found = await backEnd.FindAsync(code, token).WaitAsync(CallTimeout, time, token);
        var isWaiting = found is not null && lockers.IsFull(found.Locker);
        Parcel = isWaiting ? found : null;
    }

    public async Task OpenAsync(CancellationToken token)
    {
        Receipt = await backEnd.SignAsync(Parcel!, Name, token).WaitAsync(CallTimeout, time, token);
        await lockers.ReleaseAsync(Parcel!.Locker, token);
    }
}
