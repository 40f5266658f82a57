using static Tft28.Ui.Tests.Widgets.TypingRig;

namespace Tft28.Ui.Tests.Widgets;

public sealed class PromptTests : IDisposable
{
    private readonly UiHarness _ui;
    private PromptOptions _options;
    private Task<string> _answer;

    public PromptTests() => _ui = OnPage(new Button("Ask", Ask));

    public void Dispose() => _ui.Dispose();

    [Fact]
    public async Task A_finger_changes_the_first_text_within_its_limits()
    {
        _options = new()
        {
            Value = "ab",
            MaxLength = 4,
            AllowedCharacters = "abc",
        };
        _ui.Tap("Ask");

        _ui.TapKeys("x c a b Done");

        Assert.Equal("abca", await Answer());
    }

    [Fact]
    public async Task The_knob_starts_on_the_keys_of_the_layout_that_was_asked_for()
    {
        _options = new() { Layout = KeyboardLayout.Digits };
        _ui.TurnAndPress("Ask");

        _ui.PressKey();
        _ui.TurnAndPress("7 Done");

        Assert.Equal("17", await Answer());
    }

    [Fact]
    public async Task An_invalid_text_keeps_the_page_open_with_its_message()
    {
        _options = new() { Validate = text => text.Length < 3 ? "Too short" : null };
        _ui.Tap("Ask");

        _ui.Type("ab");
        _ui.PressKey();
        _ui.Find("Too short");
        Assert.False(_answer.IsCompleted);
        _ui.Advance(Ms(500));
        _ui.Type("c");
        _ui.PressKey();

        Assert.Equal("abc", await Answer());
    }

    [Fact]
    public async Task An_empty_text_is_an_answer()
    {
        _ui.Tap("Ask");

        _ui.Tap("Done");

        Assert.Equal("", await Answer());
    }

    [Theory]
    [InlineData("cancel")]
    [InlineData("back")]
    [InlineData("home")]
    public async Task Any_other_way_out_gives_null(string way)
    {
        _ui.Tap("Ask");
        _ui.Type("half");

        Action leave = way switch
        {
            "cancel" => () => _ui.Tap("Cancel"),
            "back" => () => _ui.PressKey(Key.Back),
            _ => () => _ui.Run(_ui.Screen.Navigator.GoHome),
        };
        leave();

        Assert.Null(await Answer());
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void A_secret_stays_out_of_the_text_of_the_screen(bool isPassword, bool isSecret)
    {
        _options = new() { IsPassword = isPassword, IsSecret = isSecret };
        _ui.Tap("Ask");

        _ui.Type("hunter2");

        Assert.True(_ui.Screen.ShowsSecret);
        Assert.DoesNotContain("hunter2", _ui.CaptureText());
    }

    [Fact]
    public void A_limit_that_no_field_can_have_is_refused_before_a_page_opens()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() =>
        {
            _answer = _ui.Screen.Navigator.PromptAsync("Name", new() { MaxLength = 0 });
        });
        Assert.Single(_ui.Screen.Navigator.Pages);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void The_page_passes_the_audit_with_a_message(bool isPassword, bool isMultiline)
    {
        _options = new()
        {
            IsPassword = isPassword,
            IsMultiline = isMultiline,
            Validate = _ => "Use 8 to 63 characters",
        };
        _ui.Tap("Ask");
        _ui.TapKeys("a Done");

        _ui.Across(_ => _ui.Audit(), new() { Rotations = [Rotation.None, Rotation.Clockwise90] });
    }

    private void Ask() => _answer = _ui.Screen.Navigator.PromptAsync("Name", _options);

    private Task<string> Answer()
    {
        _ui.Settle();
        Assert.True(_answer.IsCompleted);
        Assert.Single(_ui.Screen.Navigator.Pages);
        return _answer;
    }
}
