using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>A feed's recent past as a small bare line, to stand beside its reading.</summary>
public sealed class Sparkline : Widget
{
    private const int MaxSide = 4096;

    private readonly ValueScale _scale = new(hasTicks: false);
    private FeedSource? _source;
    private FeedTrace? _trace;
    private IDisposable? _polling;
    private TimeSpan _now;
    private Rect _plot;

    /// <summary>Creates a sparkline of the last minute.</summary>
    public Sparkline(Feed? feed = null) => Feed = feed;

    /// <summary>The samples.</summary>
    public Feed? Feed
    {
        get;
        set => Change(ref field, value);
    }

    /// <summary>The time across the line, from 10 ms to 300 days.</summary>
    public TimeSpan Span
    {
        get;
        set => Change(ref field, TimeWindow.Checked(value, this));
    } = TimeSpan.FromMinutes(1);

    /// <summary>The longest silence that the line bridges; by default 2 seconds.</summary>
    public TimeSpan GapAfter
    {
        get;
        set => Change(ref field, TimeWindow.CheckedGap(value));
    } = TimeSpan.FromSeconds(2);

    /// <summary>The range. By default it follows the data.</summary>
    public ChartAxis Axis
    {
        get;
        set => Change(ref field, ChartAxis.Checked(value, this));
    } = new();

    /// <summary>The line's colour.</summary>
    public Brush Foreground
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Accent;

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Indicator, Value: Feed?.Latest);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Span).Add(GapAfter).Add(Axis).Add(Foreground);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => new(Theme.Px(80), Theme.Px(28));

    /// <inheritdoc/>
    protected override void Arrange()
    {
        Invalidate(Affects.Paint);

        // The dot needs room on three sides, and under the line the fill goes on to the base.
        var inset = (int)Math.Ceiling(TraceStyle.DotRadiusIn(Theme));
        var width = Math.Clamp(Bounds.Width - inset, 0, MaxSide);
        _plot = new(0, inset, width, Math.Clamp(Bounds.Height - (2 * inset), 0, MaxSide));
        if (!_plot.IsEmpty)
        {
            _trace?.Show(new(_now, Span, _plot.Width));
            _trace?.Draw(_plot, Theme);
        }
    }

    /// <inheritdoc/>
    protected override void OnAttached() => Restart();

    /// <inheritdoc/>
    protected override void OnDetached() => _source?.Cancel();

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        // The base line shows the stretch of time, also where there are no samples.
        var brush = this.Dimmed(Foreground);
        painter.FillRect(new(0, Bounds.Height - 1, _plot.Width, 1), brush.Tint());
        if (_trace is null || _plot.IsEmpty)
        {
            return;
        }

        var toBase = _plot with { Height = Bounds.Height - 1 - _plot.Y };
        painter.FillTrace(toBase, _trace.Columns, toBase.Height, TraceStyle.FillOf(brush, Theme));
        painter.DrawTrace(_plot, _trace.Columns, brush);
        TraceStyle.PaintDot(painter, _plot, _trace.Newest, brush, Theme);
    }

    private void Change<T>(ref T storage, T value, [CallerMemberName] string property = "")
    {
        if (Set(ref storage, value, Affects.Layout, property))
        {
            Restart();
        }
    }

    private void Restart()
    {
        _polling?.Dispose();
        if (_source?.Feed != Feed)
        {
            _source?.Cancel();
            _source = Feed is null ? null : new(Feed);
        }

        _trace = _source is null ? null : new(_source, GapAfter, _scale);
        _scale.Axis = Axis;
        _polling = Feed is null ? null : EveryFrame(_ => Poll(), TimeWindow.PollInterval(Span));
        Invalidate(Affects.Layout);
        Poll();
    }

    private void Poll()
    {
        if (_trace is null || Feed is null)
        {
            return;
        }

        _now = Feed.Now;
        var isShown = Screen is not null && !_plot.IsEmpty;
        if (isShown)
        {
            _trace.Read(new(_now, Span, _plot.Width));
        }

        var isRescaled = _scale.Follow(_trace.ExtremesOver(_now, Span).On(Axis), _now);
        if (!isShown || !(_trace.HasChanged || isRescaled))
        {
            return;
        }

        var damage = _trace.Draw(_plot, Theme);
        if (!damage.IsEmpty)
        {
            Invalidate(damage);
        }
    }
}
