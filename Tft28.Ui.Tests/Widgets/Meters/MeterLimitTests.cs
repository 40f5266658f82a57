namespace Tft28.Ui.Tests.Widgets;

public class MeterLimitTests
{
    [Fact]
    public void A_value_that_hovers_on_a_limit_keeps_the_worse_level()
    {
        var levels = LevelsOf(
            new()
            {
                Decimals = 1,
                Zones = [MeterZone.Above(70, MeterLevel.Warning), MeterZone.Above(85, MeterLevel.Danger)],
            },
            69.99,
            70.01,
            69.99,
            69.85,
            69.7,
            69.9,
            85,
            84.9,
            84.7,
            20
        );
        Assert.Equal("- Warning Warning Warning - - Danger Danger Warning -", levels);
    }

    [Fact]
    public void A_good_zone_is_left_at_once_and_entered_late()
    {
        var levels = LevelsOf(
            new() { Decimals = 2, Zones = [new(4.75, 5.25, MeterLevel.Good)] },
            5.25,
            5.251,
            5.249,
            5.2
        );
        Assert.Equal("Good - - Good", levels);
    }

    [Fact]
    public void A_good_zone_narrower_than_the_hysteresis_can_be_entered()
    {
        var levels = LevelsOf(new() { Decimals = 0, Zones = [new(5, 5, MeterLevel.Good)] }, 4, 5);
        Assert.Equal("- Good", levels);
    }

    [Theory]
    [InlineData(0, "Warning - -")]
    [InlineData(5, "Warning Warning -")]
    public void The_hysteresis_can_be_set(double hysteresis, string expected)
    {
        var levels = LevelsOf(
            new() { Hysteresis = hysteresis, Zones = [MeterZone.Below(10, MeterLevel.Warning)] },
            10,
            10.001,
            15.1
        );
        Assert.Equal(expected, levels);
    }

    [Theory]
    [InlineData(0.001, 1000, 0.0002, MeterState.OverRange)]
    [InlineData(0.001, 1000, 0.001, MeterState.Live)]
    [InlineData(-1000, 0.01, 0.4, MeterState.OverRange)]
    [InlineData(0, 1000, -0.0001, MeterState.Live)]
    public void Each_end_of_a_wide_range_goes_by_its_own_last_digit(
        double minimum,
        double maximum,
        double value,
        MeterState expected
    ) =>
        Assert.Equal(
            expected,
            new Readout
            {
                Prefix = SiPrefix.Auto,
                Minimum = minimum,
                Maximum = maximum,
                Value = value,
            }.State
        );

    private static string LevelsOf(Readout readout, params double[] values)
    {
        var levels = new List<string>();
        foreach (var value in values)
        {
            readout.Value = value;
            levels.Add(readout.Level?.ToString() ?? "-");
        }

        return string.Join(' ', levels);
    }
}
