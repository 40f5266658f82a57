namespace Kiosk;

/// <summary>Takes a second or two over each call, and fails some.</summary>
internal sealed class SimulatedBackEnd(KioskOptions options, TimeProvider time) : IBackEnd
{
    private readonly Random _random = new(options.Seed);

    public static IReadOnlyDictionary<string, Parcel> Parcels { get; } =
        new Dictionary<string, Parcel>
        {
            ["482913"] = new("PL-20417", 7),
            ["305718"] = new("PL-20422", 2),
            ["771046"] = new("PL-20431", 11),
            ["926350"] = new("PL-20438", 4),
            ["158274"] = new("PL-20440", 9),
            ["640592"] = new("PL-20453", 1),
        };

    /// <returns>The code of a parcel that is still in its locker, or null if there is none.</returns>
    public static string? FirstWaitingCode(Lockers lockers) =>
        Parcels.Keys.FirstOrDefault(code => lockers.IsFull(Parcels[code].Locker));

    public async Task<Parcel?> FindAsync(string code, CancellationToken token)
    {
        await SimulateNetworkAsync(token);
        return Parcels.GetValueOrDefault(code);
    }

    public async Task<string> SignAsync(Parcel parcel, string name, CancellationToken token)
    {
        await SimulateNetworkAsync(token);
        return $"https://example.com/receipts/{parcel.Number}";
    }

    private async Task SimulateNetworkAsync(CancellationToken token)
    {
        var seconds = 1 + _random.NextDouble();
        var fails = _random.NextDouble() < options.FailureRate;
        await Task.Delay(TimeSpan.FromSeconds(seconds), time, token);
        if (fails)
        {
            throw new IOException("The simulated back end dropped the call.");
        }
    }
}
