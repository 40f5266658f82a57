using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class StatusBarTests
{
    [Fact]
    public void It_shows_a_user_an_alarm_and_a_drive_only_while_there_is_one()
    {
        using var ui = SystemDevice.Start(extend: storage => storage.AddUsers());
        ui.Run(() => ui.Service<FakeNetwork>().HasCable = false);
        Assert.Equal([Icons.WifiOff], IconsOf(ui));

        var hot = ui.Service<AlarmCenter>().Define("Too hot", Severity.Critical);
        ui.JoinFirstNetwork();
        ui.LogIn(AccessLevel.Operator, "Grace");
        ui.Run(() => hot.Raise());
        ui.Run(() => ui.Service<FakeDrives>().Plug(new FakeVolume()));
        ui.Advance(TimeSpan.FromSeconds(10));

        Assert.Equal([Icons.Person, Icons.Error, Icons.Usb, Icons.Wifi], IconsOf(ui));
        ui.MatchSnapshot("full");
        ui.Across(_ => ui.Audit());

        ui.LogOut();
        ui.Run(hot.Clear);
        ui.Run(() => ui.Service<FakeNetwork>().Problem = ServiceProblem.Missing);
        Assert.Equal([Icons.Usb], IconsOf(ui));
    }

    [Fact]
    public void The_notice_of_a_drive_leaves_it_in_sight()
    {
        using var ui = SystemDevice.Start();

        ui.Run(() => ui.Service<FakeDrives>().Plug(new FakeVolume()));

        var toast = ui.Find<Toast>();
        Assert.Equal(Align.Start, toast.VerticalAlignment);
        Assert.True(toast.ScreenBounds.Y >= ui.Find<StatusBar>().ScreenBounds.Bottom, $"{toast.ScreenBounds}");
    }

    [Fact]
    public void The_clock_changes_on_the_minute_and_at_once_when_it_is_set()
    {
        using var ui = SystemDevice.Start();
        var time = ui.Service<ISystemTime>();
        ui.Run(() => time.SetNetworkTimeAsync(false));
        ui.Run(() => time.SetTimeAsync(new DateTimeOffset(2027, 5, 4, 9, 41, 30, TimeSpan.Zero)));
        var clock = ui.Find<Label>("StatusClock");
        Assert.Equal("09:41", clock.Text);

        var frames = ui.Screen.FrameCount;
        ui.Advance(TimeSpan.FromSeconds(29));
        Assert.Equal(frames, ui.Screen.FrameCount);
        ui.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal("09:42", clock.Text);

        ui.Run(() =>
            time.SetZoneAsync(TimeZoneInfo.CreateCustomTimeZone("East", TimeSpan.FromHours(2), "East", "East"))
        );
        Assert.Equal("11:42", clock.Text);
    }

    private static IconShape[] IconsOf(UiHarness ui) =>
        [
            .. ui.FindAll<Icon>()
                .Where(icon => icon.Name?.StartsWith("Status", StringComparison.Ordinal) == true)
                .Select(icon => icon.Shape),
        ];
}
