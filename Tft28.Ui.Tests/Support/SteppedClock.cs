namespace Tft28.Ui.Tests;

/// <summary>Counts nanoseconds as Linux does, takes no lock, and has a wall clock that can be set apart.</summary>
internal sealed class SteppedClock : TimeProvider
{
    private long _ticks = TimeSpan.TicksPerDay;

    public TimeSpan WallOffset { get; set; }

    public override long TimestampFrequency => 1_000_000_000;

    public void Advance(TimeSpan by) => Interlocked.Add(ref _ticks, by.Ticks);

    public override long GetTimestamp() => Interlocked.Read(ref _ticks) * 100;

    public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch.AddTicks(_ticks) + WallOffset;
}
