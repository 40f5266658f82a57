using Kiosk;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Programs;

public sealed class KioskRestartTests : IDisposable
{
    private readonly KioskRig _kiosk = new();

    private UiHarness Ui => _kiosk.Ui;

    private Lockers Lockers => Ui.Services.GetRequiredService<Lockers>();

    private string CabinetPath => Path.Combine(Ui.StateDirectory, "kiosk.settings.json");

    public void Dispose() => _kiosk.Dispose();

    [Fact]
    public void A_code_stays_spent_if_the_power_fails_as_the_door_opens()
    {
        Collect();

        _kiosk.Restart(cutPower: true);
        Ui.Scan(KioskRig.Code);
        _kiosk.Answer();

        Ui.Find("No parcel is waiting for this code.");
        Assert.Equal([1, 2, 4, 9, 11], Enumerable.Range(1, CabinetPlan.LockerCount).Where(Lockers.IsFull));
    }

    [Fact]
    public void The_service_menu_shows_the_log_and_the_wrong_pins_from_before_a_restart()
    {
        Collect();
        _kiosk.Tap("Finish");
        _kiosk.HoldCorner();
        _kiosk.TapKeys("1111");

        _kiosk.Restart();
        _kiosk.HoldCorner();
        _kiosk.TapKeys("2222");
        Ui.Find("Wrong PIN. Tries left: 1");
        _kiosk.TapKeys(KioskRig.Pin);

        _kiosk.Tap("Log");
        Assert.Contains("Door opened", Ui.CaptureText());
        Ui.PressKey(Key.Back);
        _kiosk.Tap("Audit trail");
        Assert.Equal(
            2,
            Ui.FindAll<Label>().Count(label => label.Text.StartsWith("Wrong PIN", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void Leaving_the_service_menu_locks_it_again()
    {
        _kiosk.HoldCorner();
        _kiosk.TapKeys(KioskRig.Pin);
        Ui.PressKey(Key.Back);

        _kiosk.HoldCorner();

        Ui.Find<PinPad>();
    }

    [Fact]
    public void A_door_stays_shut_until_the_disk_can_say_that_it_has_opened()
    {
        Ui.Run(Ui.Services.GetRequiredService<StateStore>().SaveAsync);
        File.Delete(CabinetPath);
        Directory.CreateDirectory(CabinetPath);

        Collect();
        Ui.Find("Out of order");
        Assert.Empty(_kiosk.OpenedDoors);
        Assert.True(Lockers.IsFull(7));
        Directory.Delete(CabinetPath);
        _kiosk.Tap("Try again");
        _kiosk.Answer();

        Assert.Equal(["#7"], _kiosk.OpenedDoors);
    }

    [Fact]
    public void A_damaged_file_does_not_fill_the_lockers_again()
    {
        Collect();
        File.WriteAllText(CabinetPath, "{");

        _kiosk.Restart();

        Assert.False(Lockers.IsFull(7));
    }

    private void Collect()
    {
        _kiosk.GoToOpen();
        _kiosk.Tap("Open");
        _kiosk.Answer();
    }
}
