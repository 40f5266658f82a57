using Tft28.Ui.Tests.Docs;

namespace Tft28.Ui.Tests.Simulator;

public sealed class RecordingBrowserTests(Chromium chromium) : IDisposable
{
    private const string Tea = "<img src=x onerror=alert(1)> \"thé\" #1";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task What_is_recorded_in_the_page_replays_in_the_harness_with_the_same_result()
    {
        var kettle = new KettlePage();
        var again = new KettlePage();
        await using var tools = await Inspection.OpenAsync(chromium, kettle, "Screen:Refresh=off Rotation=180");
        var mouse = tools.Browser.Page.Mouse;
        var track = await tools.Screen.InvokeAsync(() => kettle.Slider.ScreenBounds);
        var from = await tools.Browser.LocateAsync(track.Center - new Point(30, 0));
        var to = await tools.Browser.LocateAsync(track.Center + new Point(60, 0));
        await tools.ShowTabAsync("Record");
        await tools.PressAsync("Record");

        await mouse.MoveAsync(from.X, from.Y);
        await mouse.DownAsync();
        await tools.Expect("#recorded").ToContainTextAsync("down");
        await mouse.MoveAsync(to.X, to.Y, new() { Steps = 4 });
        await tools.Expect("#recorded").ToContainTextAsync($"move 0 {track.Center.X + 60} ");
        await mouse.UpAsync();
        await tools.ClickAsync(kettle.Start);
        await tools.Expect("#recorded .name:text-is('up')").ToHaveCountAsync(2);
        await tools.Browser.ShowTabAsync("Input");
        await tools.Browser.Page.GetByLabel("Code to scan").FillAsync(Tea);

        // The focus appears on the button, goes to the slider, and changes that.
        foreach (var button in new[] { "Scan", "Turn left", "Turn left", "Push the knob", "Turn left" })
        {
            await tools.Browser.Button(button).ClickAsync();
        }

        await tools
            .Expect("#recorded li:nth-last-child(-n+6) .name")
            .ToHaveTextAsync(["scan", "turn", "turn", "key-down", "key-up", "turn"]);
        await tools.Expect("#recorded").ToContainTextAsync("<img src=x onerror=alert(1)>");
        await tools.Browser.ShowTabAsync("Record");
        await tools.PressAsync("Stop");
        var path = await tools.DownloadAsync(_folder);

        using var ui = UiHarness.Show(again, new() { Rotation = Rotation.Clockwise180 });
        ui.Replay(path);
        Assert.Equal("KettlePage.tft28rec", Path.GetFileName(path));
        Assert.Equal(
            ($"Heating to 90 °C, {Tea}", 85),
            await tools.Screen.InvokeAsync(() => (kettle.Status.Text, kettle.Slider.Value))
        );
        Assert.Equal(($"Heating to 90 °C, {Tea}", 85), (again.Status.Text, again.Slider.Value));
    }

    [Fact]
    public async Task A_recording_ends_with_a_glass_of_another_size_and_the_next_outlives_a_stop_in_a_press()
    {
        await using var tools = await Inspection.OpenAsync(chromium, new Page());
        await tools.ShowTabAsync("Record");
        await tools.PressAsync("Record");
        await tools.Browser.ShowTabAsync("Module");
        await tools.Browser.ChooseAsync("Module", "ili9488");
        await tools.Browser.ShowTabAsync("Record");
        await tools.Expect("#record-status").ToContainTextAsync("size changed");
        Assert.Equal(new Size(240, 320), InputRecording.Load(await tools.DownloadAsync(_folder)).Size);

        await tools.Screen.WhenShownAsync();
        await tools.PressAsync("Record");
        await tools.Browser.Glass.HoverAsync();
        await tools.Browser.Page.Mouse.DownAsync();
        await tools.Expect("#recorded").ToContainTextAsync("down");

        await tools.Simulator.Host.StopAsync(TestEnds);

        await tools.Expect("#record-status").ToContainTextAsync("Connection lost");
        await tools.Browser.Page.Mouse.UpAsync();
        Assert.Equal(
            [TouchPhase.Down, TouchPhase.Cancel],
            InputRecording.Load(await tools.DownloadAsync(_folder)).Steps.Select(step => step.Touch?.Phase)
        );
    }

    [Fact]
    public async Task While_a_pin_is_entered_no_tool_is_sent_anything_and_the_replay_asks_for_it()
    {
        var door = new DoorPage();
        var again = new DoorPage();
        await using var tools = await Inspection.OpenAsync(chromium, door);
        foreach (var overlay in new[] { "Damage", "Windows", "Boxes" })
        {
            await tools.Browser.Button(overlay).ClickAsync();
        }

        foreach (var tab in new[] { "Frames", "Trace", "Record" })
        {
            await tools.Browser.ShowTabAsync(tab);
        }

        await tools.PressAsync("Record");
        await tools.ShowTabAsync("Inspect");
        await tools.ClickAsync(door.Unlock);
        await tools.Expect(".secret-notice:visible").ToHaveCountAsync(1);
        await tools.Expect("#overlay path, #widget-tree > *").ToHaveCountAsync(0);

        // The trace of what came before the secret may still be on its way, and the recording's news comes at the same
        // pace.
        await tools.Browser.Page.EvaluateAsync(
            """
            async () => {
              const { on } = await import("./connection.js");
              for (let i = 0; i < 3; i++) await new Promise((done) => on("recording", done));
            }
            """
        );
        tools.Messages.Clear();
        foreach (var key in new[] { "7", "2", "OK" })
        {
            await tools.ClickAsync(await tools.Screen.InvokeAsync(() => door.KeyFor(key)));
        }

        await tools.Expect("#widget-tree").ToContainTextAsync("Unlocked");
        await tools.Expect("#widget-tree [role=treeitem]:has-text('PinPad')").ToHaveTextAsync("PinPadsecret");
        Assert.DoesNotContain(tools.Messages, message =>
            message.Split('"') is ["[", "areas" or "samples" or "commands", ..]
            || message.Contains("KeyFace", StringComparison.Ordinal)
        );

        await tools.Browser.ShowTabAsync("Record");
        await tools.PressAsync("Stop");
        var path = await tools.DownloadAsync(_folder);
        Assert.Equal(["down", "up", "secret", "end"], File.ReadLines(path).Skip(2).Select(line => line.Split(' ')[1]));
        using var ui = UiHarness.Show(again);
        SecretReplaySample.Replay(ui, path);
        Assert.Equal("Unlocked", again.Unlock.Text);
    }

    private sealed class DoorPage : Page
    {
        private readonly PinPad _pad = new(new PinLockout(), (pin, _) => Task.FromResult(pin.Span is "72"))
        {
            IsVisible = false,
            Grow = 1,
        };

        public DoorPage()
        {
            Unlock.Clicked += (_, _) => _pad.IsVisible = true;
            _pad.Accepted += (_, _) =>
            {
                _pad.IsVisible = false;
                Unlock.Text = "Unlocked";
            };
            Content = new Column { Unlock, _pad };
        }

        public Button Unlock { get; } = new("Unlock");

        public Widget KeyFor(string text) =>
            _pad.Descendants()
                .Where(key => key.IsShown && key.Describe().Role == WidgetRole.Key)
                .Last(key => text == "OK" || key.Describe().Text == text);
    }
}
