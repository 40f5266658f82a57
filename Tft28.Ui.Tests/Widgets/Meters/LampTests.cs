namespace Tft28.Ui.Tests.Widgets;

public class LampTests
{
    [Fact]
    public void A_lamp_follows_a_feed_and_goes_stale()
    {
        var lamp = new Lamp("Pump");
        using var ui = UiHarness.Show(lamp);
        var feed = new Feed(ui.Time, 16);
        ui.Run(() => lamp.Feed = feed);

        var shown = new List<(bool? Value, string Text)>();
        foreach (var value in new[] { 1, 0, double.NaN, 1 })
        {
            feed.Write(value);
            ui.Settle();
            shown.Add((lamp.Value, lamp.Describe().Text));
        }

        Assert.Equal([(true, "Pump"), (false, "Pump"), (null, "No data: Pump"), (true, "Pump")], shown);
        ui.Advance(Ms(2000));
        Assert.Equal((null, "Stale: Pump"), (lamp.Value, lamp.Describe().Text));
    }

    [Fact]
    public void A_lamp_blinks_only_while_it_is_on_and_sends_only_its_light()
    {
        var lamp = new Lamp("Alarm") { Blinks = true, Value = true };
        using var ui = UiHarness.Show(lamp);
        var frames = ui.Screen.FrameCount;

        var sent = ui.Advance(Ms(2000));
        Assert.InRange(sent.Pixels, 4 * 200, 4 * 20 * 20);
        Assert.Equal(4, ui.Screen.FrameCount - frames);

        ui.Run(() => lamp.Value = false);
        var sentWhileOff = ui.Advance(Ms(2000));
        Assert.Equal(0, sentWhileOff.Bytes);
    }
}
