using Microsoft.Extensions.Logging.Testing;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Tests.Docs;
using Tft28.Ui.Tests.Input;

namespace Tft28.Ui.Tests.Core;

public sealed class KeyRoutingTests : IDisposable
{
    private const int Escape = 1;
    private const int One = 2;
    private const int Enter = 28;

    private readonly FakeTimeProvider _time = new();
    private readonly Journal _journal = [];
    private readonly Box _field = new();
    private readonly Box _other = new();
    private readonly FakeDevice _keyboard;
    private readonly FakeDevice _scanner;
    private readonly EvdevInput _source;
    private readonly Column _column;
    private readonly Page _page;
    private readonly Screen _screen;
    private readonly ScreenStepper _stepper;

    public KeyRoutingTests()
    {
        var system = new FakeEvdev();
        var clock = new Clock(_time, _time.Advance);
        _keyboard = system.Plug("keyboard");
        _scanner = system.Plug("scanner");
        _source = new(new() { Knobs = ["keyboard"], Scanners = ["scanner"] }, system, clock, new FakeLogger());
        _column = new Column { _field, _other };
        _page = new Page { Content = _column };
        _screen = new Screen(new MemoryDisplay(new(120, 120)), clock: clock) { Content = _page };
        _screen.AddInput(_source);
        _stepper = new ScreenStepper(_screen);
        Listen(_field, "field");
        Listen(_page, "page");
        _page.Scanned += (_, code) => _journal.Add($"scan {code}");
        _screen.Focus = _field;
        Expect();
    }

    public void Dispose() => _stepper.Dispose();

    [Fact]
    public void Keys_and_turns_bubble_from_the_focus_and_without_one_go_to_the_content()
    {
        _keyboard.Chord(One);
        _keyboard.Send((FakeDevice.Rel, 0, -2));
        Expect("field down 1", "page down 1", "field up 1", "page up 1", "field turn -2", "page turn -2");

        _screen.Focus = null;
        _keyboard.Chord(Enter);

        Expect("page down Enter", "page up Enter");
    }

    [Fact]
    public void A_handled_key_or_turn_stops_and_repeats_and_the_up_follow_the_down_when_the_focus_moves()
    {
        _field.KeyDown += (_, e) => e.Handled = true;
        _field.Turned += (_, e) => e.Handled = true;
        Listen(_other, "other");
        _keyboard.Send((FakeDevice.Rel, 0, 1), (FakeDevice.Key, Enter, 1));
        Expect("field turn 1", "field down Enter");

        _screen.Focus = _other;
        _keyboard.Send((FakeDevice.Key, Enter, 2), (FakeDevice.Key, Enter, 0));

        Expect("field repeat Enter", "field up Enter");
    }

    [Theory]
    [InlineData("remove")]
    [InlineData("hide")]
    [InlineData("disable")]
    public void A_widget_that_goes_under_a_key_loses_the_focus_and_gets_one_cancel(string how)
    {
        _keyboard.Send((FakeDevice.Key, Enter, 1));
        Expect("field down Enter", "page down Enter");

        Action takeAway = how switch
        {
            "remove" => () => _column.Children.Remove(_field),
            "hide" => () => _column.IsVisible = false,
            _ => () => _column.IsEnabled = false,
        };
        takeAway();
        _keyboard.Send((FakeDevice.Key, Enter, 2), (FakeDevice.Key, Enter, 0));

        Expect("field cancel Enter", "page repeat Enter", "page up Enter");
        Assert.Null(_screen.Focus);
        Assert.Throws<InvalidOperationException>(() => _screen.Focus = _field);
    }

    [Fact]
    public void A_key_that_changes_the_page_does_not_act_on_the_new_one_nor_does_one_typed_before_it_shows()
    {
        var next = new Page();
        Listen(next, "next");
        _field.KeyDown += (_, _) => _screen.Content = next;

        _keyboard.Send((FakeDevice.Key, Enter, 1));
        _keyboard.Chord(One);
        Expect("field down Enter", "field cancel Enter");
        _keyboard.Send((FakeDevice.Key, Enter, 2), (FakeDevice.Key, Enter, 0));
        _keyboard.Chord(Escape);

        Expect("next down Back", "next up Back");
    }

    [Fact]
    public void Unplugging_and_stopping_each_cancel_a_held_key_once()
    {
        _keyboard.Send((FakeDevice.Key, Enter, 1));
        Expect("field down Enter", "page down Enter");
        _keyboard.Unplug();
        Expect("field cancel Enter", "page cancel Enter");

        _screen.Keys.Receive(new(InputKind.KeyDown, Key.Up));
        Expect("field down Up", "page down Up");
        _stepper.Dispose();

        _journal.Expect("field cancel Up", "page cancel Up");
    }

    [Fact]
    public void A_scan_goes_to_the_page_past_any_focus_and_its_enter_is_no_key()
    {
        var unseen = new Box();
        _scanner.Type(One, One, Enter);
        Expect("scan 11");

        _column.Add(unseen);
        _screen.Focus = unseen;
        _scanner.Type(One, Enter);

        Expect("scan 1");
    }

    [Fact]
    public void Of_input_that_waited_for_a_blocked_ui_thread_only_a_scan_acts_and_a_release_becomes_a_cancel()
    {
        _keyboard.Send((FakeDevice.Key, Enter, 1));
        Expect("field down Enter", "page down Enter");

        _keyboard.Send((FakeDevice.Key, Enter, 0), (FakeDevice.Rel, 0, 1));
        _keyboard.Chord(One);
        _scanner.Type(One, Enter);
        _source.Step();
        _time.Advance(Ms(1001));

        Expect("field cancel Enter", "page cancel Enter", "scan 1");
    }

    [Fact]
    public void A_release_that_is_lost_in_a_flood_still_ends_the_press()
    {
        _screen.Focus = null;
        _keyboard.Send([
            (FakeDevice.Key, Enter, 1),
            .. Enumerable.Repeat((FakeDevice.Key, Enter, 2), 400),
            (FakeDevice.Key, Enter, 0),
        ]);

        Expect(["page down Enter", .. Enumerable.Repeat("page repeat Enter", 255), "page cancel Enter"]);
    }

    [Fact]
    public void A_handler_that_throws_is_reported_and_still_gets_its_up()
    {
        _screen.Error += (_, _) => _journal.Add("error");
        _field.KeyDown += (_, _) => throw new InvalidOperationException();

        _keyboard.Chord(One);

        Expect("field down 1", "error", "page down 1", "field up 1", "page up 1");
    }

    [Fact]
    public void The_sample_page_counts_turns_resets_on_back_and_shows_a_scan()
    {
        var page = new PickPage();
        var labels = ((Column)page.Content).Children.Cast<Label>().ToList();
        _screen.Content = page;
        Expect();

        _keyboard.Send((FakeDevice.Rel, 0, 3));
        _scanner.Type(One, Enter);
        Expect();
        Assert.Equal(("1", 3), (labels[0].Text, labels[1].Number));
        _keyboard.Chord(Escape);
        Expect();
        Assert.Equal(0, labels[1].Number);
    }

    private void Listen(Widget widget, string name)
    {
        widget.KeyDown += (_, e) =>
            _journal.Add($"{name} {(e.IsRepeat ? "repeat" : "down")} {e.Text ?? e.Key.ToString()}");
        widget.KeyUp += (_, e) =>
            _journal.Add($"{name} {(e.IsCancelled ? "cancel" : "up")} {e.Text ?? e.Key.ToString()}");
        widget.Turned += (_, e) => _journal.Add($"{name} turn {e.Steps}");
    }

    private void Expect(params string[] entries)
    {
        for (var i = 0; i < 5; i++)
        {
            _stepper.Step();
            _time.Advance(Ms(20));
        }

        _journal.Expect(entries);
    }
}
