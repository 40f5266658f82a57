using Microsoft.Extensions.Logging.Testing;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

public class AlarmRoomTests
{
    private readonly AlarmCenter _center = new(new FakeTimeProvider());
    private readonly List<string> _clicks = [];
    private readonly Alarm _hot;

    public AlarmRoomTests() => _hot = _center.Define("Too hot", Severity.Critical, latches: true);

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void Pads_keyboards_dialogs_sheets_and_toasts_lie_below_the_banner(Rotation rotation)
    {
        var content = new Column
        {
            new SetPoint("Heat") { Unit = "°C" },
            new TextField("Batch"),
        };
        using var ui = Show(
            new Page { Header = new TitleBar("Oven"), Content = content },
            new() { Rotation = rotation }
        );
        var words = string.Concat(Enumerable.Repeat("Many words. ", 50));
        var sheet = new Page
        {
            Kind = PageKind.Sheet,
            Content = new Column { Button("Export"), Button("Erase") },
        };
        Action[] openers =
        [
            () => ui.Tap("Heat"),
            () => ui.Tap("Batch"),
            () => ui.Run(() => ui.Screen.Navigator.Push(new MessageDialog("Erase?", words, "Erase"))),
            () => ui.Run(() => ui.Screen.Navigator.Push(sheet)),
        ];
        List<Snapshot> pictures = [];
        Raise(ui);

        foreach (var open in openers)
        {
            open();
            var banner = ui.Find<AlarmBanner>().ScreenBounds;
            Assert.All(ui.Screen.Navigator.Pages.Where(page => page.IsShown), page =>
                Assert.False(page.ScreenBounds.Intersects(banner))
            );
            ui.VerifyGlass();
            pictures.Add(ui.Capture());
            ui.Run(ui.Screen.Navigator.GoHome);
        }

        ui.Run(() => new Toast("Saved") { VerticalAlignment = Align.Start }.Show(ui.Screen));
        Assert.False(ui.Find<Toast>().ScreenBounds.Intersects(ui.Find<AlarmBanner>().ScreenBounds));
        Looks.Match(
            $"{rotation}",
            [
                [.. pictures],
            ]
        );
    }

    [Fact]
    public void Cancel_on_a_pad_cancels_and_acknowledges_nothing()
    {
        using var ui = Show(new Page { Content = new Column { new SetPoint("Heat") } });
        ui.Tap("Heat");
        Raise(ui);
        ui.Audit();

        ui.Tap(ui.Find("Cancel").ScreenBounds.Center);

        Assert.Equal((1, false), (ui.Screen.Navigator.Pages.Count, _hot.State.IsAcknowledged));
    }

    [Fact]
    public void An_acknowledged_alarm_leaves_the_clock_of_a_shell_in_sight()
    {
        var clock = new Label("12:00") { HorizontalAlignment = Align.End };
        using var ui = Show(new Page());
        ui.Run(() => ui.Screen.Shell = new Shell { Top = clock });
        Raise(ui);

        ui.Tap("Acknowledge");

        Assert.False(ui.Find("Alarm standing").ScreenBounds.Intersects(clock.ScreenBounds));
        ui.Audit();
    }

    [Fact]
    public void A_tap_on_its_way_reaches_only_what_the_banner_has_not_moved()
    {
        var column = new Column
        {
            Button("Title"),
            Button("Heat"),
            Button("Cool"),
            new Label { Grow = 1 },
            Button("Stop"),
        };
        using var ui = Show(new Page { Content = column });
        var cool = ui.Find("Cool").ScreenBounds.Center;
        var stop = ui.Find("Stop").ScreenBounds.Center;

        _hot.Raise();
        ui.Advance(Ms(200));
        Touch(ui, cool);
        Touch(ui, stop);
        Assert.Equal(["Stop"], _clicks);

        ui.Advance(Ms(500));
        Touch(ui, cool);
        Assert.Equal(["Stop", "Heat"], _clicks);
    }

    [Fact]
    public void A_tap_on_its_way_to_a_key_does_not_press_the_key_that_has_moved_there()
    {
        using var ui = Show(
            new Page { Content = new Column { new SetPoint("Heat") } },
            new() { Rotation = Rotation.Clockwise90 }
        );
        ui.Tap("Heat");
        var four = ui.Find("4").ScreenBounds.Center;

        _hot.Raise();
        ui.Advance(Ms(300));
        Touch(ui, four);

        Assert.Equal("", ui.Find<EntryDisplay>().Text);
    }

    [Fact]
    public void The_second_half_of_a_double_tap_on_OK_does_not_press_what_moves_up_into_its_place()
    {
        using var ui = Show(new Page { Content = new Column { Button("Heat") } });
        Raise(ui);
        _hot.Clear();
        var ok = ui.Find("Acknowledge").ScreenBounds.Center;

        Touch(ui, ok);
        ui.Advance(Ms(350));
        Touch(ui, ok);

        Assert.Null(_hot.State);
        Assert.Empty(_clicks);
    }

    [Theory]
    [InlineData(Rotation.None, 6)]
    [InlineData(Rotation.Clockwise90, 4)]
    public void A_page_that_needs_the_whole_screen_is_scaled_to_fit_for_as_long_as_the_banner_shows(
        Rotation rotation,
        int rows
    )
    {
        var column = new Column();
        for (var row = 1; row < rows; row++)
        {
            column.Add(Button($"Zone {row}"));
        }

        column.Add(Button("Stop"));
        var log = new FakeLogger();
        using var ui = Show(new Page { Content = column }, new() { Rotation = rotation, Logger = log });
        var place = ui.Find("Stop").ScreenBounds;
        log.Collector.Clear();
        Raise(ui);

        Assert.True(new Rect(ui.Screen.Size).Contains(ui.Find("Stop").ScreenBounds));
        ui.Tap("Zone 1");
        ui.Tap("Stop");
        ui.VerifyGlass();
        ui.MatchSnapshot($"scaled-{rotation}");
        _hot.Clear();
        ui.Tap("Acknowledge");

        Assert.Equal(["Zone 1", "Stop"], _clicks);
        Assert.Equal(place, ui.Find("Stop").ScreenBounds);
        Assert.Empty(log.Collector.GetSnapshot());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_next_detent_reaches_the_banner_and_the_knob_then_goes_on_from_where_it_was(int detent)
    {
        using var ui = Show(
            new Page
            {
                Content = new Column { Button("A"), Button("B"), Button("C"), Button("D") },
            }
        );
        ui.TurnTo("C");
        Raise(ui);

        ui.Turn(detent);
        ui.PressKey();
        Assert.True(_hot.State.IsAcknowledged);
        ui.PressKey();

        Assert.Same(ui.Find("C"), ui.Screen.Focus);
        Assert.Empty(_clicks);
    }

    [Fact]
    public void The_knob_reaches_the_banner_from_the_middle_of_a_long_list()
    {
        using var ui = Show(new Page { Content = new ListView<int> { Items = [.. Enumerable.Range(0, 1000)] } });
        ui.Turn(3);
        Raise(ui);

        ui.Turn(1);

        Assert.Same(ui.Find("Acknowledge"), ui.Screen.Focus);
    }

    [Fact]
    public void The_banner_takes_no_press_that_was_meant_for_the_page_and_the_knob_can_pass_it()
    {
        var page = new Page
        {
            Content = new Column { Button("Heat"), Button("Stop") },
        };
        page.KeyDown += (_, key) =>
        {
            if (key.Text is { } text)
            {
                _clicks.Add(text);
            }
        };
        using var ui = Show(page);
        ui.TurnTo("Stop");
        Raise(ui);

        ui.PressKey();
        ui.Turn(1);
        ui.Type("x");
        ui.TurnTo("Stop");
        ui.PressKey();

        Assert.Equal(["Stop", "x", "Stop"], _clicks);
        Assert.False(_hot.State.IsAcknowledged);
    }

    [Fact]
    public void The_banner_makes_way_for_the_calibration_and_a_new_alarm_cancels_that()
    {
        using var ui = Show(new Page(), With(TouchController.Xpt2046));
        Raise(ui);
        var page = new CalibrationPage();

        ui.Run(() => ui.Screen.Navigator.Push(page));
        Assert.Equal(new Rect(ui.Screen.Size), page.ScreenBounds);
        Assert.Empty(ui.FindAll<AlarmBanner>());
        _center.Define("Arc", Severity.Critical).Raise();
        ui.Advance(Ms(500));

        Assert.Equal(CalibrationOutcome.Cancelled, page.Result.Outcome);
        ui.Find("Too hot");
    }

    private static void Touch(UiHarness ui, Point point)
    {
        ui.Press(point);
        ui.Release();
    }

    private Button Button(string text) => new(text, () => _clicks.Add(text));

    private void Raise(UiHarness ui)
    {
        _hot.Raise("92 °C");
        ui.Advance(Ms(1000));
    }

    private UiHarness Show(Page page, HarnessOptions options = null)
    {
        var ui = UiHarness.Show(page, options);
        ui.Run(() => ui.Screen.Overlays.Add(new AlarmBanner(_center)));
        return ui;
    }
}
