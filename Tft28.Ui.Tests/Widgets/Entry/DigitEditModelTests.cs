namespace Tft28.Ui.Tests.Widgets;

public class DigitEditModelTests
{
    private static readonly SetPointRange Volts = new(Minimum: 0, Maximum: 30, Step: 0.1m);

    [Fact]
    public void The_cursor_runs_over_the_digits_to_cancel_and_stops_on_confirm()
    {
        var edit = new DigitEditModel(12.5m, Volts, place: 5);
        Assert.Equal(1, edit.Place);

        edit.MoveCursor(2);
        Assert.True(edit.IsOnDigit);

        edit.MoveCursor(1);
        Assert.True(edit.IsOnCancel);

        edit.MoveCursor(9);
        Assert.True(edit.IsOnConfirm);
    }

    [Fact]
    public void A_digit_carries_into_the_next()
    {
        var edit = new DigitEditModel(9.9m, Volts, place: -1);

        var isChanged = edit.TryChangeDigit(2, Volts);
        Assert.True(isChanged);

        Assert.Equal(10.1m, edit.Draft);
    }

    [Fact]
    public void Detents_count_until_one_would_leave_the_range()
    {
        var edit = new DigitEditModel(12.5m, Volts, place: 1);

        var isChanged = edit.TryChangeDigit(3, Volts);
        Assert.False(isChanged);

        Assert.Equal(22.5m, edit.Draft);
    }

    [Fact]
    public void A_value_between_two_steps_lands_on_one()
    {
        var edit = new DigitEditModel(1.23m, Volts, place: -1);

        var isChanged = edit.TryChangeDigit(-1, Volts);
        Assert.True(isChanged);

        Assert.Equal(1.2m, edit.Draft);
    }

    [Fact]
    public void A_value_above_the_range_can_only_go_down()
    {
        var edit = new DigitEditModel(45, Volts, place: 0);

        var isRaised = edit.TryChangeDigit(1, Volts);
        Assert.False(isRaised);
        var isLowered = edit.TryChangeDigit(-1, Volts);
        Assert.True(isLowered);

        Assert.Equal(44, edit.Draft);
    }
}
