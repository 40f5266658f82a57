using Hello;

namespace Tft28.Ui.Tests.Programs;

public class HelloTests
{
    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void The_middle_of_the_screen_counts(Rotation rotation)
    {
        using var ui = UiHarness.Show(new CounterPage(), new() { Rotation = rotation });

        ui.Tap(new Rect(ui.Screen.Size).Center);
        ui.Tap(new Rect(ui.Screen.Size).Center);

        Assert.Equal(2, ui.Find<Label>("2").Number);
        ui.MatchSnapshot($"{rotation:D}");
    }
}
