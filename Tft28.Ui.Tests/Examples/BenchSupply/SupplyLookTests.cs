using BenchSupply;

namespace Tft28.Ui.Tests.Programs;

public class SupplyLookTests : Bench
{
    private static readonly string[][] Steps =
    [
        ["Load"],
        ["4.7 Ω", "Trend"],
        ["Back", "Presets"],
        ["Preset 1"],
        ["Cancel", "Back", "Voltage", "5"],
        ["Cancel", "Load", "Short", "Acknowledge", "Load", "Battery"],
        ["Acknowledge", "Menu"],
        ["Protection"],
        ["Back", "Alarms"],
        ["History"],
        ["Back", "Look"],
    ];

    [Theory]
    [InlineData("Dark", "Dark", Rotation.None)]
    [InlineData("Light", "Light", Rotation.None)]
    [InlineData("Contrast", "Contrast", Rotation.None)]
    [InlineData("Grey", "Grey", Rotation.None)]
    [InlineData("Landscape", "Dark", Rotation.Clockwise90)]
    [InlineData("Large", "Dark", Rotation.None)]
    public void Every_screen_fits(string name, string look, Rotation rotation)
    {
        var options = new HarnessOptions { Rotation = rotation };
        if (name == "Large")
        {
            options.Module = PanelModels.St7796;
        }

        Start(options);
        Ui.SetClock(Afternoon);
        Store.Change(settings => settings with { Look = Enum.Parse<Look>(look) });
        List<Snapshot> pictures = [];

        Walk(Steps, () => pictures.Add(Picture()));

        Looks.Match(name, [.. pictures.Chunk(4)]);
    }

    [Fact]
    public void The_home_page_follows_a_turn_of_the_screen_and_an_edit_goes_on()
    {
        Start(new() { Rotation = Rotation.Clockwise90 });
        var landscape = Places();
        Start();
        var portrait = Places();

        Tap("Voltage", "5");
        Ui.Run(() => Ui.Screen.Rotation = Rotation.Clockwise90);
        Work("V");
        Assert.Equal(landscape, Places());
        Assert.Equal((5, "Off"), (Store.Value.Setup.Volts, Ui.Find<ToggleButton>().Text));

        Ui.Run(() => Ui.Screen.Rotation = Rotation.None);
        Assert.Equal(portrait, Places());

        Rect[] Places() => [.. Ui.FindAll<Control>().Select(control => control.ScreenBounds)];
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_screen_passes_the_audit(bool isLarge)
    {
        Start(isLarge ? new() { Module = PanelModels.St7796 } : null);

        Walk([.. Steps, ["Dark", "Back", "Presets"]], Audit);
        Ui.Tap(Ui.FindAll<Button>("More")[0]);
        Audit();
        Tap("Store present setup");
        Audit();
        Tap("Cancel", "Back", "Current", "9");
        Audit();
    }

    private void Walk(string[][] steps, Action look)
    {
        Work("Output");
        Wait(3);
        look();
        foreach (var step in steps)
        {
            foreach (var name in step)
            {
                Ui.ScrollTo(Ui.Find(name));
                Ui.Tap(name);
                Wait(name == "Short" ? 0.6 : 0);
            }

            Wait(0.6);
            look();
        }
    }
}
