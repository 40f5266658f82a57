using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>A line as the painter takes it, built from left to right out of what each column holds.</summary>
internal sealed class Trace
{
    private TraceColumn[] _shown = [];
    private TraceColumn[] _next = [];
    private ValueScale _scale = null!;
    private int _height;
    private (long X, double Y) _pen;
    private Vector2? _nextEnd;

    public ReadOnlySpan<TraceColumn> Columns => _shown;

    /// <summary>Where the last sample lies, unless that is outside or is no number.</summary>
    public Vector2? EndPoint { get; private set; }

    public void Begin(Size size, ValueScale scale)
    {
        if (_next.Length != size.Width)
        {
            _shown = new TraceColumn[size.Width];
            _next = new TraceColumn[size.Width];
        }

        _next.AsSpan().Fill(TraceColumn.Gap);
        _scale = scale;
        _height = size.Height;
        _pen = (0, double.NaN);
        _nextEnd = null;
    }

    /// <summary>
    /// Adds a column that has samples, and if it <paramref name="joins"/> a straight line from the one before. It may
    /// lie outside.
    /// </summary>
    public void Add(long x, in FeedSummary samples, bool joins)
    {
        var first = DepthOf(samples.First);
        var entry = float.NaN;
        if (joins && !double.IsNaN(_pen.Y + first) && x > _pen.X)
        {
            var slope = (first - _pen.Y) / (x - _pen.X);
            for (var between = Math.Max(0, _pen.X + 1); between < Math.Min(x, _next.Length); between++)
            {
                var y = _pen.Y + (slope * (between - _pen.X));
                _next[between] = new(ClampToPlot(y), ClampToPlot(y), ClampToPlot(y - (slope / 2)));
            }

            entry = ClampToPlot(first - (slope / 2));
        }

        var isFlat = samples.Min == samples.Max && samples.Min == samples.First && samples.Min == samples.Last;
        var isInside = x >= 0 && x < _next.Length;
        if (isInside)
        {
            _next[x] = isFlat
                ? new(ClampToPlot(first), ClampToPlot(first), entry)
                : new(ClampToPlot(DepthOf(samples.Max)), ClampToPlot(DepthOf(samples.Min)), entry);
        }

        _pen = (x, isFlat ? first : DepthOf(samples.Last));
        _nextEnd = isInside && !double.IsNaN(_pen.Y) ? new(x + 0.5f, ClampToPlot(_pen.Y)) : null;
    }

    /// <summary>Rotates the line to the right for a sweep, with a gap where its oldest columns were.</summary>
    public void Wrap(int by, int gap)
    {
        _next.AsSpan(0, gap).Fill(TraceColumn.Gap);
        _next.AsSpan().Reverse();
        _next.AsSpan(0, by).Reverse();
        _next.AsSpan(by).Reverse();
        _nextEnd = _nextEnd is { } end && end.X >= gap ? end with { X = (end.X + by) % _next.Length } : null;
    }

    /// <summary>Shows what has been built.</summary>
    /// <param name="reach">How far the pen, a marker or a dot may reach from its column.</param>
    /// <returns>What must be painted again, from the line's own top left.</returns>
    public Rect End(int reach)
    {
        var damage = ChangedArea();
        if (_nextEnd != EndPoint)
        {
            damage = damage.Union(PixelAt(EndPoint)).Union(PixelAt(_nextEnd));
        }

        (_shown, _next) = (_next, _shown);
        EndPoint = _nextEnd;
        return damage.IsEmpty ? default : damage.Inflate(reach);
    }

    private static Rect PixelAt(Vector2? point) => point is { } at ? new((int)at.X, (int)at.Y, 1, 1) : default;

    private Rect ChangedArea()
    {
        var left = -1;
        var right = -1;
        var top = float.MaxValue;
        var bottom = float.MinValue;
        for (var x = 0; x < _next.Length; x++)
        {
            if (_next[x] != _shown[x])
            {
                left = left < 0 ? x : left;
                right = x;
            }

            // Where the line comes or goes, so does all of its fill.
            if (float.IsNaN(_next[x].Top) != float.IsNaN(_shown[x].Top))
            {
                top = 0;
                bottom = _height;
            }
        }

        // The pen in a column goes by its neighbours too.
        for (var x = Math.Max(0, left - 2); left >= 0 && x < Math.Min(_next.Length, right + 3); x++)
        {
            Widen(_next[x]);
            Widen(_shown[x]);
        }

        return top > bottom ? default : Rect.FromEdges(left, (int)top, right + 1, (int)bottom + 1);

        void Widen(in TraceColumn column)
        {
            top = float.MinNumber(top, float.MinNumber(column.Top, column.Entry));
            bottom = float.MaxNumber(bottom, float.MaxNumber(column.Bottom, column.Entry));
        }
    }

    private double DepthOf(double value) => double.IsFinite(value) ? _scale.DepthOf(value, _height) : double.NaN;

    /// <summary>What is out of range runs along the edge, so that it is not taken for a gap.</summary>
    private float ClampToPlot(double y) => (float)Math.Clamp(y, 0, _height);
}
