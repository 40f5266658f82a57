using static Tft28.Ui.Tests.Widgets.TypingRig;

namespace Tft28.Ui.Tests.Widgets;

public sealed class MultilineTests : IDisposable
{
    private static readonly string TwentyLines = string.Join('\n', Enumerable.Range(10, 20));

    private readonly TextField _field = new("Notes", lines: 3);
    private readonly UiHarness _ui;

    public MultilineTests() => _ui = OnPage(_field, new Button("Other"));

    private TextField Shown => _ui.Find<TextField>();

    private Rect TextArea => _ui.Find<EditableLines>().ScreenBounds;

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void Every_kind_of_line_break_becomes_a_line_feed()
    {
        _ui.Run(() => _field.Value = "a\r\nb\rc\u2028d\n\te");

        Assert.Equal("a\nb\nc\nd\ne", _field.Value);
    }

    [Fact]
    public void The_keyboard_has_a_key_for_a_new_line_and_done_accepts()
    {
        _ui.Tap(_field);

        _ui.Tap("a");
        _ui.Tap("New line");
        _ui.Tap("New line");
        _ui.TapKeys("b Done");

        Assert.Equal("a\n\nb", _field.Value);
    }

    [Fact]
    public void Enter_starts_a_line_as_it_goes_down_and_moving_on_accepts()
    {
        _ui.TurnTo(_field);
        _ui.Type("a");

        _ui.HoldKey();
        _ui.Type("b");
        _ui.Advance(TimeSpan.FromSeconds(1));
        _ui.ReleaseKey();
        _ui.DoublePressEnter();
        Assert.Equal("", _field.Value);
        _ui.PressKey(Key.Tab);

        Assert.Equal("a\nb\n\n", _field.Value);
    }

    [Fact]
    public void In_the_editor_a_typist_accepts_with_tab_and_enter()
    {
        _ui.Tap(_field);
        _ui.Type("a");

        _ui.PressKeys(Key.Enter, Key.Tab, Key.Enter);

        Assert.Equal("a\n", _field.Value);
    }

    [Fact]
    public void Up_and_down_keep_their_column_over_a_short_line()
    {
        Edit("1234\n5\n6789");

        _ui.PressKeys(Key.Left, Key.Up, Key.Up);
        _ui.Type("x");
        _ui.PressKeys(Key.Down, Key.Home);
        _ui.Type("y");
        _ui.PressKeys(Key.Down, Key.End);
        _ui.Type("z");

        Assert.Equal("123x4\ny5\n6789z", _field.Text);
    }

    [Fact]
    public void Up_and_down_step_through_a_word_that_is_broken_over_lines()
    {
        Edit(new string('m', 40));

        _ui.PressKeys(Key.Up, Key.End, Key.Up, Key.End, Key.Home);
        _ui.Type("x");

        Assert.Equal("x" + new string('m', 40), _field.Text);
    }

    [Fact]
    public void Down_from_the_last_line_leaves_the_field()
    {
        Edit("a\nb");

        _ui.PressKey(Key.Down);

        Assert.True(_ui.Find("Other").IsFocused);
    }

    [Fact]
    public void The_knob_moves_the_caret_over_a_line_break()
    {
        _ui.Run(() => _field.Value = "a\nb");
        _ui.TurnTo(_field);
        _ui.PressKey();
        _ui.TurnTo(Shown);

        _ui.PressKey();
        _ui.Turn(-2, Ms(500));
        _ui.PressKey();
        _ui.TurnAndPress("x Done");

        Assert.Equal("ax\nb", _field.Value);
    }

    [Fact]
    public void The_lines_scroll_to_keep_the_caret_in_sight()
    {
        Edit(TwentyLines);

        for (var line = 19; line > 0; line--)
        {
            Assert.True(ShowsCaret());
            _ui.PressKey(Key.Up);
        }

        Assert.True(ShowsCaret());
        _ui.VerifyGlass();
    }

    [Fact]
    public void A_drag_scrolls_and_a_tap_places_the_caret_in_the_line_under_it()
    {
        _ui.Run(() => _field.Value = TwentyLines);
        _ui.Tap(_field);
        var area = TextArea;

        for (var drags = 0; drags < 3; drags++)
        {
            _ui.Drag(area.Center, area.Center + new Point(0, 200));
        }

        _ui.Tap(new Point(area.Right - 5, area.Y + 30));
        _ui.Tap("x");

        Assert.StartsWith("10\n11x\n12", Shown.Text);
    }

    [Fact]
    public void A_line_break_counts_towards_the_limit()
    {
        _ui.Run(() => _field.MaxLength = 3);
        var refusals = CountRefusals(_ui);
        Edit("ab");

        _ui.PressKeys(Key.Enter, Key.Enter);

        Assert.Equal("ab\n", _field.Text);
        Assert.Equal(1, refusals());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(21)]
    public void An_impossible_number_of_lines_is_refused(int lines) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new TextField("Notes", lines));

    private void Edit(string text)
    {
        _ui.Run(() => _field.Value = text);
        _ui.TurnTo(_field);
        _ui.Type("?");
        _ui.PressKey(Key.Backspace);
    }

    /// <summary>The caret is the only thing in the field that is blue.</summary>
    private bool ShowsCaret()
    {
        var picture = _ui.Capture();
        var area = TextArea;
        var rows = Enumerable.Range(area.Y, area.Height);
        return rows.Count(y => picture.Pixels.Slice((y * 240) + area.X, area.Width).ToArray().Any(IsBlue)) > 16;

        static bool IsBlue(uint pixel) => (pixel & 0xFF) > 200 && ((pixel >> 16) & 0xFF) < 100;
    }
}
