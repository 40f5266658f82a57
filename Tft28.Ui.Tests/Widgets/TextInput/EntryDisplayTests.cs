namespace Tft28.Ui.Tests.Widgets;

public class EntryDisplayTests
{
    [Fact]
    public void A_display_that_is_lower_than_its_smallest_digits_draws_the_decimal_comma_whole_and_erases_it()
    {
        // Both have the smallest font and the same middle, but only the first has room for the comma's tail.
        var roomy = At(new Rect(20, 100, 200, 12), new EntryDisplay { Text = "4,5" });
        var low = At(new Rect(20, 102, 200, 8), new EntryDisplay { Text = "4,5" });
        using var expected = UiHarness.Show(new Stack { roomy });
        using var ui = UiHarness.Show(new Stack { low });

        Assert.Equal(expected.Capture(), ui.Capture());

        ui.Run(() => low.Text = "45");

        ui.VerifyGlass();
    }
}
