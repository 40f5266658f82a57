using System.Security.Cryptography;

namespace Tft28.Ui.Storage;

/// <summary>A PIN as it is stored: PBKDF2 with HMAC-SHA-256. Making or checking one is slow on purpose.</summary>
internal sealed record PinHash(int Iterations, byte[] Salt, byte[] Hash)
{
    private const int SaltBytes = 16;
    private const int HashBytes = 32;

    /// <summary>A file with more would hold up each log-in for minutes.</summary>
    private const int MaxIterations = 2_000_000;

    internal bool IsValid =>
        this is { Iterations: > 0 and <= MaxIterations, Salt.Length: SaltBytes, Hash.Length: HashBytes };

    public static PinHash Create(ReadOnlySpan<char> pin, int iterations)
    {
        var salt = RandomNumberGenerator.GetBytes(SaltBytes);
        return new PinHash(iterations, salt, Derive(pin, salt, iterations));
    }

    public bool Matches(ReadOnlySpan<char> pin) =>
        CryptographicOperations.FixedTimeEquals(Derive(pin, Salt, Iterations), Hash);

    private static byte[] Derive(ReadOnlySpan<char> pin, byte[] salt, int iterations) =>
        Rfc2898DeriveBytes.Pbkdf2(pin, salt, iterations, HashAlgorithmName.SHA256, HashBytes);
}
