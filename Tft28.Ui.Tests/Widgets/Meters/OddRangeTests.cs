namespace Tft28.Ui.Tests.Widgets;

public class OddRangeTests
{
    [Theory]
    [InlineData(0, -1, -0.25, "-0.25")]
    [InlineData(0, -1, -1, "-1.00")]
    [InlineData(0, -1, 0.004, "0.00")]
    [InlineData(0, -1, 0.2, "Over range")]
    [InlineData(0, -1, -1.2, "Under range")]
    [InlineData(5, 5, 5, "5.00")]
    [InlineData(5, 5, 6, "Over range")]
    [InlineData(5, 5, 4, "Under range")]
    public void A_meter_reads_what_lies_between_its_ends(double minimum, double maximum, double value, string expected)
    {
        MeterBase[] meters = [new Readout(), new Gauge(), new BarMeter()];
        foreach (var meter in meters)
        {
            meter.Minimum = minimum;
            meter.Maximum = maximum;
            meter.Decimals = 2;
            meter.Value = value;
            using var ui = UiHarness.Show(meter);

            Assert.Equal(expected, meter.Text);
        }
    }

    [Fact]
    public void A_reversed_bar_has_its_labels_and_holds_the_peak_that_is_furthest_along()
    {
        var bar = new BarMeter { Maximum = -1, PeakHold = Timeout.InfiniteTimeSpan };
        using var ui = UiHarness.Show(bar);

        ui.Run(() => bar.Value = -0.8);
        ui.Run(() => bar.Value = -0.3);

        Assert.Equal(-0.8, bar.Peak);
        Assert.Equal(["0", "−0.2", "−0.4", "−0.6", "−0.8", "−1"], ui.PaintedTexts().Take(6));
    }

    [Fact]
    public void Reversed_meters_draw_their_zones_and_stop_at_the_end_that_was_passed()
    {
        MeterZone[] zones = [MeterZone.Above(-0.2, MeterLevel.Warning), MeterZone.Below(-0.9, MeterLevel.Danger)];
        using var ui = UiHarness.Show(
            new Page
            {
                Content = new Column
                {
                    new Gauge
                    {
                        Unit = "bar",
                        Maximum = -1,
                        Value = -0.65,
                        SetPoint = -0.8,
                        Zones = [.. zones],
                        Height = 156,
                    },
                    new BarMeter("Line")
                    {
                        Unit = "bar",
                        Maximum = -1,
                        Value = -0.25,
                        Zones = [.. zones],
                    },
                    new BarMeter("Pump")
                    {
                        Unit = "bar",
                        Maximum = -1,
                        Value = -1.2,
                    },
                },
            }
        );

        ui.MatchSnapshot("reversed");
    }
}
