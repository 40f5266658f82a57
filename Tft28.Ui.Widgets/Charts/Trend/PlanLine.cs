using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>A plan as one chart shows it: dashed, which tells it from the samples without its colour.</summary>
internal sealed class PlanLine(TrendPlan plan, ValueScale scale, TrendClock clock) : ChartLine(plan.Name, scale)
{
    private readonly DashedLine _dashes = new();
    private TimeProvider? _startedOn;
    private TimeSpan _startedAt;

    public override Brush Brush => plan.Brush;

    public TimeSpan Start => TimeOf(0);

    public TimeSpan End => TimeOf(plan.Points.Length - 1);

    /// <summary>Starts a relative plan as soon as the chart has a clock.</summary>
    public void Update()
    {
        if (_startedOn != clock.Time)
        {
            _startedOn = clock.Time;
            _startedAt = clock.Now;
        }
    }

    public Extremes ExtremesOver(TimeSpan from, TimeSpan to)
    {
        var extremes = Extremes.None;
        for (var i = 0; i + 1 < plan.Points.Length; i++)
        {
            // The whole of a ramp that is in view, so that the range does not creep along with it.
            if (TimeOf(i + 1) >= from && TimeOf(i) <= to)
            {
                extremes = extremes.With(plan.Points[i].Value).With(plan.Points[i + 1].Value);
            }
        }

        return extremes;
    }

    /// <summary>Reads the planned value in a column, if the plan has one there.</summary>
    public void ReadAt(int x, TimeSpan time)
    {
        for (var i = 0; i + 1 < plan.Points.Length; i++)
        {
            if (TimeOf(i) <= time && time < TimeOf(i + 1))
            {
                var value = ValueIn(i, (time - TimeOf(i)) / (TimeOf(i + 1) - TimeOf(i)));
                Reading = (x, value, value);
            }
        }
    }

    public void Arrange(TimeWindow window, Rect plot)
    {
        _dashes.Clear();
        for (var i = 0; i + 1 < plan.Points.Length; i++)
        {
            var left = window.PlaceOf(TimeOf(i));
            var right = window.PlaceOf(TimeOf(i + 1));
            if (right < 0 || left > window.Width)
            {
                continue;
            }

            // In short pieces, since a ramp bends on a logarithmic axis and at the edge of a fixed range.
            var from = Math.Max(left, 0);
            var to = Math.Min(right, window.Width);
            var pieces = 1 + (int)((to - from) / 2);
            for (var piece = 0; piece <= pieces; piece++)
            {
                var x = from + ((to - from) * piece / pieces);
                var value = ValueIn(i, right > left ? (x - left) / (right - left) : piece);
                _dashes.Add(Inside(plot, x, Scale.DepthOf(value, plot.Height)));
            }
        }

        _dashes.End();
    }

    public void Paint(Painter painter, Brush brush) => _dashes.Paint(painter, brush);

    public override void PaintKey(Painter painter, Brush brush)
    {
        if (!KeyBox.IsEmpty)
        {
            painter.FillRect(new(KeyBox.X - 1, KeyBox.Center.Y - 1, 4, 2), brush);
            painter.FillRect(new(KeyBox.X + 5, KeyBox.Center.Y - 1, 4, 2), brush);
        }
    }

    private static Vector2 Inside(Rect plot, double x, double y) =>
        new(
            plot.X + (float)Math.Max(1, Math.Min(x, plot.Width - 1)),
            plot.Y + (float)Math.Max(1, Math.Min(y, plot.Height - 1))
        );

    private double ValueIn(int segment, double fraction) =>
        plan.Points[segment].Value + ((plan.Points[segment + 1].Value - plan.Points[segment].Value) * fraction);

    private TimeSpan TimeOf(int point) =>
        plan.IsRelative
            ? _startedAt + plan.Points[point].At
            : clock.TimeOf(new DateTimeOffset(plan.Points[point].At.Ticks, TimeSpan.Zero));
}
