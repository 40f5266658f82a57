namespace Tft28.Ui.Tests.Core;

/// <summary>
/// A widget takes a touch only once a frame that shows it has reached a lit glass, and acts at most once.
/// </summary>
public sealed class TouchPromiseTests : IDisposable
{
    private static readonly Point Middle = new(120, 160);

    private readonly Journal _journal = [];
    private readonly Rig _rig = new(new());
    private readonly Stack _page = [];
    private readonly Screen _screen;
    private bool _busIsBehind;
    private bool _uiIsBlocked;

    public TouchPromiseTests() =>
        _screen = new Screen(
            _rig.Display,
            Hardware.CreateTouch(With(TouchController.Ft6336), _rig.Module.Ports, new(240, 320)),
            _rig.Clock
        )
        {
            Content = _page,
        };

    public void Dispose() => _screen.Loop.Dispose();

    [Fact]
    public void Nothing_takes_a_touch_before_the_first_frame_is_lit()
    {
        Add("start");
        _busIsBehind = true;

        _rig.Module.Touch(Middle);
        Pass(50);
        _busIsBehind = false;
        Pass(50);
        _rig.Module.Lift();
        Pass(50);
        _journal.Expect();

        Tap();
        _journal.Expect("start");
    }

    [Fact]
    public void A_button_that_is_not_on_the_glass_yet_takes_no_touch_and_neither_does_the_one_it_replaces()
    {
        var next = Add("next");
        next.Clicked += (_, _) =>
        {
            _page.Children.Remove(next);
            Add("erase all");
            _busIsBehind = true;
        };
        Pass(50);

        Tap();
        Tap();
        _journal.Expect("next");

        CatchUp();
        Tap();
        _journal.Expect("erase all");
    }

    [Fact]
    public void A_button_under_a_cover_that_is_gone_but_still_on_the_glass_takes_no_touch()
    {
        Add("beneath");
        var dialog = new Card();
        _page.Add(dialog);
        Pass(50);

        _busIsBehind = true;
        dialog.IsVisible = false;
        Tap();
        _journal.Expect();

        CatchUp();
        Tap();
        _journal.Expect("beneath");
    }

    [Fact]
    public void A_button_that_moves_takes_a_touch_only_where_the_glass_shows_it_too()
    {
        var button = At(new(0, 100, 240, 50), Add("go"));
        Pass(50);

        _busIsBehind = true;
        button.Margin = new(0, 120, 0, 0);
        Tap(new(120, 160));
        _journal.Expect();
        Tap(new(120, 140));
        _journal.Expect("go");
    }

    [Fact]
    public void A_button_that_the_glass_still_shows_as_disabled_takes_no_touch()
    {
        var button = Add("go");
        button.IsEnabled = false;
        Pass(50);

        _busIsBehind = true;
        button.IsEnabled = true;
        Tap();

        _journal.Expect();
    }

    [Fact]
    public void Changing_readings_hold_no_touch_back()
    {
        var reading = new Label
        {
            Number = 1,
            HorizontalAlignment = Align.Center,
            VerticalAlignment = Align.Center,
        };
        Add("go");
        _page.Add(reading);
        reading.Every(Ms(10), () => reading.Number *= 3);
        Pass(50);

        _busIsBehind = true;
        Tap();

        _journal.Expect("go");
    }

    [Fact]
    public void A_press_on_a_glass_that_goes_dark_is_cancelled()
    {
        var button = Add("go");
        _journal.Touches(button, "go");
        Pass(50);
        _rig.Module.Touch(Middle);
        Pass(30);

        _rig.Module.Wires.Faults.FailingPanelTransfers = int.MaxValue;
        button.Text = "fails";
        Pass(30);
        _journal.Expect("go down", "go cancel");
        Assert.False(button.IsPressed);

        _rig.Module.Lift();
        Tap();
        _journal.Expect();
    }

    [Fact]
    public void A_button_that_its_own_tap_relabels_takes_no_second_tap_until_the_glass_shows_that()
    {
        var button = Add("next");
        button.Clicked += (_, _) =>
        {
            button.Text = "erase";
            _busIsBehind = true;
        };
        Pass(50);

        Tap();
        Tap();

        _journal.Expect("next");
    }

    [Fact]
    public void Taps_on_a_button_that_stays_the_same_all_count_however_slow_the_bus()
    {
        Add("+");
        Pass(50);

        _busIsBehind = true;
        Tap();
        Tap();
        Tap();

        _journal.Expect("+", "+", "+");
    }

    [Fact]
    public void A_button_in_a_container_that_shifts_a_little_still_takes_taps()
    {
        var row = new Row { new Button("go", () => _journal.Add("go")) { Grow = 1 } };
        _page.Add(row);
        row.Every(Ms(10), () => row.Margin = new(3 - row.Margin.Left, 0, 0, 0));
        Pass(50);

        _busIsBehind = true;
        Tap();

        _journal.Expect("go");
    }

    [Fact]
    public void A_short_tap_behind_slow_work_is_no_long_press()
    {
        Add("go");
        _journal.LongPress(_page);
        Pass(50);
        _rig.Module.Touch(Middle);
        Pass(30);

        _screen.Post(() =>
        {
            _uiIsBlocked = true;
            _rig.Module.Lift();
            Pass(600);
            _uiIsBlocked = false;
        });
        Pass(30);

        _journal.Expect("go");
    }

    [Fact]
    public void Taps_on_a_frozen_screen_do_not_act_when_it_thaws()
    {
        var button = Add("go");
        Pass(50);

        _uiIsBlocked = true;
        for (var i = 0; i < 300; i++)
        {
            Tap();
        }

        Pass(1000);
        _uiIsBlocked = false;
        Pass(50);
        _journal.Expect();

        Tap();
        _journal.Expect("go");
        Assert.False(button.IsPressed);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Under_random_changes_every_press_ends_once_and_a_finger_taps_at_most_once(int seed)
    {
        var random = new Random(seed);
        var presses = 0;
        var taps = 0;
        var landings = 0;
        var open = new HashSet<object>();
        var boxes = Enumerable
            .Range(0, 8)
            .Select(_ => At(new(random.Next(120), random.Next(200), 120, 120), new Box()))
            .ToList();
        foreach (var box in boxes)
        {
            var tap = new TapGesture();
            tap.Pressed += (_, _) =>
            {
                Expect(open.Add(tap));
                presses++;
            };
            tap.Released += (_, _) => Expect(open.Remove(tap));
            tap.Cancelled += (_, _) => Expect(open.Remove(tap));
            tap.Tapped += (_, _) =>
            {
                Expect(box.IsShown && box.IsEnabled && landings > 0);
                landings--;
                taps++;
            };
            box.TouchDown += (_, e) => Expect(open.Add((box, e.Finger)));
            box.TouchEnd += (_, e) => Expect(open.Remove((box, e.Finger)));
            box.Gestures.Add(tap);
            _page.Add(box);
        }

        _page.Gestures.Add(new DragGesture());
        _page.Gestures.Add(new PinchGesture());
        _screen.Error += (_, error) => _journal.Add(error.Exception.ToString());
        var isDown = new bool[2];
        for (var step = 0; step < 5000; step++)
        {
            var box = boxes[random.Next(8)];
            var finger = random.Next(8) / 7;
            Action[] changes =
            [
                () => box.IsVisible = random.Next(4) > 0,
                () => box.IsEnabled = random.Next(4) > 0,
                RemoveOrReadd,
                () => _busIsBehind = random.Next(4) == 0,
                () => _rig.Module.Wires.Faults.FailingTouchTransfers = random.Next(30) / 29,
                Toggle,
                Toggle,
                Toggle,
            ];
            var change = changes[random.Next(8)];
            change();
            Pass(10 + random.Next(20));

            void RemoveOrReadd()
            {
                var wasThere = _page.Children.Remove(box);
                var staysOut = wasThere && random.Next(2) == 0;
                if (!staysOut)
                {
                    _page.Add(box);
                }
            }

            void Toggle()
            {
                isDown[finger] = !isDown[finger];
                if (isDown[finger])
                {
                    landings = isDown.Count(down => down);
                    _rig.Module.Touch(new(random.Next(240), random.Next(320)), finger);
                }
                else
                {
                    _rig.Module.Lift(finger);
                }
            }
        }

        Array.ForEach([0, 1], _rig.Module.Lift);
        Pass(3000);

        _journal.Expect();
        Assert.Empty(open);
        Assert.InRange(taps, 100, presses - 20);

        void Expect(bool holds) => Assert.True(holds);
    }

    private Button Add(string text)
    {
        var button = new Button(text, () => _journal.Add(text));
        _page.Add(button);
        return button;
    }

    private void CatchUp()
    {
        _busIsBehind = false;
        Pass(20);
    }

    private void Tap(Point? at = null)
    {
        // The rule for double taps must not stand in for the promise.
        _screen.Touches.DoubleTaps.Forget();
        Pass(20);
        _rig.Module.Touch(at ?? Middle);
        Pass(30);
        _rig.Module.Lift();
        Pass(30);
    }

    /// <summary>The three steps as their threads would run them, except those that the test holds up.</summary>
    private void Pass(int milliseconds)
    {
        for (var i = 0; i < milliseconds; i++)
        {
            _screen.TouchReader.Step();
            if (!_uiIsBlocked)
            {
                _screen.Loop.Step();
            }

            if (!_busIsBehind)
            {
                _screen.Flusher.Step();
            }

            _rig.Time.Advance(Ms(1));
        }
    }
}
