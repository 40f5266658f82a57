namespace Kiosk;

/// <summary>The carrier's server. A call that does not get through throws an <see cref="IOException"/>.</summary>
internal interface IBackEnd
{
    Task<Parcel?> FindAsync(string code, CancellationToken token);

    /// <summary>Notes who takes a parcel. It is safe to repeat, since an answer can be lost.</summary>
    /// <returns>The address of the receipt.</returns>
    Task<string> SignAsync(Parcel parcel, string name, CancellationToken token);
}

internal sealed record Parcel(string Number, int Locker);
