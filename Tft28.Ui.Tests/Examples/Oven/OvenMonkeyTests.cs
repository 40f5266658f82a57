using Oven;
using Tft28.Ui.Linux;

namespace Tft28.Ui.Tests.Programs;

public sealed class OvenMonkeyTests : Lab
{
    [Fact]
    public void The_oven_survives_a_monkey_and_heats_only_in_a_sound_run_with_the_door_shut()
    {
        SwitchOn();
        PlugStick();
        var controller = Get<Controller>();
        var random = new Random(4);
        var heatedPasses = 0;
        var wrongPasses = 0;
        Get<Readings>().Heater.PropertyChanged += (_, _) =>
        {
            var mayHeat = !Chamber.IsDoorOpen && Chamber.Fault == ChamberFault.None && controller.Status.IsActive;
            heatedPasses += Chamber.IsContactorClosed ? 1 : 0;
            wrongPasses += Chamber.IsContactorClosed && !mayHeat ? 1 : 0;
        };
        Action<Navigator>[] openers =
        [
            _ => controller.Start("Monkey", new Programme()),
            navigator => navigator.Push<ProgrammesPage>(),
            navigator => navigator.Push<TrendPage>(),
            navigator => navigator.Push(new ProgrammeEditor(new("Draft", new Programme()))),
            navigator => navigator.Push<MenuPage>(),
            navigator => navigator.Push<SafetyPage>(),
            navigator => navigator.Push<SettingsPage>(),
        ];
        var next = 0;

        // Left to itself it would seldom get past the log-in, or out of a keyboard.
        var screens = new Monkey(Ui, seed: 4).Run(afterCheck: () =>
        {
            Chamber.IsDoorOpen = random.Next(6) == 0;
            Chamber.Fault = random.Next(15) == 0 ? ChamberFault.SensorBroken : ChamberFault.None;
            Ui.Screen.Navigator.GoHome();
            Ui.Screen.Access.LogIn(new ScreenUser("Monkey", AccessLevel.Supervisor));
            Get<OvenAlarms>().SensorFault.Acknowledge();
            openers[next % openers.Length](Ui.Screen.Navigator);
            next++;
        });

        Assert.InRange(screens, 15, int.MaxValue);
        Assert.InRange(heatedPasses, 20, int.MaxValue);
        Assert.Equal(0, wrongPasses);
    }
}
