using Kiosk;
using Tft28.Ui.Tests.Widgets;

namespace Tft28.Ui.Tests.Programs;

public sealed class AttractPageTests : IDisposable
{
    private readonly KioskRig _kiosk = new();

    public AttractPageTests() => Ui.Run(() => Ui.Screen.Theme = Brand.Theme);

    private UiHarness Ui => _kiosk.Ui;

    public void Dispose() => _kiosk.Dispose();

    [Fact]
    public void Each_door_opens_in_turn_within_the_wire_budget_and_no_frame_runs_between_swings()
    {
        var cabinet = Ui.Find<AttractCabinet>();
        var firstFrame = Ui.Screen.FrameCount;
        var busMilliseconds = 0.0;
        List<double?> opened = [];

        for (var turn = 0; turn < CabinetPlan.LockerCount; turn++)
        {
            busMilliseconds += Ui.Advance(Ms(2000)).BusMilliseconds;
            opened.Add(cabinet.Describe().Value);
        }

        Assert.Equal(Enumerable.Range(1, 12).Select(locker => (double?)locker), opened.Order());
        Assert.InRange(busMilliseconds / 24, 1, 25);
        Assert.InRange((Ui.Screen.FrameCount - firstFrame) / 24, 5, 20);
        Ui.VerifyGlass();
    }

    [Fact]
    public void A_door_swings_open_as_the_last_one_shuts()
    {
        var frames = new List<Snapshot>();
        Ui.Advance(Ms(1950));

        while (frames.Count < 4)
        {
            frames.Add(Ui.Capture());
            Ui.Advance(Ms(frames.Count == 1 ? 310 : 90));
            Ui.VerifyGlass();
        }

        Looks.Match(
            "swing",
            [
                [.. frames],
            ]
        );
    }

    [Fact]
    public void It_rests_during_a_visit_and_under_the_saver()
    {
        var cabinet = Ui.Find<AttractCabinet>();
        _kiosk.Tap("Collect a parcel");
        var door = cabinet.Describe().Value;
        Ui.Advance(Ms(5000));
        Assert.Equal(door, cabinet.Describe().Value);

        Ui.PressKey(Key.Back);
        Ui.Time.Advance(TimeSpan.FromMinutes(10));
        Ui.Settle();
        door = cabinet.Describe().Value;
        Ui.Advance(Ms(5000));
        Assert.Equal(door, cabinet.Describe().Value);
    }

    [Fact]
    public void A_round_of_the_doors_allocates_nothing() =>
        Assert.Equal(0, MotionChecks.AllocatedBy(new AttractCabinet { Width = 128, Height = 160 }, 1500, 600));
}
