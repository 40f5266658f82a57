using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Testing;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

public class PinPadTests
{
    private readonly PinLockout _lockout = new() { Tries = 2, FirstWait = Ms(2000) };
    private readonly List<string> _checked = [];
    private ReadOnlyMemory<char> _buffer;
    private int _accepted;

    [Theory]
    [InlineData("finger", 0)]
    [InlineData("finger", 90)]
    [InlineData("knob", 0)]
    [InlineData("keys", 0)]
    public void The_right_PIN_is_accepted_once_and_wiped(string by, int rotation)
    {
        var pad = Pad();
        pad.IsShuffled = true;
        using var ui = UiHarness.Show(
            new Page { Header = new TitleBar("Service"), Content = pad },
            new() { Rotation = (Rotation)rotation }
        );

        foreach (var key in "2 9 Backspace 4 Done Done".Split(' '))
        {
            Action press = (by, key) switch
            {
                ("finger", _) => () => ui.Tap(key),
                ("knob", _) => () =>
                {
                    ui.TurnTo(key);
                    ui.PressKey();
                },
                (_, "Backspace") => () => ui.PressKey(Key.Backspace),
                (_, "Done") => () => ui.PressKey(),
                _ => () => ui.Type(key),
            };
            press();
        }

        Assert.Equal(["24"], _checked);
        Assert.Equal((1, "\0\0"), (_accepted, _buffer.ToString()));
        Assert.All(ui.FindAll<KeyFace>(), key => Assert.True(Math.Min(key.Bounds.Width, key.Bounds.Height) >= 40));
    }

    [Fact]
    public void The_lock_counts_down_and_outlives_the_page()
    {
        using var ui = UiHarness.Show(new Page { Content = Pad() });
        ui.TypeAndEnter("1");
        Assert.Single(ui.FindAll<Label>("Wrong PIN. Tries left: 1"));
        ui.TypeAndEnter("1");

        ui.Run(() => ui.Screen.Content = new Page { Content = Pad() });
        Assert.Single(ui.FindAll<Label>("Try again in 0:02"));
        ui.TypeAndEnter("24");
        ui.Advance(_lockout.Remaining - Ms(900));
        Assert.Equal((1, 2), (ui.FindAll<Label>("Try again in 0:01").Count, _checked.Count));

        ui.Advance(Ms(950));
        ui.TypeAndEnter("24");
        Assert.Equal((1, 0), (_accepted, _lockout.Failures));
    }

    [Fact]
    public void Each_further_failure_doubles_the_wait_up_to_the_longest()
    {
        var time = new FakeTimeProvider();
        var lockout = new PinLockout { LongestWait = TimeSpan.FromSeconds(100) };

        var clock = new Clock(time);
        List<double> waits = [];
        while (waits.Count < 2000)
        {
            time.Advance(lockout.Remaining);
            var isAllowed = lockout.BeginTry(clock);
            Assert.True(isAllowed);
            waits.Add(lockout.Remaining.TotalSeconds);
        }

        Assert.Equal([0, 0, 30, 60, 100, 100], [.. waits[..5], waits[^1]]);
    }

    [Fact]
    public void Leaving_before_the_answer_counts_as_a_wrong_try()
    {
        using var ui = UiHarness.Show(
            new Page
            {
                Content = new PinPad(_lockout, (_, closing) =>
                    new TaskCompletionSource<bool>().Task.WaitAsync(closing)
                ),
            }
        );

        ui.TypeAndEnter("1");
        Assert.Single(ui.FindAll<Label>("Checking…"));
        ui.Run(() => ui.Screen.Content = new Page());

        Assert.Equal(1, _lockout.Failures);
    }

    [Theory]
    [InlineData("covered")]
    [InlineData("removed")]
    [InlineData("hidden")]
    public void Digits_are_wiped_when_the_pad_is_out_of_sight(string how)
    {
        var pad = Pad();
        var page = new Page { Content = pad };
        using var ui = UiHarness.Show(page);
        ui.Type("77");

        ui.Run(
            how switch
            {
                "covered" => () => ui.Screen.Navigator.Push(new MessageDialog("Hot")),
                "removed" => () => page.Content = null,
                _ => () => pad.IsVisible = false,
            }
        );
        ui.Advance(Ms(how == "hidden" ? 100 : 0));
        ui.Run(ui.Screen.Navigator.GoHome);
        ui.Run(() =>
        {
            page.Content = pad;
            pad.IsVisible = true;
        });
        ui.TypeAndEnter("24");

        Assert.Equal(["24"], _checked);
    }

    [Theory]
    [InlineData(TouchController.Xpt2046)]
    [InlineData(TouchController.Ft6336)]
    public void Logs_paths_and_errors_are_the_same_whatever_the_PIN(TouchController touch)
    {
        var trail = Trail("7 3 9 1");
        Assert.Equal(trail, Trail("2 8 0 5"));
        Assert.Contains("FormatException", trail);

        string Trail(string keys)
        {
            var log = new FakeLogger();
            var options = With(touch);
            options.Logger = log;
            var pad = new PinPad(new(), (pin, _) => throw new FormatException($"{pin} is no PIN"));
            using var ui = UiHarness.Show(new Page { Content = pad }, options);
            ui.TapKeys(keys);
            var tree = string.Join(
                '\n',
                ui.Screen.Descendants().Select(widget => $"{widget.Path} {widget.Describe()}")
            );
            var error = Assert.Throws<UiTestException>(() => ui.Tap("Done")).InnerException;
            Assert.True(log.IsEnabled(LogLevel.Trace));
            Assert.True(pad.Describe().IsSecret);
            Assert.Null(error.InnerException);
            Assert.DoesNotContain(ui.FindAll<KeyFace>(), key => key.Path.Any(char.IsAsciiDigit));
            return string.Join(
                '\n',
                [
                    tree,
                    error.Message,
                    .. log.Collector.GetSnapshot().Select(record => $"{record.Message} {record.Exception?.Message}"),
                ]
            );
        }
    }

    [Fact]
    public void A_press_that_is_not_shown_sends_nothing_to_the_glass()
    {
        var pad = Pad();
        pad.ShowsPress = false;
        using var ui = UiHarness.Show(new Page { Content = pad });
        var before = ui.Capture();

        ui.Press("5");

        Assert.Equal(before, ui.Capture());
    }

    [Fact]
    public void A_seed_repeats_the_shuffle_and_each_try_gets_a_new_one()
    {
        var (first, second) = Orders();
        Assert.Equal((first, second), Orders());
        Assert.NotEqual(first, second);
        Assert.Equal("0123456789", string.Concat(second.Order()));

        static (string, string) Orders()
        {
            using var ui = UiHarness.Show(
                new PinPad(new(), (_, _) => Task.FromResult(false)) { IsShuffled = true, ShuffleSeed = 7 }
            );
            var first = Order();
            ui.TypeAndEnter("1");
            return (first, Order());

            string Order() =>
                string.Concat(ui.FindAll<KeyFace>().Select(key => key.Cap.Text).Where(text => text.Length == 1));
        }
    }

    private PinPad Pad()
    {
        var pad = new PinPad(_lockout, (pin, _) =>
        {
            _buffer = pin;
            _checked.Add(pin.ToString());
            return Task.FromResult(pin.Span is "24");
        });
        pad.Accepted += (_, _) => _accepted++;
        return pad;
    }
}
