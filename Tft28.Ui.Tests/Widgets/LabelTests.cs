using System.Globalization;

namespace Tft28.Ui.Tests.Widgets;

public class LabelTests
{
    [Theory]
    [InlineData(12.345, "F2", "12.35")]
    [InlineData(5, "0.0 V", "5.0 V")]
    [InlineData(-0.001, "F2", "0.00")]
    [InlineData(-5, "0.0;LOW", "LOW")]
    [InlineData(-0.01, "F2", "-0.01")]
    [InlineData(double.NaN, "F2", "NaN")]
    [InlineData(double.NegativeInfinity, null, "-Infinity")]
    public void A_number_looks_like_its_text_in_equal_digits(double number, string format, string text)
    {
        var label = new Label { Number = number, Format = format, Role = TextRole.Value };
        using var ui = UiHarness.Show(label);
        var picture = ui.Capture();

        Assert.Equal(text, label.Text);
        label.Text = text;

        Assert.Null(label.Number);
        Assert.Equal(picture, ui.Capture());
    }

    [Fact]
    public void A_number_follows_the_screens_culture()
    {
        var label = new Label { Number = 1.5 };
        using var ui = UiHarness.Show(label);

        var sent = ui.Run(() => ui.Screen.Culture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } });

        Assert.Same(label, ui.Find("1,5"));
        Assert.NotEqual(0, sent.Pixels);
    }

    [Fact]
    public void A_number_that_does_not_fit_never_shows_in_part()
    {
        var label = new Label { Number = 123_456_789, Role = TextRole.Display, Width = 120 };
        using var ui = UiHarness.Show(label);
        var picture = ui.Capture();

        label.Text = "###";

        Assert.Equal(picture, ui.Capture());
    }

    [Fact]
    public void Only_the_digit_that_changes_is_painted_and_sent()
    {
        var (label, behind) = (new Label { Number = 102.37, Role = TextRole.Display }, At(new(0, 0, 100, 320), new Box()));
        using var ui = UiHarness.Show(new Stack { behind, label });

        var sent = ui.Run(() => label.Number = 102.38);

        Assert.Equal((1, 1), (sent.Windows, behind.Paints));
        Assert.InRange(sent.Pixels, 200, 31 * 37);
    }

    [Fact]
    public void A_wrong_format_is_refused_where_it_is_set() =>
        Assert.Contains("'Q' is not a number format", Assert.Throws<FormatException>(() => new Label { Format = "Q" }).Message);
}
