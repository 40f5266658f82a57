using static Tft28.Ui.Tests.Widgets.TypingRig;

namespace Tft28.Ui.Tests.Widgets;

public sealed class PasswordEyeTests : IDisposable
{
    private const string Password = "hunter2";

    private readonly TextField _field = new("Password")
    {
        Value = Password,
        IsPassword = true,
        CanReveal = true,
    };
    private readonly UiHarness _ui;

    public PasswordEyeTests() => _ui = OnPage(_field, new Button("Other"));

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void By_default_the_eye_goes_once_the_typed_password_is_accepted()
    {
        _ui.Run(() => _field.Value = "");
        _ui.Run(() => _field.CanReveal = null);

        _ui.Tap(_field);
        _ui.Type("new secret");
        _ui.PressKey();

        Assert.Equal("new secret", _field.Value);
        Assert.Empty(_ui.FindAll<Widget>("Show password"));
    }

    [Fact]
    public void By_default_a_stored_password_has_no_eye_and_one_that_is_being_typed_has()
    {
        _ui.Run(() => _field.CanReveal = null);
        Assert.Empty(_ui.FindAll<Widget>("Show password"));

        _ui.Run(() => _field.Value = "");
        _ui.Tap("Show password");
        _ui.Run(() => _field.Value = Password);

        Assert.False(IsLegible(_field));
        _ui.Tap(_field);
        Assert.Empty(_ui.FindAll<Widget>("Show password"));
    }

    [Fact]
    public void A_finger_shows_the_text_and_hides_it_again()
    {
        Assert.False(IsLegible(_field));

        _ui.Tap("Show password");
        Assert.True(IsLegible(_field));
        Assert.Single(_ui.Screen.Navigator.Pages);

        _ui.Advance(Ms(500));
        _ui.Tap("Hide password");
        Assert.False(IsLegible(_field));
    }

    [Fact]
    public void The_knob_shows_the_text_until_it_turns_past_the_field()
    {
        _ui.TurnTo("Show password");
        _ui.PressKey();
        _ui.Turn(-1);
        Assert.True(IsLegible(_field));

        _ui.TurnTo("Other");

        Assert.False(IsLegible(_field));
    }

    [Theory]
    [InlineData("button")]
    [InlineData("background")]
    [InlineData("dialog")]
    [InlineData("page")]
    [InlineData("hidden")]
    [InlineData("disabled")]
    [InlineData("forbidden")]
    [InlineData("idle")]
    public void The_text_hides_when_the_field_is_left(string way)
    {
        _ui.Tap("Show password");
        _ui.Advance(Ms(500));

        Action leave = way switch
        {
            "button" => () => _ui.Tap("Other"),
            "background" => () => _ui.Tap(new Point(120, 300)),
            "dialog" => () => Visit(new MessageDialog("Hot")),
            "page" => () => Visit(new Page()),
            "hidden" => () => Toggle(isOn => _field.IsVisible = isOn),
            "disabled" => () => Toggle(isOn => _field.IsEnabled = isOn),
            "forbidden" => () => Toggle(isOn => _field.CanReveal = isOn),
            _ => () => _ui.Advance(TimeSpan.FromSeconds(30)),
        };
        leave();

        Assert.False(IsLegible(_field));

        void Visit(Page page)
        {
            _ui.Run(() => _ui.Screen.Navigator.Push(page));
            _ui.Run(page.Close);
        }

        void Toggle(Action<bool> set)
        {
            _ui.Run(() => set(false));
            _ui.Run(() => set(true));
        }
    }

    [Fact]
    public void In_the_editor_the_text_shows_while_it_is_typed_and_not_afterwards()
    {
        _ui.Tap(_field);
        var copy = _ui.Find<TextField>();

        _ui.Tap("Show password");
        _ui.Advance(TimeSpan.FromSeconds(20));
        _ui.Tap("x");
        _ui.Advance(TimeSpan.FromSeconds(20));
        Assert.True(IsLegible(copy));
        _ui.Tap("Done");

        Assert.Equal(Password + "x", _field.Value);
        Assert.False(IsLegible(_field));
    }

    [Fact]
    public void In_the_editor_the_knob_goes_from_the_eye_to_the_keys_with_the_text_showing()
    {
        _ui.TurnTo(_field);
        _ui.PressKey();
        _ui.TurnTo("Show password");
        _ui.PressKey();

        _ui.TurnAndPress("q");

        Assert.True(IsLegible(_ui.Find<TextField>()));
    }

    [Theory]
    [InlineData(Key.Tab)]
    [InlineData(Key.Down)]
    public void A_typist_goes_past_the_eye_to_the_next_control(Key key)
    {
        _ui.TurnTo(_field);
        _ui.Type("a");

        _ui.PressKey(key);

        Assert.True(_ui.Find("Other").IsFocused);
        Assert.Equal(Password + "a", _field.Value);
    }

    [Fact]
    public void Looking_does_not_accept_a_half_typed_password()
    {
        _ui.TurnTo(_field);
        _ui.Type("a");

        _ui.Tap("Show password");
        _ui.Type("b");

        Assert.Equal(Password, _field.Value);
        Assert.Equal(Password + "ab", _field.Text);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_shown_password_is_still_a_secret_and_stays_one_under_a_wipe(bool isHidden)
    {
        using var remote = new ScreenRemote(_ui.Screen);
        _ui.Tap("Show password");
        Assert.DoesNotContain(Password, _ui.CaptureText());
        Assert.All(_ui.FindAll<Widget>(), widget =>
            Assert.DoesNotContain(Password, $"{widget.Path} {widget.Describe()}")
        );
        Assert.False(RemoteSees());

        _field.IsPassword = false;
        _field.IsVisible = !isHidden;
        _ui.Screen.Navigator.Push(new Page { Transition = Transition.Wipe });
        _ui.Advance(Ms(20));
        Assert.False(RemoteSees());
        _ui.Settle();
        Assert.True(RemoteSees());

        bool RemoteSees()
        {
            var capture = remote.CaptureAsync();
            _ui.Advance(Ms(20));
            return capture is { IsCompletedSuccessfully: true, Result: not null };
        }
    }

    [Fact]
    public void A_password_that_must_not_be_learnt_has_no_eye_here_or_in_its_editor()
    {
        _ui.Run(() => _field.CanReveal = false);
        Assert.Empty(_ui.FindAll<Widget>("Show password"));

        _ui.Tap(_field);

        Assert.Empty(_ui.FindAll<Widget>("Show password"));
    }

    /// <summary>Bullets look the same for any text of one length, and letters do not.</summary>
    private bool IsLegible(TextField field)
    {
        var text = field.Text;
        var before = Show(new string('o', text.Length));
        var after = Show(new string('x', text.Length));
        Show(text);
        return !before.SequenceEqual(after);

        uint[] Show(string draft)
        {
            _ui.Run(() => field.Typing.ShowDraft(draft, error: null));
            return _ui.Capture().Pixels.ToArray();
        }
    }
}
