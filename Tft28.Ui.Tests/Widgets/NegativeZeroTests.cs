namespace Tft28.Ui.Tests.Widgets;

public class NegativeZeroTests
{
    public static TheoryData<double, string, string> Formats =>
        new()
        {
            { -0.04, "0.0", "0.0" },
            { -0.04, "F1", "0.0" },
            { -0.04, "0.0 m3", "0.0 m3" },
            { -0.04, "+0.0;-0.0", "+0.0" },
            { -0.004, "0%", "0%" },
            { -0.0, "G", "0" },
            { -0.06, "0.0", "-0.1" },
            { -0.04, "0.0;(0.00)", "(0.04)" },
        };

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_number_that_rounds_to_zero_has_no_minus_in_any_widget(double value, string format, string expected)
    {
        using var ui = UiHarness.Show(
            new Column
            {
                new Stepper
                {
                    Minimum = -1,
                    Maximum = 1,
                    Value = value,
                    Format = format,
                },
                new Knob
                {
                    Minimum = -1,
                    Maximum = 1,
                    Value = value,
                    Format = format,
                },
                new Label { Number = value, Format = format },
            }
        );

        Assert.Equal([expected, expected, expected], ui.PaintedTexts());
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_number_that_rounds_to_zero_has_no_minus_in_a_translation(double value, string format, string expected)
    {
        var text = $"{{0:{format}}} {{1:{format}}}";
        var label = new Label();
        using var ui = UiHarness.Show(label);

        Assert.Equal($"{expected} {expected}", label.Translate(text, value, (float)value));
    }

    [Fact]
    public void A_stepper_with_no_format_and_a_bar_show_no_negative_zero()
    {
        var stepper = new Stepper { Minimum = -1, Value = -0.001 };
        var bars = new BarChart(new Bar("a", -0.0));
        using var ui = UiHarness.Show(new Column { stepper, bars });

        Assert.Equal(["0"], ui.PaintedTexts(stepper));
        Assert.Equal("a 0", bars.Describe().Text);
    }
}
