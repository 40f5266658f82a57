namespace Tft28.Ui.Tests.Widgets;

/// <summary>What the moving parts of controls cost at 10 MHz.</summary>
public class ButtonBudgetTests
{
    [Theory]
    [InlineData("toggle", 5)]
    [InlineData("switch", 8)]
    [InlineData("button", 10)]
    public void A_pending_controls_spinner_keeps_to_its_share_of_the_bus_and_stops_with_the_answer(
        string kind,
        double busMs
    )
    {
        var answer = new TaskCompletionSource();
        Control control = kind switch
        {
            "toggle" => new ToggleButton("Pump") { Command = (_, _) => answer.Task },
            "switch" => new Switch("Pump") { Command = (_, _) => answer.Task },
            _ => new Button("Pump", () => answer.Task),
        };
        using var ui = Show(control);
        ui.Tap(control);
        ui.Advance(Ms(500));

        Assert.InRange(ui.Advance(Ms(1000)).BusMilliseconds, 0.5 * busMs, busMs);

        ui.Run(answer.SetResult);
        var frames = ui.Screen.FrameCount;
        ui.Advance(Ms(1000));
        Assert.Equal(frames, ui.Screen.FrameCount);
    }

    [Fact]
    public void A_hold_sends_only_the_edge_of_its_fill()
    {
        var button = new HoldButton("Hold to erase") { HoldTime = Ms(2000) };
        using var ui = Show(button);
        ui.Press(button);
        ui.Advance(Ms(100));

        Assert.InRange(ui.Advance(Ms(1000)).BusMilliseconds, 30, 55);
        ui.VerifyGlass();
    }

    private static UiHarness Show(Widget control) =>
        UiHarness.Show(new Page { Content = new Column { control } }, new() { Spi = { ClockHz = 10_000_000 } });
}
