using System.Collections.Immutable;
using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A pipe or a wire, along which dots move while something flows. While it is still or out of sight, it costs nothing.
/// </summary>
public sealed class FlowLine : Widget
{
    private const int MaxPoints = 64;
    private const int MaxThickness = 64;
    private const double BusShare = 0.05;

    /// <summary>The dots' speeds at the least and at the greatest flow, in gaps between dots per second.</summary>
    private const double MinSpeed = 0.4;
    private const double MaxSpeed = 2;

    /// <summary>With longer steps, as a share of the gap, an eye cannot tell which way the dots go.</summary>
    private const double MaxStep = 0.25;

    private readonly FlowRoute _route = new();
    private IDisposable? _motion;
    private TimeSpan _interval;

    /// <summary>How far the first dot is from the start, as a share of the gap between dots.</summary>
    private double _phase = 0.5;

    /// <summary>Creates a line in which nothing flows.</summary>
    /// <param name="points">Its <see cref="Points"/>.</param>
    public FlowLine(params ReadOnlySpan<Vector2> points) => Points = [.. points];

    /// <summary>
    /// The start, the corners and the end, as shares of the widget's width and height. With none, the line runs
    /// straight along the longer side. It is mirrored in a right-to-left layout.
    /// </summary>
    /// <exception cref="ArgumentException">There is one point or over 64, or a share is not from 0 to 1.</exception>
    public ImmutableArray<Vector2> Points
    {
        get;
        set => Set(ref field, Checked(value.IsDefault ? [] : value), Affects.Layout);
    }

    /// <summary>
    /// How much flows, from -1 to 1. A positive flow runs from the start to the end, and a larger one runs faster. With
    /// 0 the line is plain grey. NaN is an unknown flow, which shows as a dotted line.
    /// </summary>
    public double Flow
    {
        get;
        set
        {
            var oldSign = FlowSign;
            var wasUnknown = IsUnknown;
            Set(ref field, value, Affects.Nothing);

            // A change of speed alone shows at the next step.
            if (FlowSign != oldSign || IsUnknown != wasUnknown)
            {
                Invalidate(Affects.Layout);
            }
        }
    }

    /// <summary>The colour of the dots. While something flows, the line has its tint.</summary>
    public Brush Fill
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Accent;

    /// <summary>The line's width in pixels, which follows the theme's scale.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not from 1 to 64.</exception>
    public int Thickness
    {
        get;
        set
        {
            this.RequireWithin(value, 1, MaxThickness);
            Set(ref field, value, Affects.Layout);
        }
    } = 6;

    private int ActualThickness => Math.Max(1, Theme.Px(Thickness));

    private int DotGap => Math.Max(4 * ActualThickness, Theme.Px(16));

    private bool IsUnknown => double.IsNaN(Flow);

    /// <summary>1 towards the end, -1 towards the start, and otherwise 0.</summary>
    private int FlowSign => IsUnknown ? 0 : Math.Sign(Flow);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Indicator, Value: Flow);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Flow).Add(Fill).Add(Thickness).Add(string.Join(" ", Points), nameof(Points));

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) =>
        Points.IsEmpty ? new(ActualThickness, ActualThickness) : new(Theme.Px(32), Theme.Px(32));

    /// <inheritdoc/>
    protected override void Arrange()
    {
        LayRoute();
        var moves = FlowSign != 0 && Theme.Motion > TimeSpan.Zero && !Bounds.IsEmpty;

        // A bend is sent as a box, so a line costs a little more than its own pixels.
        var pixels = (long)(_route.Length * (ActualThickness + 2));
        var interval = moves ? MotionPace.IntervalFor(BusTimeOf(pixels), BusShare) : TimeSpan.Zero;
        if (interval != _interval)
        {
            _interval = interval;
            _motion?.Dispose();
            _motion = moves ? EveryFrame(Step, interval) : null;
        }
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        if (IsUnknown)
        {
            PaintDottedLine(painter);
            return;
        }

        var fill = this.Dimmed(Fill);
        var track = FlowSign == 0 ? Theme.Control : fill.TrackIn(Theme);
        for (var i = 0; i < _route.PieceCount; i++)
        {
            var (from, to) = _route.Piece(i);
            painter.DrawLine(from, to, ActualThickness, track);
        }

        if (FlowSign != 0)
        {
            PaintDots(painter, fill.ColorIn(Theme), track);
        }
    }

    private ImmutableArray<Vector2> Checked(ImmutableArray<Vector2> points)
    {
        if (points.Length is 1 or > MaxPoints)
        {
            throw new ArgumentException(
                $"{this} cannot run through {points.Length} points. Give 2 to {MaxPoints}, or none to run straight.",
                nameof(points)
            );
        }

        foreach (var point in points)
        {
            if (point is not { X: >= 0 and <= 1, Y: >= 0 and <= 1 })
            {
                throw new ArgumentException(
                    $"{this} cannot run through {point}. Give shares of its width and height, from 0 to 1.",
                    nameof(points)
                );
            }
        }

        return points;
    }

    private void LayRoute()
    {
        ReadOnlySpan<Vector2> across = [new(0, 0.5f), new(1, 0.5f)];
        ReadOnlySpan<Vector2> down = [new(0.5f, 0), new(0.5f, 1)];
        var straight = Bounds.Width >= Bounds.Height ? across : down;
        var shares = Points.IsEmpty ? straight : Points.AsSpan();
        Span<Vector2> corners = stackalloc Vector2[shares.Length];
        for (var i = 0; i < shares.Length; i++)
        {
            var x = PixelAt(shares[i].X, Bounds.Width);
            corners[i] = new(IsRightToLeft ? Bounds.Width - x : x, PixelAt(shares[i].Y, Bounds.Height));
        }

        _route.Lay(corners, bendRadius: 2 * ActualThickness);
    }

    /// <summary>The middle of a line whose edges lie between pixels, and inside the widget.</summary>
    private float PixelAt(double share, int room) =>
        (float)(Math.Round(share * Math.Max(0, room - ActualThickness)) + (ActualThickness / 2.0));

    private void Step(TimeSpan elapsed)
    {
        // The flow may have stopped since the last layout.
        if (FlowSign == 0)
        {
            return;
        }

        var speed = MinSpeed + ((MaxSpeed - MinSpeed) * Math.Min(1, Math.Abs(Flow)));
        _phase += FlowSign * Math.Min(MaxStep, speed * _interval.TotalSeconds);
        _phase -= Math.Floor(_phase);
        for (var i = 0; i < _route.PieceCount; i++)
        {
            var (from, to) = _route.Piece(i);
            Invalidate(Painter.LineBounds(from, to, ActualThickness));
        }
    }

    /// <summary>For a flow that is not known, where a plain line would say that nothing flows.</summary>
    private void PaintDottedLine(Painter painter)
    {
        for (var at = 0.0; at <= _route.Length && _route.PieceCount > 0; at += DotGap / 4.0)
        {
            painter.FillCircle(_route.PointAt(at), Math.Max(0.5f, ActualThickness / 5f), Brush.Muted);
        }
    }

    /// <summary>Each dot has a tail, which shows the way even in a still picture.</summary>
    private void PaintDots(Painter painter, Color head, Color track)
    {
        var radius = ActualThickness / 2.0;
        for (var at = (_phase - 1) * DotGap; at < _route.Length + DotGap; at += DotGap)
        {
            PaintDot(painter, at - (FlowSign * 3.2 * radius), 0.5 * radius, track.Mix(head, 0.35));
            PaintDot(painter, at - (FlowSign * 1.8 * radius), 0.7 * radius, track.Mix(head, 0.6));
            PaintDot(painter, at, radius, head);
        }
    }

    /// <summary>A dot grows out of the line's start, and shrinks into its end.</summary>
    private void PaintDot(Painter painter, double distance, double radius, Color color)
    {
        var fromEnd = Math.Min(distance, _route.Length - distance);
        if (fromEnd > 0)
        {
            var size = Math.Min(1, fromEnd / (ActualThickness / 2.0));
            painter.FillCircle(_route.PointAt(distance), (float)(radius * size), color);
        }
    }
}
