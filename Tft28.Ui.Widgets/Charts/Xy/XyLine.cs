using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>One set of data as a plot shows it.</summary>
internal sealed class XyLine(XyPlot owner, XySeries series, XyData data, int index)
    : SeriesLine(series.Name, owner.ScaleOf(series.IsOnSecondAxis), index)
{
    private const int MarkersOnACurve = 4;
    private const int FewPoints = 12;

    private readonly Trace _trace = new();

    public XyData Data => data;

    public override Brush Brush => series.Brush ?? (Index == 0 ? owner.Foreground : DefaultBrush);

    public bool IsFilled => data.Waveform is not null || JoinsPoints;

    protected override ReadOnlySpan<TraceColumn> Columns => _trace.Columns;

    private int DotSide => owner.Theme.Px(7);

    private bool JoinsPoints => series.JoinsPoints ?? owner.JoinsPoints;

    /// <summary>Builds the trace of a waveform, or of the area under a curve.</summary>
    public void Arrange()
    {
        _trace.Begin(owner.PlotBounds.Size, Scale);
        if (data.Waveform is var (start, step))
        {
            AddWaveform(start, step);
        }
        else if (RunsRight())
        {
            AddCurve();
        }

        _trace.End(reach: 0);
    }

    /// <summary>Paints the data, with markers if it is one of several sets.</summary>
    public void Paint(Painter painter, int count)
    {
        var plot = owner.PlotBounds;
        var brush = owner.Dimmed(Brush);
        if (data.Waveform is not null)
        {
            painter.DrawTrace(plot, _trace.Columns, brush);
            if (count > 1)
            {
                PaintMarkers(painter, owner, count);
            }

            return;
        }

        var joins = JoinsPoints;
        var markerStride = Math.Max(1, data.Xs.Length / MarkersOnACurve);
        var firstMarker = FirstMarker(markerStride, count);
        for (var i = 0; i < data.Xs.Length; i++)
        {
            if (!IsDrawable(i))
            {
                continue;
            }

            if (joins && IsDrawable(i + 1))
            {
                PaintSegment(painter, plot, FractionOf(i), FractionOf(i + 1), brush);
            }

            var isAlone = !joins || !(IsDrawable(i - 1) || IsDrawable(i + 1));
            if (isAlone || (count > 1 && i % markerStride == firstMarker))
            {
                PaintDot(painter, FractionOf(i), isMarker: count > 1, brush);
            }
        }

        // A curve is often measured point by point, so its last is the newest.
        var last = data.Xs.Length - 1;
        if (joins && count == 1 && owner.HasAxes && IsDrawable(last) && IsInPlot(FractionOf(last)))
        {
            painter.FillCircle(PlaceOf(plot, FractionOf(last), inset: 1), TraceStyle.DotRadiusIn(owner.Theme), brush);
        }
    }

    /// <summary>Gives each column the extremes of a waveform's samples in it.</summary>
    private void AddWaveform(double start, double step)
    {
        var samples = data.Ys;
        var first = 0;
        while (first < samples.Length && !owner.XScale.HasPlaceFor(start + (first * step)))
        {
            first++;
        }

        while (first < samples.Length)
        {
            var column = owner.ColumnOf(start + (first * step));
            var end = first + 1;
            while (end < samples.Length && owner.ColumnOf(start + (end * step)) == column)
            {
                end++;
            }

            _trace.Add(column, SummaryOf(samples[first..end]), joins: true);
            first = end;
        }
    }

    /// <summary>A curve that turns back, such as a loop, has no area under it.</summary>
    private bool RunsRight()
    {
        for (var i = 1; i < data.Xs.Length; i++)
        {
            if (data.Xs[i] < data.Xs[i - 1])
            {
                return false;
            }
        }

        return true;
    }

    private void AddCurve()
    {
        for (var i = 0; i < data.Xs.Length; i++)
        {
            if (IsDrawable(i) && (IsDrawable(i - 1) || IsDrawable(i + 1)))
            {
                _trace.Add(owner.ColumnOf(data.Xs[i]), SummaryOf(data.Ys.Slice(i, 1)), joins: IsDrawable(i - 1));
            }
        }
    }

    private void PaintDot(Painter painter, Vector2 fraction, bool isMarker, Brush brush)
    {
        if (!IsInPlot(fraction))
        {
            return;
        }

        if (isMarker)
        {
            // With axes there is room around the plot, and a marker on the rim can stay on its line.
            var inset = owner.HasAxes ? 0 : DotSide / 2f;
            var corner = PlaceOf(owner.PlotBounds, fraction, inset) - new Vector2(DotSide / 2);
            painter.DrawIcon(Marker, new((int)corner.X, (int)corner.Y, DotSide, DotSide), brush);
        }
        else
        {
            // A few points would be lost at the size that suits a cloud of them.
            var radius = owner.Theme.Px(data.Xs.Length <= FewPoints ? 3 : 2);
            painter.FillCircle(PlaceOf(owner.PlotBounds, fraction, inset: radius), radius, brush);
        }
    }

    private bool IsDrawable(int i) =>
        i >= 0 && i < data.Xs.Length && owner.XScale.HasPlaceFor(data.Xs[i]) && Scale.HasPlaceFor(data.Ys[i]);

    private Vector2 FractionOf(int i) =>
        new((float)owner.XScale.FractionOf(data.Xs[i]), (float)Scale.FractionOf(data.Ys[i]));

    private static FeedSummary SummaryOf(ReadOnlySpan<double> samples)
    {
        var extremes = Extremes.Of(samples);
        return new(FirstAt: default, LastAt: default, samples[0], samples[^1], extremes.Min, extremes.Max);
    }

    private static bool IsInPlot(Vector2 fraction) => fraction is { X: >= 0 and <= 1, Y: >= 0 and <= 1 };

    /// <summary>A place on the rim is moved in, so that the pen stays inside the plot.</summary>
    private static Vector2 PlaceOf(Rect plot, Vector2 fraction, float inset)
    {
        var size = new Vector2(plot.Width, plot.Height);
        var place = new Vector2(0.5f) + (new Vector2(fraction.X, 1 - fraction.Y) * (size - Vector2.One));
        return new Vector2(plot.X, plot.Y) + Vector2.Min(Vector2.Max(place, new(inset)), size - new Vector2(inset));
    }

    /// <summary>Draws the part of a segment that lies in the plot.</summary>
    private static void PaintSegment(Painter painter, Rect plot, Vector2 from, Vector2 to, Brush brush)
    {
        var enters = 0f;
        var leaves = 1f;
        var run = to - from;
        for (var axis = 0; axis < 2; axis++)
        {
            if (run[axis] != 0)
            {
                var atZero = -from[axis] / run[axis];
                var atOne = (1 - from[axis]) / run[axis];
                enters = Math.Max(enters, Math.Min(atZero, atOne));
                leaves = Math.Min(leaves, Math.Max(atZero, atOne));
            }
            else if (from[axis] is < 0 or > 1)
            {
                return;
            }
        }

        if (enters <= leaves)
        {
            painter.DrawLine(
                PlaceOf(plot, from + (run * enters), inset: 1),
                PlaceOf(plot, from + (run * leaves), inset: 1),
                thickness: 2,
                brush
            );
        }
    }
}
