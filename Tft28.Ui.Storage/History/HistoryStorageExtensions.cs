using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>Sets how much <see cref="History"/> keeps.</summary>
public static class HistoryStorageExtensions
{
    private const long MinBytes = 2_000_000;

    /// <summary>Sets the limits of history. Without this call they are 365 days and 500 MB.</summary>
    /// <param name="builder">The storage.</param>
    /// <param name="maxAge">How long samples and roll-ups are kept: an hour or more.</param>
    /// <param name="maxBytes">How large the file may grow: 2 MB or more.</param>
    public static StorageBuilder KeepHistory(this StorageBuilder builder, TimeSpan maxAge, long maxBytes)
    {
        ArgumentNullException.ThrowIfNull(builder);
        if (maxAge < TimeSpan.FromHours(1))
        {
            throw new ArgumentOutOfRangeException(nameof(maxAge), maxAge, "Keep history for an hour or more.");
        }

        if (maxBytes < MinBytes)
        {
            throw new ArgumentOutOfRangeException(
                nameof(maxBytes),
                maxBytes,
                "The size is in bytes. Give history 2,000,000 or more."
            );
        }

        builder.Services.AddSingleton(new HistoryLimits(maxAge, maxBytes));
        return builder;
    }
}
