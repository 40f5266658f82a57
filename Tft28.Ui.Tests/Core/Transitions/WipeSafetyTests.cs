namespace Tft28.Ui.Tests.Core;

/// <summary>During a wipe the glass lags the tree. Nothing may act unseen, and no secret may slip out.</summary>
public sealed class WipeSafetyTests : IDisposable
{
    /// <summary>A wipe forwards uncovers this point last.</summary>
    private static readonly Point NearLeftEdge = new(12, 160);

    private readonly Journal _journal = [];
    private readonly UiHarness _ui = UiHarness.Show(new Page(), new() { Spi = { ClockHz = 4_000_000 } });

    public void Dispose() => _ui.Dispose();

    [Theory]
    [InlineData("page")]
    [InlineData("tabs")]
    [InlineData("pager")]
    public void A_control_that_the_old_picture_still_hides_takes_no_touch(string kind)
    {
        var change = Prepare(kind, Button("Old"), Button("New"));

        change();
        _ui.Advance(Ms(100));
        _ui.VerifyGlass();
        _ui.Tap(NearLeftEdge);
        _journal.Expect();

        _ui.Tap(NearLeftEdge);
        _journal.Expect("New");
    }

    [Fact]
    public void A_control_that_comes_in_the_middle_of_a_wipe_waits_for_its_end_too()
    {
        var late = new Stack();
        Prepare("tabs", new Box(Red), late)();
        _ui.Advance(Ms(50));

        late.Add(Button("Late"));
        _ui.Advance(Ms(50));
        _ui.Tap(NearLeftEdge);
        _journal.Expect();

        _ui.Tap(NearLeftEdge);
        _journal.Expect("Late");
    }

    [Fact]
    public void A_shell_bar_works_while_the_pages_wipe()
    {
        var stop = new Button("Stop", () => _journal.Add("Stop"));
        _ui.Run(() => _ui.Screen.Shell = new Shell { Bottom = stop });

        _ui.Screen.Navigator.Push(new Page { Content = Button("New") });
        _ui.Advance(Ms(20));
        _ui.Tap(stop.ScreenBounds.Center);

        _journal.Expect("Stop");
    }

    [Fact]
    public void A_shell_bar_works_however_many_controls_move_under_a_wipe()
    {
        var stop = Button("Stop");
        _ui.Run(() => _ui.Screen.Shell = new Shell { Bottom = stop });
        var crowd = new Stack();
        for (var count = 0; count < 100; count++)
        {
            crowd.Add(Button("New"));
        }

        Prepare("tabs", Button("Old"), crowd)();
        _ui.Advance(Ms(20));
        crowd.Translation = new(0, 5);
        _ui.Advance(Ms(50));
        _ui.Tap(stop.ScreenBounds.Center);

        _journal.Expect("Stop");
    }

    [Fact]
    public void A_dialog_takes_no_key_until_all_of_it_shows()
    {
        var dialog = new Page { Kind = PageKind.Dialog, Content = new Label("Erase?") };
        dialog.KeyDown += (_, key) => _journal.Add($"{key.Key}");

        _ui.Screen.Navigator.Push(dialog);
        _ui.Advance(Ms(100));
        using var remote = new ScreenRemote(_ui.Screen) { FrameSeen = _ui.Screen.FrameCount };
        remote.Send(new InputEvent(InputKind.KeyDown, Key.F1));
        remote.Send(new InputEvent(InputKind.KeyUp, Key.F1));
        _ui.Settle();
        _journal.Expect();

        remote.FrameSeen = _ui.Screen.FrameCount;
        remote.Send(new InputEvent(InputKind.KeyDown, Key.F2));
        _ui.Settle();
        _journal.Expect("F2");
    }

    [Theory]
    [InlineData("page")]
    [InlineData("tabs")]
    [InlineData("pager")]
    public void A_secret_counts_as_shown_until_the_wipe_has_passed_over_it(string kind)
    {
        var change = Prepare(kind, Password(), new Box(Green));
        var listener = new Listener(_ui);
        using var remote = new ScreenRemote(_ui.Screen);

        change();
        _ui.Advance(Ms(100));
        Assert.True(_ui.Screen.ShowsSecret);
        Assert.DoesNotContain("flush", listener.Heard);
        var capture = remote.CaptureAsync();
        _ui.Advance(Ms(20));
        Assert.False(capture is { IsCompletedSuccessfully: true, Result: not null });

        _ui.Settle();
        Assert.False(_ui.Screen.ShowsSecret);
    }

    [Fact]
    public void A_secret_that_was_removed_just_before_the_wipe_counts_too()
    {
        var holder = new Column { Password() };
        var change = Prepare("page", holder, new Box(Green));

        holder.Children.Clear();
        change();
        _ui.Advance(Ms(100));

        Assert.True(_ui.Screen.ShowsSecret);
    }

    [Theory]
    [InlineData("password")]
    [InlineData("secret")]
    [InlineData("code")]
    [InlineData("network")]
    public void A_secret_that_stopped_being_one_just_before_the_wipe_counts_too(string kind)
    {
        var field = new TextField { IsPassword = kind == "password", IsSecret = kind == "secret" };
        var code = kind == "network" ? new QrCode("WIFI:P:x;;") : new QrCode("x") { IsSecret = kind == "code" };
        var change = Prepare("page", new Column { field, code }, new Box(Green));

        field.IsPassword = false;
        field.IsSecret = false;
        code.Text = "plain";
        code.IsSecret = false;
        change();
        _ui.Advance(Ms(100));
        Assert.True(_ui.Screen.ShowsSecret);

        _ui.Settle();
        _ui.PressKey(Key.Back);
        _ui.Settle();
        Assert.True(field.IsShown);
        Assert.False(_ui.Screen.ShowsSecret);
    }

    [Fact]
    public void A_second_wipe_remembers_the_secret_under_the_first()
    {
        Prepare("page", Password(), new Box(Green))();
        _ui.Advance(Ms(100));

        _ui.Screen.Navigator.Push(new Page());
        _ui.Advance(Ms(100));
        Assert.True(_ui.Screen.ShowsSecret);

        _ui.Settle();
        _ui.Screen.Navigator.Push(new Page());
        _ui.Advance(Ms(100));
        Assert.False(_ui.Screen.ShowsSecret);
    }

    private static TextField Password() => new("Password") { IsPassword = true };

    private Button Button(string text) => new(text, () => _journal.Add(text));

    /// <returns>What changes from the first content to the second.</returns>
    private Action Prepare(string kind, Widget first, Widget second)
    {
        if (kind == "page")
        {
            _ui.Run(() => _ui.Screen.Content = new Page { Content = first });
            return () => _ui.Screen.Navigator.Push(new Page { Content = second });
        }

        Widget holder =
            kind == "tabs" ? new Tabs { new Tab("1", first), new Tab("2", second) } : new Pager { first, second };
        _ui.Run(() => _ui.Screen.Content = holder);
        return () => ((IValueInput<int>)holder).Value = 1;
    }
}
