namespace Tft28.Ui.Tests.Testing;

public sealed class ReplayTests : IDisposable
{
    private const string Start = "tft28-recording 1\nscreen 240x320 rotation 0\n";

    private readonly TempFolder _folder = new();
    private readonly Page _page = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(TouchController.Ft6336)]
    [InlineData(TouchController.Xpt2046)]
    public void Each_step_reaches_the_page_at_its_moment_and_on_its_pixel(TouchController touch)
    {
        using var ui = UiHarness.Show(_page, With(touch));
        var start = TimeSpan.Zero;
        var heard = new List<string>();
        _page.TouchDown += (_, e) => Hear($"down {e.Position}");
        _page.TouchMove += (_, e) => Hear($"move {e.Position}");
        _page.TouchEnd += (_, e) => Hear(e.IsCancelled ? "cancel" : "up");
        _page.KeyDown += (_, e) => Hear(e.Text ?? e.Key.ToString());
        _page.Turned += (_, e) => Hear($"turn {e.Steps}");
        _page.Scanned += (_, code) => Hear(code);
        ui.Settle();
        start = ui.Screen.Clock.Now;

        ui.Replay(
            Save(
                Start
                    + "5 down 0 10 20\n8 move 0 11 20\n9 move 0 200 300\n9 up 0\n500 down 0 1 1\n510 cancel 0\n"
                    + "600 key-down F2\n640 key-up F2\n700 key-down \"x\"\n800 turn -3\n"
                    + "900 scan \"A#1\"\n2000 end"
            )
        );

        Assert.Equal(
            [
                "5 down 10,20",
                "8 move 11,20",
                "9 move 200,300",
                "9 up",
                "500 down 1,1",
                "510 cancel",
                "600 F2",
                "700 x",
                "800 turn -3",
                "900 A#1",
            ],
            heard
        );
        Assert.Equal(Ms(2000), ui.Screen.Clock.Now - start);

        void Hear(string what) => heard.Add($"{(ui.Screen.Clock.Now - start).TotalMilliseconds} {what}");
    }

    [Fact]
    public void The_sample_of_version_1_replays()
    {
        var code = new QrCode("key") { IsSecret = true, IsVisible = false };
        var scans = new List<string>();
        _page.Content = code;
        _page.Scanned += (_, scan) =>
        {
            scans.Add(scan);
            code.IsVisible = true;
        };
        using var ui = UiHarness.Show(_page);

        ui.Replay("../../Emulation/Recordings/version-1.tft28rec", () => code.IsVisible = false);

        Assert.Equal(["No. #4 \"A\"\u001D\\"], scans);
        Assert.Equal(Rotation.Clockwise90, ui.Screen.Rotation);
    }

    [Fact]
    public void A_secret_must_be_entered_by_the_test_and_be_gone_afterwards()
    {
        var code = new QrCode("key") { IsSecret = true };
        using var ui = UiHarness.Show(new Stack { code });
        var path = Save(Start + "100 secret\n200 end");

        Assert.Contains(
            "line 3: a secret showed here, and what was done meanwhile was not recorded",
            Assert.Throws<UiTestException>(() => ui.Replay(path)).Message
        );
        Assert.Contains(
            "line 3: the recording goes on once the secret has gone",
            Assert.Throws<UiTestException>(() => ui.Replay(path, () => { })).Message
        );
        code.IsVisible = false;
        Assert.Contains(
            "line 3: a secret showed here, and now none does",
            Assert.Throws<UiTestException>(() => ui.Replay(path, () => { })).Message
        );
    }

    [Fact]
    public void The_test_supplies_a_card_that_the_remote_view_left_out_and_then_the_pin_that_it_asks_for()
    {
        var pin = new QrCode("key") { IsSecret = true, IsVisible = false };
        var scans = new List<string>();
        _page.Content = pin;
        _page.Scanned += (_, scan) =>
        {
            scans.Add(scan);
            pin.IsVisible = true;
        };
        using var ui = UiHarness.Show(_page);
        var secrets = new Queue<Action>([() => ui.Scan("640592"), () => pin.IsVisible = false]);

        ui.Replay(Save(Start + "100 secret\n120 secret\n200 scan \"next\"\n300 end"), () => secrets.Dequeue()());

        Assert.Equal(["640592", "next"], scans);
        Assert.Empty(secrets);
    }

    [Theory]
    [InlineData(
        "screen 320x240 rotation 90",
        "at rotation 90, and this screen is at 0.\nSet HarnessOptions.Rotation to Rotation.Clockwise90"
    )]
    [InlineData("screen 240x320 rotation 180", "at rotation 180, and this screen is at 0.")]
    [InlineData(
        "screen 480x320 rotation 90",
        "on a glass of 320x480, and this one is 240x320.\nSet HarnessOptions.Module"
    )]
    [InlineData("screen 240", "line 2: the screen is not described")]
    public void A_recording_of_another_screen_is_refused_before_anything_is_done(string screen, string expected)
    {
        using var ui = UiHarness.Show(_page);
        _page.Scanned += (_, _) => Assert.Fail("It was replayed.");

        var error = Assert.Throws<UiTestException>(() =>
            ui.Replay(Save($"tft28-recording 1\n{screen}\n0 scan \"1\"\n1 end"))
        );

        Assert.Contains(expected, error.Message);
    }

    [Fact]
    public void A_missing_file_is_looked_for_beside_the_test()
    {
        using var ui = UiHarness.Show(_page);

        Assert.Contains(
            $"{Path.Combine("Testing", "Input", "none.tft28rec")} does not exist",
            Assert.Throws<UiTestException>(() => ui.Replay("none.tft28rec")).Message
        );
    }

    [Fact]
    public void A_file_is_found_beside_a_test_whose_path_the_build_has_mapped()
    {
        using var ui = UiHarness.Show(_page);
        var start = ui.Screen.Clock.Now;

        ui.Replay("Boil.tft28rec", testFile: "/_/Tft28.Ui.Tests/Docs/DocsTests.cs");

        Assert.Equal(Ms(2600), ui.Screen.Clock.Now - start);
    }

    private string Save(string text)
    {
        var path = Path.Combine(_folder.Path, "story.tft28rec");
        File.WriteAllText(path, text);
        return path;
    }
}
