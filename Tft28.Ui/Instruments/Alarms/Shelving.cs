using System.Globalization;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>One shelving of an alarm, timed by the monotonic clock.</summary>
internal sealed class Shelving : IDisposable
{
    private readonly Clock _clock;
    private readonly TimeSpan _duration;
    private readonly ITimer _timer;

    public Shelving(TimeProvider time, TimeSpan duration, Action<Shelving> ended)
    {
        _clock = new Clock(time);
        _duration = duration;
        _timer = time.CreateTimer(_ => ended(this), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public TimeSpan Left => Clock.Later(TimeSpan.Zero, _duration - _clock.Now);

    /// <summary>Such as "1 h 30 min", which needs no translation in a log.</summary>
    public static string Describe(TimeSpan duration)
    {
        var seconds = (long)Math.Ceiling(duration.TotalSeconds);
        (long Count, string Unit)[] parts = [(seconds / 3600, "h"), (seconds / 60 % 60, "min"), (seconds % 60, "s")];
        var texts = parts
            .Where(part => part.Count > 0)
            .Select(part => string.Create(CultureInfo.InvariantCulture, $"{part.Count} {part.Unit}"));
        return string.Join(' ', texts);
    }

    /// <summary>A fake clock would run a timer of under a millisecond at once, inside the caller's lock.</summary>
    public void Start() =>
        _timer.Change(Clock.Later(_duration, TimeSpan.FromMilliseconds(1)), Timeout.InfiniteTimeSpan);

    public void Dispose() => _timer.Dispose();
}
