namespace Tft28.Ui.Tests.Core;

public class FrozenMarkTests
{
    [Fact]
    public void Frozen_readings_look_dead_and_stay_legible()
    {
        using var ui = UiHarness.Show(
            new Card
            {
                new Label("12.00 V") { Role = TextRole.Display },
                new Label("Output on"),
                new Button("Stop"),
            }
        );

        ui.Run(() => ui.Screen.IsMarkedFrozen = true);

        ui.MatchSnapshot("frozen");
    }
}
