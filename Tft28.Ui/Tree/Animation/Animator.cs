using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// A screen's running animations. Out of sight, those with an end jump to it and the endless ones wait.
/// </summary>
internal sealed class Animator(UiContext context, Func<bool> isLit)
{
    private readonly List<AnimatedValue> _moving = [];
    private readonly List<FrameTicker> _tickers = [];
    private readonly List<AnimatedValue> _movingRound = [];
    private readonly List<FrameTicker> _tickerRound = [];

    public bool IsMoving => _moving.Count > 0;

    public TimeSpan NextDue
    {
        get
        {
            var next = IsMoving ? TimeSpan.Zero : Clock.Never;
            foreach (var ticker in _tickers)
            {
                if (ticker.Due < next && IsInSight(ticker.Widget))
                {
                    next = ticker.Due;
                }
            }

            return next;
        }
    }

    public bool CanSee(Widget widget) => widget.Context == context && widget.IsShown && isLit();

    public void Add(AnimatedValue value) => _moving.Add(value);

    public void Remove(AnimatedValue value) => _moving.Remove(value);

    public void Add(FrameTicker ticker) => _tickers.Add(ticker);

    public void Remove(FrameTicker ticker) => _tickers.Remove(ticker);

    public void Tick(TimeSpan now)
    {
        _movingRound.AddRange(_moving);
        foreach (var value in _movingRound)
        {
            Advance(value, CanSee(value.Owner) ? now : Clock.Never);
        }

        _movingRound.Clear();
        _tickerRound.AddRange(_tickers);
        foreach (var ticker in _tickerRound)
        {
            try
            {
                if (ticker.IsRunning && ticker.Due <= now && IsInSight(ticker.Widget))
                {
                    using var scope = WorkGroup.Enter(ticker.Widget.Work);
                    ticker.Tick(now);
                }
            }
            catch (Exception error)
            {
                context.Errors.Report(error, ticker.Widget);
            }
        }

        _tickerRound.Clear();
    }

    /// <summary>Ends the animations of widgets that have left the screen, so that nobody waits for them.</summary>
    public void FinishOrphans()
    {
        var i = _moving.Count - 1;
        while (i >= 0)
        {
            if (_moving[i].Owner.Context != context)
            {
                Advance(_moving[i], Clock.Never);
            }

            // A handler may have ended other animations too.
            i = Math.Min(i, _moving.Count) - 1;
        }
    }

    private bool IsInSight(Widget widget) =>
        CanSee(widget) && !DamageTracker.OnScreen(widget, widget.Drawn.Extent.Union(widget.LocalBounds)).IsEmpty;

    private void Advance(AnimatedValue value, TimeSpan now)
    {
        try
        {
            if (value.IsMoving)
            {
                using var scope = WorkGroup.Enter(value.Owner.Work);
                value.Tick(now);
            }
        }
        catch (Exception error)
        {
            context.Errors.Report(error, value.Owner);
        }
    }
}
