using Microsoft.Extensions.DependencyInjection;
using Oven;

namespace Tft28.Ui.Tests.Programs;

/// <summary>
/// The oven: a run that an open door holds up and a fault or the operator ends, the trend, an edit and the logs. A last
/// run goes on into the rest between rounds.
/// </summary>
internal sealed class OvenTour : Tour
{
    private readonly Controller _controller;
    private readonly SimulatedChamber _chamber;
    private long _runs;

    public OvenTour()
        : base(
            UiHarness.Host(
                (services, configuration) => services.AddOven(configuration),
                Refreshed(TouchController.Ft6336)
            )
        )
    {
        _controller = Ui.Services.GetRequiredService<Controller>();
        _chamber = (SimulatedChamber)Ui.Services.GetRequiredService<IChamber>();
        Fill(Ui.Services.GetRequiredService<AlarmCenter>().History);
    }

    public override void Use(int round)
    {
        Ui.LogIn(AccessLevel.Supervisor);
        Ui.Run(_controller.Stop);
        Tap("Programmes");
        Ui.Tap(Ui.FindAll<Button>("More")[0]);
        Tap("Edit", "Step 1", "Hold time", $"{1 + (round % 9)}", "OK", "Back", "Save", "Dry glassware");
        Start();

        _chamber.IsDoorOpen = true;
        Watch();
        _chamber.IsDoorOpen = false;
        Tap("Trend", "Period", round % 2 == 0 ? "Day" : "Week");
        Watch();
        Tap("Back");

        _chamber.Fault = ChamberFault.SensorBroken;
        Watch();
        Assert.Equal(Phase.Aborted, _controller.Status.Phase);
        _chamber.Fault = ChamberFault.None;
        Tap("Acknowledge");
        Watch();

        Tap("Menu", round % 2 == 0 ? "Audit trail" : "Alarms", "Back", "Back");
        Start();
        Ui.LogOut();
    }

    public override string ToString() => $"Oven: {base.ToString()}, {_runs} runs";

    private void Start()
    {
        Tap("Start");
        Watch();
        Assert.True(_controller.Status.IsActive);
        _runs++;
    }

    private void Tap(params string[] names) => Array.ForEach(names, name => Ui.Tap(name));

    private void Watch() => Ui.Advance(TimeSpan.FromSeconds(2));
}
