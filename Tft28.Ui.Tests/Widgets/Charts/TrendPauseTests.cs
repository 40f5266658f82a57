namespace Tft28.Ui.Tests.Widgets;

public sealed class TrendPauseTests : IDisposable
{
    private readonly TrendChart _chart = new();
    private readonly UiHarness _ui;

    public TrendPauseTests()
    {
        _ui = UiHarness.Show(new Page { Content = _chart });
        _ui.Run(() => _chart.Series = [new("V", new Feed(_ui.Time, detail: 16))]);
    }

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void A_stray_tap_pauses_for_a_minute()
    {
        _ui.Tap(_chart);
        _ui.Advance(Ms(59_000));
        Assert.True(_chart.IsPaused);

        _ui.Advance(Ms(1000));
        Assert.False(_chart.IsPaused);
    }

    [Fact]
    public void A_chart_too_small_for_its_cursor_goes_live_with_the_focus_on_its_buttons()
    {
        foreach (var side in new[] { 0, 20, 45, 60, 200 })
        {
            _ui.Run(() =>
            {
                _chart.Width = 200;
                _chart.Height = side;
                _chart.IsPaused = true;
            });
            _ui.Screen.Focus = _chart.FocusStops() is [.., var last] ? last : null;

            _ui.Run(() => _chart.IsPaused = false);

            Assert.Equal((false, false), (_chart.IsPaused, _ui.Screen.Focus is ButtonBase));
        }
    }

    [Fact]
    public void The_knob_puts_the_end_off_and_is_let_go_at_it()
    {
        _ui.Run(() => _chart.ResumeAfter = Ms(2000));
        _ui.TurnTo("Cursor");
        _ui.PressKey();
        _ui.Advance(Ms(1500));
        _ui.Turn(-1);
        _ui.Advance(Ms(1500));
        Assert.True(_chart.IsPaused);

        _ui.Advance(Ms(500));
        _ui.Turn(-1);
        Assert.False(_chart.IsPaused);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_pause_from_code_or_with_no_limit_lasts(bool isFromCode)
    {
        _ui.Run(() =>
        {
            _chart.ResumeAfter = isFromCode ? Ms(500) : Timeout.InfiniteTimeSpan;
            _chart.IsPaused = isFromCode;
        });
        _ui.Tap(_chart);
        _ui.Advance(Ms(61_000));

        Assert.True(_chart.IsPaused);
    }
}
