using Oven;

namespace Tft28.Ui.Tests.Programs;

public sealed class OvenLookTests : Lab
{
    private readonly List<Snapshot> _pictures = [];
    private readonly List<string> _faults = [];

    [Theory]
    [InlineData("portrait")]
    [InlineData("landscape")]
    [InlineData("large")]
    public void A_day_at_the_oven_looks_right(string name)
    {
        var options = new HarnessOptions { Rotation = name == "landscape" ? Rotation.Clockwise90 : Rotation.None };
        if (name == "large")
        {
            options.Module = PanelModels.St7796;
        }

        SwitchOn(options);
        Tour(page =>
        {
            Ui.VerifyGlass();
            _pictures.Add(Ui.Capture());
            if (page == "running" && name == "portrait")
            {
                Ui.MatchSnapshot("home");
            }
        });

        Looks.Match(name, [.. _pictures.Chunk(name == "portrait" ? 6 : 4)]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_page_passes_the_audit_in_every_theme_orientation_and_language(bool isLarge)
    {
        SwitchOn(isLarge ? new() { Module = PanelModels.St7796 } : null);
        var variants = new ScreenVariants { Cultures = [new("en"), new("de")] };

        Tour(page => Audit(page, variants));

        Assert.True(_faults.Count == 0, string.Join('\n', _faults));
    }

    private void Audit(string page, ScreenVariants variants)
    {
        try
        {
            Ui.Across(_ => Ui.Audit(), variants);
        }
        catch (UiTestException error)
        {
            _faults.Add($"{page}: {error.Message}");
        }
    }

    private void Tour(Action<string> look)
    {
        Pass(1);
        Ui.LogIn(AccessLevel.Supervisor, "Grace");
        Tap("Programmes");
        look("programmes");
        Ui.Tap(Ui.FindAll<Button>("More")[1]);
        Tap("Edit");
        look("steps");
        Tap("Step 1");
        look("step");
        Tap("Back", "Back", "Epoxy cure");
        look("ready");
        Tap("Start");
        Pass(74);
        look("running");

        Chamber.IsDoorOpen = true;
        Pass(3);
        look("door");
        Chamber.IsDoorOpen = false;
        Pass(12);
        Tap("Trend");
        Ui.Advance(Ms(600));
        look("trend");

        Ui.LogIn(AccessLevel.Operator, "Ada");
        Tap("Back", "Menu");
        look("menu");
        Tap("Safety");
        look("safety");
        Tap("Back", "Audit trail");
        look("audit");
        Tap("Back", "Back");

        Chamber.Fault = ChamberFault.RelayStuck;
        Pass(3);
        look("tripped");
        Ui.Advance(Ms(1000));
        Tap("Menu", "Alarms");
        look("alarms");
    }
}
