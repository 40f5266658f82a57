using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>
/// One ring of <see cref="Rings"/>: a round-ended arc on a tint of its own colour. It draws no text, so put a
/// <see cref="Readout"/> in the middle for the number.
/// </summary>
public sealed class Ring : MeterBase
{
    private Place _place = new(Index: 0, Inset: 0, Thickness: null, Rings.DefaultSweep);
    private double? _fraction;

    /// <summary>Creates a ring from 0 to 100.</summary>
    /// <param name="caption">Its name for tests and the inspector.</param>
    public Ring(string caption = "")
        : base(caption, hasScale: true) { }

    /// <summary>The value that is aimed at, which is marked with a dot. One outside the range is not marked.</summary>
    public double? SetPoint
    {
        get;
        set
        {
            var before = SetPointBounds;
            if (Set(ref field, value, Affects.Nothing))
            {
                Invalidate(before);
                Invalidate(SetPointBounds);
            }
        }
    }

    private int Side => Math.Min(Math.Min(Bounds.Width, Bounds.Height), Rings.MaxSide);

    private int Thickness => _place.Thickness ?? Rings.ThicknessFor(Side, count: 1);

    /// <summary>An open ring is symmetrical, and a closed one starts at the top.</summary>
    private RoundArc Arc =>
        new(
            Center: new Vector2(Bounds.Width / 2, Bounds.Height / 2),
            Radius: (Side / 2) - _place.Inset - (Thickness / 2f),
            Thickness,
            StartAngle: _place.Sweep < 360 ? -_place.Sweep / 2 : 0,
            _place.Sweep
        );

    private Rect SetPointBounds => Range.FractionWithin(SetPoint) is { } at ? Arc.BoundsOf(at, at) : default;

    /// <summary>Takes the room that its <see cref="Rings"/> gives it.</summary>
    internal void MoveTo(Place place)
    {
        if (place != _place)
        {
            _place = place;
            Invalidate(Affects.Paint);
            OnRead();
        }
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(SetPoint);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => new(Theme.TouchTarget, Theme.TouchTarget);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var arc = Arc;
        if (arc.Radius < Thickness)
        {
            return;
        }

        var brush = this.FillOr(Brush.Series(_place.Index));
        if (_fraction is { } fraction)
        {
            var outline = Math.Min(Theme.OutlineWidth, Thickness / 4);
            arc.DrawTrack(painter, brush.TrackIn(Theme), outline, this.OutlineColor);
            arc.Draw(painter, fraction, brush);
        }
        else
        {
            PaintDottedTrack(painter);
        }

        if (Range.FractionWithin(SetPoint) is { } setPoint)
        {
            painter.FillCircle(arc.PointAt(setPoint), Thickness * 0.42f, Brush.Background);
            painter.FillCircle(arc.PointAt(setPoint), Thickness * 0.26f, this.Dimmed(Brush.Text));
        }

        PaintMark(painter);
    }

    private protected override void OnRead()
    {
        var before = _fraction;
        _fraction = Arc.Snap(Fraction);

        // The arc comes and goes only with the state, which repaints everything.
        if (before is { } from && _fraction is { } to && from != to)
        {
            Invalidate(Arc.BoundsOf(from, to));
        }
    }

    /// <summary>For a ring with no reading, where an empty track would read as the minimum.</summary>
    private void PaintDottedTrack(Painter painter)
    {
        var arc = Arc;
        var dots = Math.Clamp((int)(arc.Length / Thickness), 1, 128);
        for (var dot = 0; dot <= dots; dot++)
        {
            painter.FillCircle(arc.PointAt((double)dot / dots), Math.Max(1, Thickness / 7f), Brush.Muted);
        }
    }

    /// <summary>A state or a level shows as an icon at the ring's start, so that colour is not all there is.</summary>
    private void PaintMark(Painter painter)
    {
        if (this.Mark is not var (icon, brush))
        {
            return;
        }

        var start = Arc.PointAt(0);
        var side = Thickness + 2;
        var box = new Rect((int)Math.Round(start.X - (side / 2f)), (int)Math.Round(start.Y - (side / 2f)), side, side);
        painter.FillRoundRect(box.Inflate(1), side, Brush.Background);
        painter.DrawIcon(icon, box, brush);
    }

    /// <summary>Which ring it is from the outside, how far it lies within the rim, and its shape.</summary>
    internal readonly record struct Place(int Index, int Inset, int? Thickness, double Sweep);
}
