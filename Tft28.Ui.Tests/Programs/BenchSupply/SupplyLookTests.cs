using BenchSupply;

namespace Tft28.Ui.Tests.Programs;

public class SupplyLookTests : Bench
{
    private static readonly string[][] Steps =
    [
        ["Load"], ["4.7 Ω", "Trend"], ["Back", "Presets"], ["Recall 1"], ["Cancel", "Back", "Voltage", "5"],
        ["Cancel", "Load", "Short", "Acknowledge", "Load", "Battery"], ["Acknowledge", "Menu"], ["Protection"], ["Back", "Alarms"], ["History"], ["Back", "Look"],
    ];

    [Theory]
    [InlineData("Dark", Rotation.None)]
    [InlineData("Light", Rotation.None)]
    [InlineData("Contrast", Rotation.None)]
    [InlineData("Dark", Rotation.Clockwise90)]
    public void Every_screen_fits(string look, Rotation rotation)
    {
        Start(new() { Rotation = rotation });
        Store.Change(settings => settings with { Look = Enum.Parse<Look>(look) });
        List<Snapshot> pictures = [];

        Walk(Steps, () => pictures.Add(Picture()));

        Looks.Match(rotation == Rotation.None ? look : "Landscape", [.. pictures.Chunk(4)]);
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void Every_screen_passes_the_audit(Rotation rotation)
    {
        Start(new() { Rotation = rotation });

        Walk([.. Steps, ["Dark", "Back", "Presets", "Store 1"], ["Cancel", "Back", "Current", "9"]], Audit);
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
