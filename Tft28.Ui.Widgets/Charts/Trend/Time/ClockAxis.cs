using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>A time axis with clock times and dates. Its ticks move along with the lines.</summary>
internal sealed class ClockAxis(TrendChart owner, TrendClock clock)
{
    private const int MinTickDistance = 36;
    private const int LabelDistance = 8;

    /// <summary>A late hour on a late day, whose labels are as wide as any.</summary>
    private static readonly DateTimeOffset WideTime = new(2000, 11, 28, 22, 58, 58, TimeSpan.Zero);

    private readonly List<DateTimeOffset> _ticks = [];
    private readonly LabelCache<(DateTimeOffset Time, TimeSpan Offset, TimeSpan Span)> _formatted = new();
    private ClockNotation? _notation;

    private ClockNotation Notation
    {
        get
        {
            var culture = owner.Screen?.Culture ?? CultureInfo.InvariantCulture;
            if (_notation is null || !ReferenceEquals(_notation.Culture, culture))
            {
                _notation = new ClockNotation(culture);
            }

            return _notation;
        }
    }

    public void Arrange(TimeWindow window, bool isSwept)
    {
        var step = StepFor(window);
        var from = clock.LocalTimeOf(window.StartOf(window.First));
        var to = clock.LocalTimeOf(window.StartOf(window.Last + 1) - TimeSpan.FromTicks(1));
        ClockTicks.Find(_ticks, (from, to), step, clock.Zone, Notation.Format);
        foreach (var tick in _ticks)
        {
            var column = Math.Clamp(window.ColumnOf(clock.TimeOf(tick)), window.First, window.Last);
            var x = owner.PlotBounds.X + (isSwept ? window.SlotOf(column) : (int)(column - window.First));
            owner.Grid.AddColumn(x);
            owner.Axes.LabelColumn(x, LabelOf(tick, step, window), Brush.Muted);
        }
    }

    /// <summary>The date and time in the middle of a column, as finely as the columns are.</summary>
    public ReadOnlySpan<char> CursorLabel(TimeWindow window, long column)
    {
        var time = clock.LocalTimeOf(window.StartOf(column) + (window.Column / 2));
        return owner.FormatTime is { } format
            ? Formatted(format, time, window)
            : Notation.Cursor(owner.Text, time, window.Column.Ticks, clock.Zone);
    }

    /// <summary>The least step whose labels have room.</summary>
    private long StepFor(TimeWindow window)
    {
        foreach (var step in ClockTicks.Steps)
        {
            var distance = step / (double)window.Span.Ticks * window.Width;
            if (distance >= MinTickDistance && distance >= RoomFor(step, window))
            {
                return step;
            }
        }

        return ClockTicks.Steps[^1];
    }

    private int RoomFor(long step, TimeWindow window)
    {
        var time = owner.Labels.WidthOf(LabelOf(WideTime, step, window));
        var date = owner.Labels.WidthOf(LabelOf(WideTime - WideTime.TimeOfDay, step, window));

        // A date stands between two times, so it can take some of their room.
        return Math.Max(time + LabelDistance, (time + date + LabelDistance) / 2);
    }

    private ReadOnlySpan<char> LabelOf(DateTimeOffset time, long step, TimeWindow window) =>
        owner.FormatTime is { } format ? Formatted(format, time, window) : Notation.Tick(owner.Text, time, step);

    private ReadOnlySpan<char> Formatted(Func<DateTimeOffset, string> format, DateTimeOffset time, TimeWindow window)
    {
        var key = (time, time.Offset, window.Span);
        var label = _formatted.Find(format, Notation.Culture, key) ?? _formatted.Add(key, format(time));
        return owner.Text.Start().Add(label).Written;
    }
}
