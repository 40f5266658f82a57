namespace Tft28.Ui.Tests.Docs;

public class CalibrationSamples
{
    [Fact]
    public void The_screen_returns_to_its_page_when_calibrating_ends()
    {
        var home = new Page();
        using var ui = UiHarness.Show(home);

        ui.Run(() => Calibrate(ui.Screen, store: null));
        Assert.IsType<CalibrationPage>(ui.Screen.Content);
        ui.Advance(TimeSpan.FromSeconds(32));

        Assert.Same(home, ui.Screen.Content);
    }

    [Fact]
    public void A_start_up_can_be_written_in_one_string()
    {
        var model = new PanelModel
        {
            Name = "My panel",
            RatedClockHz = 15_000_000,
            Startup = InitFile.Parse("command 0x11; delay 120; command 0xB7 0x35", "My panel"),
        };

        using var ui = UiHarness.Show(new Page(), new() { Module = model });

        Assert.True(ui.Module.IsLit);
    }

    private static void Calibrate(Screen screen, CalibrationStore store)
    {
        var page = screen.Navigator.Push(new CalibrationPage(store));
        page.Finished += (_, result) => page.Close();
    }
}
