using System.Globalization;

namespace Tft28.Ui.Tests.Storing;

public sealed class LimitDetailTests
{
    [Theory]
    [InlineData(250, 251.2871, "251,3 W > 250 W")]
    [InlineData(250, 250.046, "250,05 W > 250 W")]
    [InlineData(2500, 2828.57, "2829 W > 2500 W")]
    [InlineData(12345.6, 12345.61, "12346 W > 12345,6 W")]
    [InlineData(250.04, 250.0412, "250,041 W > 250,04 W")]
    public void A_limit_s_detail_is_short_and_in_the_screen_s_culture(double limit, double reading, string expected)
    {
        using var rig = new AlarmRig();
        rig.Ui.Run(() => rig.Ui.Screen.Culture = new CultureInfo("de-DE"));
        var feed = new Feed(rig.Ui.Time, 16);
        var alarm = rig.Center.DefineLimit("Power", Severity.Warning, feed, new() { Above = limit, Unit = "W" });

        AuditRig.OnOwnThread(() => feed.Write(reading));

        Assert.Equal(expected, alarm.State.Detail);
    }
}
