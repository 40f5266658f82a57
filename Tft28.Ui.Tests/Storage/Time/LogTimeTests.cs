using System.Globalization;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed class LogTimeTests
{
    [Fact]
    public void A_log_that_is_read_just_after_the_clock_was_set_has_the_right_times()
    {
        using var rig = new AlarmRig();
        rig.Fan.Raise();
        rig.Save();

        rig.Ui.SetClock(AuditRig.Noon);

        Assert.Equal(AuditRig.Noon, Assert.Single(rig.Read()).Time, TimeSpan.FromSeconds(1));
        Assert.Equal(AuditRig.Noon, rig.Fan.State.RaisedAt, TimeSpan.FromSeconds(1));
    }

    [Theory]
    [InlineData("2027-10-31T00:30:00Z", "31.10.2027 02:30:00 UTC+2")]
    [InlineData("2027-10-31T01:30:00Z", "31.10.2027 02:30:00 UTC+1")]
    [InlineData("2027-10-31T02:30:00Z", "31.10.2027 03:30:00")]
    public void The_two_passes_of_a_repeated_hour_can_be_told_apart(string utc, string expected)
    {
        using var ui = AuditRig.Start(options: new() { Culture = new CultureInfo("de-DE") });
        ui.Time.SetLocalTimeZone(TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"));

        var text = LogTimes.Full(ui.Find("Oven"), DateTimeOffset.Parse(utc, CultureInfo.InvariantCulture));

        Assert.Equal(expected, text);
    }
}
