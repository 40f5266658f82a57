namespace Tft28.Ui.Tests.Core;

public class AnimationTests
{
    private readonly Box _box = new(Red);
    private readonly List<double> _steps = [];

    [Theory]
    [InlineData(Easing.Linear, 0.25)]
    [InlineData(Easing.In, 0.0156)]
    [InlineData(Easing.Out, 0.578)]
    [InlineData(Easing.InOut, 0.0625)]
    public void An_animation_goes_by_time_from_zero_to_exactly_one(Easing easing, double atAQuarter)
    {
        using var ui = UiHarness.Show(_box);

        var done = _box.AnimateAsync(TimeSpan.FromSeconds(4), _steps.Add, easing, TestEnds);
        ui.Advance(Ms(1000));
        Assert.Equal(atAQuarter, _steps[^1], tolerance: 0.01);
        Assert.False(done.IsCompleted);
        ui.Settle();

        Assert.True(done.IsCompletedSuccessfully);
        Assert.Equal((0, 1), (_steps[0], _steps[^1]));
        Assert.Equal(_steps.Order(), _steps);
        Assert.InRange(_steps.Count, 238, 243);
    }

    [Fact]
    public void A_handler_awaits_an_animation_and_goes_on_on_the_ui_thread()
    {
        var button = new Button("Go", async () =>
        {
            await _box.AnimateAsync(Ms(300), t => _box.Translation = new((int)(t * 100), 0));
            _box.Color = Blue;
        });
        using var ui = UiHarness.Show(new Column { button, _box });

        ui.Tap(button);

        Assert.Equal((100, Blue), (_box.Translation.X, _box.Color));
        ui.VerifyGlass();
    }

    [Fact]
    public void Cancelling_stops_it_where_it_is()
    {
        using var ui = UiHarness.Show(_box);
        using var stop = new CancellationTokenSource();
        var done = _box.AnimateAsync(Ms(1000), _steps.Add, Easing.Linear, stop.Token);
        ui.Advance(Ms(500));

        stop.Cancel();
        ui.Settle();

        Assert.True(done.IsCanceled);
        Assert.InRange(_steps[^1], 0.48, 0.5);
        Assert.True(_box.AnimateAsync(Ms(1), _steps.Add, cancellationToken: stop.Token).IsCanceled);
    }

    [Fact]
    public void A_step_that_throws_fails_the_task_and_is_not_called_again()
    {
        using var ui = UiHarness.Show(_box);

        var failures = 0;
        var done = _box.AnimateAsync(
            Ms(1000),
            t =>
            {
                if (t >= 0.5)
                {
                    failures++;
                    throw new IOException();
                }

                _steps.Add(t);
            },
            Easing.Linear,
            TestEnds
        );
        ui.Settle();

        Assert.IsType<IOException>(done.Exception.InnerException);
        Assert.Equal(1, failures);
        Assert.InRange(ui.Screen.Clock.Now.TotalMilliseconds, 500, 1000);
    }

    [Theory]
    [InlineData("hide")]
    [InlineData("remove")]
    [InlineData("sleep")]
    public void Out_of_sight_it_jumps_to_its_end_so_that_nobody_waits(string how)
    {
        var column = new Column { _box };
        using var ui = UiHarness.Show(column);
        var done = _box.AnimateAsync(TimeSpan.FromHours(1), _steps.Add, cancellationToken: TestEnds);
        ui.Advance(Ms(100));

        Action interrupt = how switch
        {
            "hide" => () => _box.IsVisible = false,
            "remove" => () => column.Children.Remove(_box),
            _ => () => ui.Screen.IsAsleep = true,
        };
        interrupt();
        ui.Advance(Ms(20));

        Assert.Equal((true, 1), (done.IsCompletedSuccessfully, _steps[^1]));
    }

    [Fact]
    public void An_animated_value_jumps_before_the_first_layout_and_turns_round_from_where_it_is()
    {
        var value = new AnimatedValue(_box, _steps.Add);
        value.MoveTo(10);
        Assert.Equal([10], _steps);
        using var ui = UiHarness.Show(_box);

        value.MoveTo(20, Ms(1000), Easing.Linear);
        ui.Advance(Ms(500));
        value.MoveTo(0, Ms(1000), Easing.Linear);
        ui.Settle();

        Assert.Equal((15, 0), (Math.Round(_steps.Max()), value.Value));
        Assert.Contains(
            "cannot be NaN",
            Assert.Throws<ArgumentOutOfRangeException>(() => value.MoveTo(double.NaN)).Message
        );
    }

    [Theory]
    [InlineData(0L, 1)]
    [InlineData(0L, -1)]
    [InlineData((1L << 31) - 150, 0)]
    [InlineData((1L << 32) - 150, 0)]
    public void An_animation_takes_its_time_when_the_wall_clock_jumps_or_the_uptime_wraps(long uptimeMs, int jumpHours)
    {
        var time = new JumpingTime();
        using var ui = UiHarness.Show(_box, new() { Time = time });
        time.Advance(uptimeMs > 0 ? Ms(uptimeMs) - ui.Screen.Clock.Now : TimeSpan.Zero);

        var done = _box.AnimateAsync(Ms(300), _steps.Add, cancellationToken: TestEnds);
        ui.Advance(Ms(100));
        time.Jump = TimeSpan.FromHours(jumpHours);
        ui.Advance(Ms(195));
        Assert.False(done.IsCompleted);
        ui.Advance(Ms(22));

        Assert.True(done.IsCompletedSuccessfully);
    }

    [Fact]
    public void After_a_long_stall_a_spinner_moves_in_one_frame_and_a_timer_fires_once()
    {
        var spinner = new Spinner();
        var ticks = 0;
        spinner.Every(Ms(1000), () => ticks++);
        using var ui = UiHarness.Show(spinner);
        var picture = ui.Capture();
        var frames = ui.Screen.FrameCount;

        ui.Time.Advance(Ms(100_250));

        Assert.NotEqual(picture, ui.Capture());
        Assert.Equal((frames + 1, 1), (ui.Screen.FrameCount, ticks));
    }

    [Theory]
    [InlineData("hidden")]
    [InlineData("covered")]
    [InlineData("clipped")]
    [InlineData("asleep")]
    public void A_spinner_out_of_sight_runs_no_frame_and_lets_the_loop_sleep_and_goes_on_when_it_is_back(string how)
    {
        var spinner = new Spinner();
        using var ui = UiHarness.Show(
            new Page
            {
                Content = new Column { ClipsChildren = true, Children = { spinner } },
            }
        );
        Assert.NotEqual(0, ui.Advance(Ms(100)).Bytes);
        Action<bool> hide = how switch
        {
            "hidden" => isOut => spinner.IsVisible = !isOut,
            "covered" => isOut =>
            {
                if (isOut)
                {
                    ui.Screen.Navigator.Push(new Page());
                }
                else
                {
                    ui.Screen.Navigator.BackAsync();
                }
            },
            "clipped" => isOut => spinner.Translation = new(0, isOut ? -100 : 0),
            _ => isOut => ui.Screen.IsAsleep = isOut,
        };

        ui.Run(() => hide(true));
        var frames = ui.Screen.FrameCount;
        Assert.Equal((0, frames), (ui.Advance(TimeSpan.FromSeconds(60)).Bytes, ui.Screen.FrameCount));
        Assert.Equal(Clock.Never, ui.Screen.Loop.Step());

        ui.Run(() => hide(false));
        Assert.NotEqual(0, ui.Advance(Ms(100)).Bytes);
    }
}
