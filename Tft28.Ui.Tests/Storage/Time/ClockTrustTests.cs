using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed class ClockTrustTests
{
    [Fact]
    public void A_clock_is_trusted_from_network_time_until_it_is_stepped_without_it()
    {
        using var root = new TempFolder();
        var time = new HarnessTime();
        using var clock = new WallClock(time, new SystemClock(time, root.Path), _ => null, _ => { });
        var trust = new ClockTrust(clock, wasRightAtStart: false);
        Assert.False(trust.IsTrusted);

        var mark = root.Write("run/systemd/timesync/synchronized", "");
        File.SetLastWriteTimeUtc(mark, time.GetUtcNow().UtcDateTime);
        time.Advance(TimeSpan.FromSeconds(10));
        Assert.True(trust.IsTrusted);

        time.Advance(TimeSpan.FromHours(2));
        Assert.False(clock.IsSynchronized);
        Assert.True(trust.IsTrusted);

        time.SetWallClock(time.GetUtcNow() + TimeSpan.FromHours(5));
        time.Advance(TimeSpan.FromSeconds(10));
        Assert.False(trust.IsTrusted);
    }
}
