using Oven;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Programs;

/// <summary>Whoever reads "Finished" will use the load, so the oven says it only of a run that went to plan.</summary>
public sealed class OvenOutcomeTests : Lab
{
    public OvenOutcomeTests()
    {
        SwitchOn(celsius: 45);
        Get<Recipes<Programme>>().Add("Warm", new() { Steps = [new(45, 5, 2)] });
        Begin("Warm");
        Pass(0.2);
    }

    [Theory]
    [InlineData("door")]
    [InlineData("overshoot")]
    [InlineData("power cut")]
    public void A_run_that_was_disturbed_says_so_at_its_end_and_in_the_trail(string trouble)
    {
        Chamber.IsDoorOpen = trouble == "door";
        Wiring.FalseReading = trouble == "overshoot" ? 55 : null;
        Pass(0.1);
        Chamber.IsDoorOpen = false;
        Wiring.FalseReading = null;
        if (trouble == "power cut")
        {
            Restart(offMinutes: 1);
            Resume();
        }

        Pass(2.2);

        Assert.Equal("Check the load", Activity);
        Assert.Contains("Run was disturbed", Standing);
        Assert.Equal("Run ended, disturbed", ReadRunEvents()[^1]);
        if (trouble == "door")
        {
            Ui.Across(_ => Ui.Audit(), new() { Cultures = [new("en"), new("de")] });
        }
    }

    [Fact]
    public void Finished_goes_when_the_door_opens_since_the_next_load_has_not_been_treated()
    {
        Pass(2);
        Assert.Equal("Finished", Activity);

        Chamber.IsDoorOpen = true;
        Pass(0.1);
        Chamber.IsDoorOpen = false;
        Pass(0.1);

        Assert.Equal("Ready", Activity);
    }

    [Theory]
    [InlineData("chosen")]
    [InlineData("edited")]
    [InlineData("deleted")]
    public void Finished_never_stands_beside_a_programme_that_has_not_run(string change)
    {
        var programmes = Get<Recipes<Programme>>();
        Pass(2);
        Action act = change switch
        {
            "chosen" => () => programmes.Choose("Sterilise"),
            "edited" => () => programmes.Change("Warm", _ => new Programme()),
            _ => () => programmes.Delete("Warm"),
        };

        Ui.Run(act);

        Assert.Equal("Ready", Activity);
    }

    [Fact]
    public void No_other_programme_can_be_chosen_during_a_run()
    {
        Ui.LogIn(AccessLevel.Operator);

        Tap("Menu", "Programmes", "Dry glassware");

        Ui.Find("A run is under way.");
        Assert.Equal("Warm", Get<Recipes<Programme>>().Chosen.Name);
    }
}
