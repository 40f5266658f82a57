using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Testing;
using static Tft28.Ui.Tests.Widgets.TypingRig;

namespace Tft28.Ui.Tests.Core;

public sealed class ScanRoutingTests : IDisposable
{
    private const string Code = "640592";

    private readonly Journal _journal = [];
    private readonly FakeLogger _log = new();
    private readonly TextField _field = new("Part");
    private readonly Page _page;
    private readonly UiHarness _ui;

    public ScanRoutingTests()
    {
        _page = new Page { Content = new Column { _field } };
        _page.Scanned += (_, code) => _journal.Add(code);
        _ui = UiHarness.Show(_page, new() { Logger = _log });
        _ui.Screen.FeedbackWanted += (_, kind) =>
        {
            if (kind == Feedback.Refusal)
            {
                _journal.Add("refused");
            }
        };
    }

    private Navigator Navigator => _ui.Screen.Navigator;

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void A_scan_reaches_the_page_under_the_on_screen_keyboard_and_the_typing_goes_on()
    {
        _ui.Tap(_field);
        _ui.Tap("a");

        _ui.Scan(Code);
        _journal.Expect(Code);

        _ui.TapKeys("b Done");
        Assert.Equal("ab", _field.Value);
    }

    [Fact]
    public void A_scan_reaches_the_page_under_a_set_points_pad()
    {
        _ui.Run(() => _page.Content = new Column { new SetPoint("Dose") });
        _ui.Tap("Dose");
        Assert.Equal(2, Navigator.Pages.Count);

        _ui.Scan(Code);

        _journal.Expect(Code);
    }

    [Fact]
    public void A_scan_that_fills_the_field_shows_above_the_keyboard_and_Done_keeps_it()
    {
        _page.Scanned += (_, code) => _field.Value = code;
        _ui.Tap(_field);

        _ui.Scan(Code);
        _ui.TapKeys("a Done");

        Assert.Equal(Code + "a", _field.Value);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_scan_on_the_saver_or_a_sleeping_screen_wakes_it_and_is_delivered(bool sleeps)
    {
        _ui.Run(() => _ui.Screen.Care = sleeps ? new() { SleepAfter = Ms(1000) } : new() { SaverAfter = Ms(1000) });
        _ui.Advance(Ms(1500));

        _ui.Scan(Code);

        _journal.Expect(Code);
        Assert.False(_ui.Screen.IsAsleep);
        _ui.Tap(_field);
        _ui.Find<Keyboard>();
    }

    [Fact]
    public void A_scan_reaches_a_page_that_the_glass_does_not_show_yet()
    {
        var next = new Page();
        next.Scanned += (_, code) => _journal.Add($"next {code}");

        _ui.Run(() =>
        {
            Navigator.Push(next);
            _ui.Screen.Keys.Receive(new(InputKind.Scan, Text: Code));
        });

        _journal.Expect($"next {Code}");
    }

    [Theory]
    [InlineData(5, Code)]
    [InlineData(31, "refused")]
    public void A_scan_waits_half_a_minute_for_a_busy_ui_thread(int seconds, string outcome)
    {
        _ui.Screen.Keys.Receive(new(InputKind.Scan, Text: Code));
        _ui.Time.Advance(TimeSpan.FromSeconds(seconds));

        _ui.Settle();

        _journal.Expect(outcome);
    }

    [Fact]
    public void Scans_under_a_dialog_come_in_order_once_its_answer_has_been_acted_on()
    {
        _ui.Run(() =>
            _page.RunAndReport(async () =>
            {
                await Navigator.Push(new MessageDialog("Discard this part?", confirm: "Discard")).ResultAsync();
                _journal.Add("discarded");
            })
        );
        _ui.Scan("1");
        _ui.Scan("2");
        _journal.Expect();

        _ui.Tap("Discard");

        _journal.Expect("discarded", "1", "2");
    }

    [Fact]
    public void A_scan_that_waited_under_a_dialog_is_not_given_to_another_page()
    {
        var next = new Page();
        next.Scanned += (_, code) => _journal.Add($"next {code}");
        _ui.Run(() => Navigator.Push(new MessageDialog("Log out?")));
        _ui.Scan(Code);

        _ui.Run(() => _ui.Screen.Content = next);

        _journal.Expect("refused");
    }

    [Fact]
    public void A_scan_that_no_page_takes_is_refused_aloud_and_logged_without_its_code()
    {
        _ui.Run(() => Navigator.Push(new Page()));

        _ui.Scan(Code);

        _journal.Expect("refused");
        var warning = Assert.Single(_log.Collector.GetSnapshot(), record => record.Level == LogLevel.Warning);
        Assert.Contains("Scanned", warning.Message);
        Assert.DoesNotContain(Code, warning.Message);
    }

    [Fact]
    public void A_refused_scan_shows_one_notice_that_goes_by_itself()
    {
        _ui.Run(() => Navigator.Push(new Page { Header = new TitleBar("Settings"), Content = new Label("Printer") }));
        var calm = _ui.Capture().Pixels.ToArray();

        _ui.Scan(Code);
        _ui.Advance(Ms(2000));
        _ui.Scan(Code);
        _ui.Advance(Ms(2000));

        Assert.NotEqual(calm, _ui.Capture().Pixels.ToArray());
        Assert.Single(_ui.Screen.Root.Children.OfType<ErrorNotice>());
        _ui.MatchSnapshot("refused");
        _ui.Advance(Ms(1100));
        Assert.Equal(calm, _ui.Capture().Pixels.ToArray());
    }

    [Fact]
    public void Typing_that_was_lost_to_a_blocked_ui_thread_shows_a_notice()
    {
        _ui.Screen.Keys.Receive(new(InputKind.KeyDown, Key.Character, "x"));
        _ui.Time.Advance(TimeSpan.FromSeconds(31));

        _ui.Settle();

        Assert.Equal("", _field.Text);
        Assert.Single(_ui.Screen.Root.Children.OfType<ErrorNotice>());
    }

    [Fact]
    public void No_waiting_scan_is_delivered_once_the_screen_is_to_stop()
    {
        _page.Scanned += (_, _) => _ui.Screen.Shutdown.Request();
        _ui.Run(() => Navigator.Push(new MessageDialog("Paper is low")));
        _ui.Scan("1");
        _ui.Scan("2");

        _ui.Run(Navigator.GoHome);

        _journal.Expect("1");
    }

    [Fact]
    public void A_remote_viewer_who_has_seen_nothing_can_neither_scan_nor_type()
    {
        using var viewer = new ScreenRemote(_ui.Screen) { FrameSeen = 0 };

        viewer.Send(new(InputKind.Scan, Text: Code));
        viewer.Send(new(InputKind.KeyDown, Key.Character, "x"));
        _ui.Settle();

        _journal.Expect();
        Assert.Equal("", _field.Text);
    }
}
