using System.Globalization;

namespace Tft28.Ui.Storage;

/// <summary>What Linux knows about its wall clock. Elsewhere, and for a fake clock, nothing is known.</summary>
/// <param name="time">The clock.</param>
/// <param name="root">The folder that holds <c>proc</c>, <c>run</c> and <c>sys</c>, or null for a fake clock.</param>
internal sealed class SystemClock(TimeProvider time, string? root)
{
    /// <summary>systemd-timesyncd asks its server at least every 2,048 s.</summary>
    private static readonly TimeSpan MaxSyncAge = TimeSpan.FromHours(1);

    private const int MaxRtcErrorSeconds = 5;

    public static SystemClock For(TimeProvider time) => new(time, time == TimeProvider.System ? "/" : null);

    /// <summary>Monotonic times compare only within one boot. An unknown boot is taken to be a new one.</summary>
    public string ReadBootId() => Read("proc/sys/kernel/random/boot_id") ?? Guid.NewGuid().ToString();

    /// <summary>Whether the clock had network time lately, and has not been moved far from it.</summary>
    public bool IsSynchronized()
    {
        if (root is null)
        {
            return false;
        }

        try
        {
            // The service touches this file at each synchronisation. A missing file is dated 1601.
            var synchronizedAt = File.GetLastWriteTimeUtc(Path.Combine(root, "run/systemd/timesync/synchronized"));
            return (time.GetUtcNow() - synchronizedAt).Duration() <= MaxSyncAge;
        }
        catch (Exception error) when (DiskErrors.IsOfFile(error))
        {
            return false;
        }
    }

    /// <summary>A real-time clock with no battery starts years behind, and systemd then moves on without it.</summary>
    public bool AgreesWithRtc()
    {
        var isKnown = long.TryParse(Read("sys/class/rtc/rtc0/since_epoch"), CultureInfo.InvariantCulture, out var rtc);
        return isKnown && Math.Abs(time.GetUtcNow().ToUnixTimeSeconds() - rtc) <= MaxRtcErrorSeconds;
    }

    private string? Read(string path)
    {
        try
        {
            return root is null ? null : File.ReadAllText(Path.Combine(root, path)).Trim();
        }
        catch (Exception error) when (DiskErrors.IsOfFile(error))
        {
            return null;
        }
    }
}
