using Microsoft.Extensions.Logging.Abstractions;

namespace Tft28.Ui.Tests.Widgets;

public sealed class CalibrationPageTests : IDisposable
{
    /// <summary>Puts every touch into one corner.</summary>
    private static readonly TouchCalibration Wrong = new(1, 0, 5000, 0, 1, 5000);

    private readonly TempFolder _folder = new();
    private readonly List<CalibrationTarget> _targets = [];
    private readonly List<CalibrationResult> _results = [];
    private readonly List<string> _refusals = [];
    private UiHarness _ui;
    private CalibrationStore _store;

    public static IEnumerable<TheoryDataRow<int, Rotation, int>> Wirings =>
        from wiring in Enumerable.Range(0, 8)
        from noisy in Enumerable.Range(0, 2)
        select new TheoryDataRow<int, Rotation, int>(wiring, (Rotation)((wiring + noisy) % 4 * 90), noisy * 12);

    private Point Cross => _targets[^1].Position;

    public void Dispose()
    {
        _ui?.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [MemberData(nameof(Wirings))]
    public void Every_wiring_calibrates_to_within_two_pixels_all_over_the_glass(
        int wiring,
        Rotation rotation,
        int noise
    )
    {
        var options = With(TouchController.Xpt2046, rotation);
        options.Touch.SwapXY = (wiring & 1) != 0;
        options.Touch.InvertX = (wiring & 2) != 0;
        options.Touch.InvertY = (wiring & 4) != 0;
        Show(options);
        _ui.Module.AddTouchNoise(new(noise, noise == 0 ? 0 : 0.05, wiring));

        Answer(6);
        _ui.Advance(Ms(1500));

        Assert.Equal(new(CalibrationOutcome.Calibrated, _ui.Screen.TouchCalibration), Assert.Single(_results));
        Assert.Equal(_ui.Screen.TouchCalibration, _store.Load());
        var page = new Page();
        var landed = default(Point);
        page.TouchDown += (_, touch) => landed = touch.Position;
        _ui.Run(() =>
        {
            _ui.Screen.Content = page;
            _ui.Screen.Rotation = Rotation.None;
        });
        foreach (var point in new Point[] { new(2, 2), new(237, 2), new(237, 317), new(2, 317), new(90, 200) })
        {
            _ui.Tap(point);
            AssertNear(point, landed, within: 2);
        }
    }

    [Theory]
    [InlineData("One spot was touched twice", 99, 99, 99, 99, 99, 99, 99, 99, 99, 99)]
    [InlineData("One spot was touched twice", 26, 26, 28, 27, 213, 293, 26, 293, 120, 160)]
    [InlineData("The touches lay in a line", 20, 20, 60, 70, 100, 120, 140, 170, 180, 220)]
    [InlineData("A touch missed its cross", 26, 26, 213, 50, 213, 293, 26, 293, 120, 160)]
    [InlineData("A touch missed its cross", 26, 26, 213, 26, 213, 293, 26, 293, 140, 160)]
    [InlineData("The last touch did not match", 213, 26, 26, 26, 26, 293, 213, 293, 120, 160, 160, 240)]
    public void Bad_touches_are_refused_and_the_next_attempt_can_succeed(string reason, params int[] touches)
    {
        Show();

        foreach (var touch in touches.Chunk(2))
        {
            Tap(new(touch[0], touch[1]));
        }

        Assert.Equal([reason], _refusals);
        Assert.NotNull(_ui.Find(reason));
        AssertNothingChanged();

        Tap(new(5, 5));
        Answer(6);
        Assert.NotNull(_store.Load());
    }

    [Fact]
    public void A_bounce_does_not_answer_the_next_target()
    {
        Show();

        for (var bounce = 0; bounce < 5; bounce++)
        {
            _ui.Tap(Cross);
            _ui.Advance(Ms(100));
        }

        _ui.Advance(Ms(300));
        Assert.Equal([1, 2], _targets.Select(target => target.Number));
        Answer(5);
        Assert.NotNull(_store.Load());
    }

    [Fact]
    public void Two_fingers_answer_nothing()
    {
        Show(With(TouchController.Ft6336));

        _ui.Press(Cross);
        _ui.Press(new(200, 200), finger: 1);
        _ui.Release();
        _ui.Release(finger: 1);
        _ui.Advance(Ms(400));

        Assert.Single(_targets);
        Answer(6);
        Assert.NotNull(_store.Load());
    }

    [Fact]
    public void It_gives_up_thirty_seconds_after_the_last_touch()
    {
        Show();
        _ui.Advance(Ms(20_000));
        Answer(1);
        _ui.Advance(Ms(29_000));
        Assert.Null(_ui.Find<CalibrationPage>().Result);

        _ui.Advance(Ms(3000));
        Answer(6);

        Assert.Equal(CalibrationOutcome.TimedOut, Assert.Single(_results).Outcome);
        AssertNothingChanged();
    }

    [Fact]
    public void A_film_that_touches_itself_cannot_hold_the_screen()
    {
        Show();

        for (var touch = 0; touch < 35; touch++)
        {
            Tap(new(3, 3));
        }

        Assert.Equal((5, CalibrationOutcome.Refused), (_refusals.Count, Assert.Single(_results).Outcome));
        AssertNothingChanged();
    }

    [Fact]
    public void The_back_key_cancels()
    {
        Show();

        _ui.Run(() => _ui.Screen.Keys.Receive(new(InputKind.KeyDown, Key.Back)));
        _ui.Advance(Ms(1600));

        Assert.Equal(CalibrationOutcome.Cancelled, Assert.Single(_results).Outcome);
    }

    [Theory]
    [InlineData(Rotation.Clockwise90)]
    [InlineData(Rotation.Clockwise180)]
    public void A_turn_of_the_picture_starts_again(Rotation rotation)
    {
        Show();
        Answer(3);

        _ui.Run(() => _ui.Screen.Rotation = rotation);
        _ui.Advance(Ms(400));

        Assert.Equal(1, _targets[^1].Number);
        Answer(6);
        AssertNear(new(0, 0), _store.Load().Apply(new(200, 200)), within: 1);
    }

    [Fact]
    public void A_page_that_is_removed_under_a_finger_changes_nothing_and_starts_again_when_it_returns()
    {
        var page = Show();
        Answer(5);
        _ui.Press(Cross);

        _ui.Run(() => _ui.Screen.Content = new Page());
        _ui.Release();
        _ui.Run(() => _ui.Screen.Content = page);
        _ui.Advance(Ms(2000));

        Assert.Equal([1, 2, 3, 4, 5, 6, 1], _targets.Select(target => target.Number));
        AssertNothingChanged();
    }

    [Fact]
    public void A_result_that_cannot_be_saved_is_used_and_reported()
    {
        Show();
        Directory.CreateDirectory(_store.FilePath + ".new");

        Answer(6);
        _ui.Advance(Ms(1500));

        Assert.Equal(
            (CalibrationOutcome.NotSaved, _ui.Screen.TouchCalibration),
            (_results[0].Outcome, _results[0].Calibration)
        );
        Assert.Contains(_store.FilePath, _results[0].Error.Message);
    }

    [Theory]
    [InlineData("dark", Rotation.None)]
    [InlineData("light", Rotation.Clockwise90)]
    public void It_looks_as_its_pictures(string theme, Rotation rotation)
    {
        Show(
            new()
            {
                Touch = { Controller = TouchController.Xpt2046 },
                Rotation = rotation,
                Theme = theme == "dark" ? Theme.Dark : Theme.Light,
            }
        );
        Answer(1);
        Look("target");
        Answer(3);
        Look("middle");
        Answer(1);
        Tap(new(5, 5));
        Look("refused");
        Answer(7);
        Look("done");

        void Look(string name)
        {
            _ui.VerifyGlass();
            _ui.MatchSnapshot($"{name}-{theme}");
        }
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void Every_stage_passes_the_audit(Rotation rotation)
    {
        Show(With(TouchController.Xpt2046, rotation));
        Audit("Calibrate touch");
        Answer(4);
        Tap(new(5, 5));
        Audit("Not calibrated");
        Answer(6);
        Audit("One more, to check");
        Answer(1);
        Audit("Touch calibrated");

        // Turning the picture would start the attempt again.
        void Audit(string title)
        {
            _ui.Find(title);
            _ui.Across(_ => _ui.Audit(), new() { Rotations = [rotation] });
        }
    }

    private CalibrationPage Show(HarnessOptions options = null)
    {
        options ??= With(TouchController.Xpt2046);
        options.StateDirectory = _folder.Path;
        _ui = UiHarness.Show(new Page(), options);
        _store = new(
            options,
            Hardware.CreateTouch(options, _ui.Module.Ports, new(240, 320)),
            new(240, 320),
            NullLogger.Instance
        );
        var page = new CalibrationPage(_store);
        page.TargetShown += (_, target) => _targets.Add(target);
        page.AttemptRefused += (_, reason) => _refusals.Add(reason);
        page.Finished += (_, result) => _results.Add(result);
        _ui.Run(() =>
        {
            _ui.Screen.TouchCalibration = Wrong;
            _ui.Screen.Content = page;
        });
        return page;
    }

    private void Tap(Point point)
    {
        _ui.Tap(point);
        _ui.Advance(Ms(350));
    }

    private void Answer(int targets)
    {
        for (var i = 0; i < targets; i++)
        {
            Tap(Cross);
        }
    }

    private void AssertNothingChanged()
    {
        Assert.Equal(Wrong, _ui.Screen.TouchCalibration);
        Assert.Empty(_folder.Files);
    }
}
