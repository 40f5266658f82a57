using static Tft28.Ui.Tests.Widgets.TypingRig;

namespace Tft28.Ui.Tests.Widgets;

public sealed class KeyboardTests : IDisposable
{
    private readonly Keyboard _keyboard = new();
    private readonly TextField _first;
    private readonly TextField _second;
    private readonly UiHarness _ui;
    private string _saved;

    public KeyboardTests()
    {
        _first = new() { Keyboard = _keyboard, Grow = 1 };
        _second = new() { Keyboard = _keyboard, Layout = KeyboardLayout.Digits };
        _ui = OnPage(new Row { _first, new Button("Save", () => _saved = _first.Value) }, _second, _keyboard);
    }

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void Shift_lasts_one_letter_and_twice_locks()
    {
        _ui.TapKeys("Shift A b Shift Shift C àé É abc");
        _ui.Tap("Caps lock");
        _ui.Tap("d");

        Assert.Equal("AbCÉd", _first.Text);
        Assert.Equal(WidgetRole.Key, _ui.Find("d").Describe().Role);
    }

    [Fact]
    public void A_field_for_names_starts_each_word_with_a_capital_unless_shift_declines_it()
    {
        _ui.Run(() => _first.CapitalizesWords = true);

        _ui.TapKeys("J Backspace A l 123 - abc B o Space Shift d e Space V");

        Assert.Equal("Al-Bo de V", _first.Text);
    }

    [Fact]
    public void A_finger_sees_its_key_above_it_and_can_slide_to_another_or_off()
    {
        var g = _ui.Find("g").ScreenBounds;
        var h = _ui.Find("h").ScreenBounds;

        _ui.Press(g.Center);
        _ui.Press(h.Center);
        var preview = _ui.Find<KeyPreview>();
        Assert.Equal(("h", h.Y, ""), (preview.Text, preview.ScreenBounds.Bottom, _first.Text));
        _ui.Press(h.Center with { X = h.Right + 2 });
        _ui.Release();
        _ui.Drag(g.Center, new(100, 10));

        Assert.Equal("h", _first.Text);
        Assert.Empty(_ui.FindAll<KeyPreview>());
    }

    [Fact]
    public void Two_thumbs_that_overlap_type_both_keys_in_order()
    {
        _ui.Press(_ui.Find("a").ScreenBounds.Center);
        _ui.Press(_ui.Find("l").ScreenBounds.Center, finger: 1);
        _ui.Release();
        _ui.Release(finger: 1);

        Assert.Equal("al", _first.Text);
    }

    [Fact]
    public void The_keys_cover_every_pixel_once()
    {
        var keys = _ui.FindAll<KeyFace>().Select(key => key.ScreenBounds).ToList();

        Assert.Equal(_keyboard.Bounds.Area, keys.Sum(key => key.Area));
        Assert.All(keys, key =>
            Assert.True(
                keys.Count(key.Intersects) == 1
                    && _keyboard.ScreenBounds.Contains(key)
                    && key is { Width: >= 24, Height: 52 }
            )
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_held_backspace_repeats_until_it_is_let_go(bool isByTouch)
    {
        _ui.Run(() => _first.Value = "0123456789");
        if (isByTouch)
        {
            _ui.Press("Backspace");
            _ui.Advance(Ms(780));
            _ui.Release();
        }
        else
        {
            _ui.TurnTo("Backspace");
            _ui.PressKey(hold: Ms(850));
        }

        _ui.Advance(Ms(1000));
        Assert.Equal("012345", _first.Text);
    }

    [Fact]
    public void A_key_whose_keyboard_is_disabled_under_the_finger_types_nothing()
    {
        _ui.Press("q");
        _ui.Run(() => _keyboard.IsEnabled = false);
        _ui.Release();

        Assert.Equal("", _first.Text);
    }

    [Fact]
    public void A_text_is_accepted_before_a_button_beside_it_clicks_and_not_at_each_key()
    {
        var changes = Changes(_first);

        _ui.TapKeys("h i Save");

        Assert.Equal("hi", _saved);
        Assert.Equal(["hi"], changes);
    }

    [Fact]
    public void Fields_share_a_keyboard_by_touch_and_by_knob_each_with_its_layout()
    {
        _ui.Tap(_second);
        _ui.Tap("7");
        _ui.TurnTo(_first);
        _ui.PressKeys(Key.Enter, Key.Enter, Key.Enter);
        _ui.TurnTo(_second);
        _ui.TurnAndPress("w Done");

        Assert.Equal(("qw", "7"), (_first.Value, _second.Value));
    }

    [Fact]
    public void A_spin_of_the_knob_skips_keys_and_stops_at_the_last()
    {
        _ui.TurnTo("q");
        _ui.Turn(6);
        Assert.True(_ui.Find("u").IsFocused);
        _ui.Turn(16, Ms(20));
        Assert.True(_ui.Find("Done").IsFocused);
        _ui.Advance(Ms(200));
        _ui.Turn(1);
        Assert.True(_first.IsFocused);
    }

    [Fact]
    public void Arrows_move_among_the_keys_and_the_focus_keeps_its_place_on_another_page()
    {
        _ui.TurnTo("q");
        _ui.PressKeys(Key.Down, Key.Right, Key.Enter, Key.Left, Key.Down, Key.Down, Key.Enter);

        Assert.Equal(("s", "abc"), (_first.Text, _ui.Screen.Focus.Describe().Text));
    }

    [Fact]
    public void A_key_press_sends_a_tenth_of_a_frame_at_most()
    {
        _ui.Tap("a");
        _ui.Module.Touch(_ui.Find("g").ScreenBounds.Center);
        var down = _ui.Advance(Ms(60)).Bytes;
        _ui.Module.Lift();
        var up = _ui.Advance(Ms(60)).Bytes;

        Assert.Equal("ag", _first.Text);
        Assert.InRange(down + up, 1, 240 * 320 * 2 / 10);
    }

    [Fact]
    public void The_keys_follow_the_language_unless_a_layout_is_set_and_never_mirror()
    {
        List<Keystroke> typed = [];
        _keyboard.Typed += (_, stroke) => typed.Add(stroke);

        _ui.Run(() => _ui.Screen.Language = new Culture("ru-RU"));
        _ui.Tap("ж");
        _ui.Run(() =>
        {
            _keyboard.Layout = KeyboardLayout.Greek;
            _keyboard.Direction = FlowDirection.RightToLeft;
        });
        _ui.TapKeys("ς Done");

        Assert.Equal([new(Key.Character, "ж"), new(Key.Character, "ς"), new(Key.Enter)], typed);
        Assert.Equal(0, _ui.Find("ς").ScreenBounds.X);
    }
}
