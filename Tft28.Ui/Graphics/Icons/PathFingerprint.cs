namespace Tft28.Ui;

/// <summary>
/// Stands for an icon's path in the cache of rasters. Unlike the path data, it is small to keep and quick to compare.
/// </summary>
internal sealed record PathFingerprint(UInt128 Hash, float ViewBox, bool IsEvenOdd)
{
    // The constants of 128-bit FNV-1a. The framework's long hashes would need OpenSSL on the device.
    private static readonly UInt128 OffsetBasis = new(0x6C62272E07BB0142, 0x62B821756295C58D);
    private static readonly UInt128 Prime = new(0x0000000001000000, 0x000000000000013B);

    public static PathFingerprint Of(string pathData, float viewBox, bool isEvenOdd)
    {
        var hash = OffsetBasis;
        foreach (var character in pathData)
        {
            hash = (hash ^ character) * Prime;
        }

        return new(hash, viewBox, isEvenOdd);
    }
}
