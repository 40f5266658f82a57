using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A round dial with a scale, zones, a needle or an arc, and the number. It fills its room up to 200 pixels, or the
/// size that it is given. Below 128 pixels it has no labels. It is not mirrored in a right-to-left layout.
/// </summary>
public sealed class Gauge : MeterBase
{
    private const int DefaultSide = 200;
    private const int MaxSide = 2000;
    private const int MinRadius = 8;
    private const int MinRadiusWithLabels = 64;

    /// <summary>The dial is open at the bottom, so a caption begins this far down its diameter.</summary>
    private const double CaptionAt = 0.92;

    private readonly MeterScale _scale;
    private readonly List<Vector2> _tickDirections = [];
    private Dial _dial;
    private double? _fraction;

    /// <summary>Creates a gauge from 0 to 100.</summary>
    public Gauge(string caption = "")
        : base(caption, hasScale: true) => _scale = new(this);

    /// <summary>What points at the value.</summary>
    public GaugeIndicator Indicator
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <summary>
    /// The value that is aimed at, which is marked across the arc. One outside the range is not marked.
    /// </summary>
    public double? SetPoint
    {
        get;
        set
        {
            var before = SetPointFraction;
            if (Set(ref field, value, Affects.Nothing))
            {
                Invalidate(_dial.SetPointBounds(before));
                Invalidate(_dial.SetPointBounds(SetPointFraction));
            }
        }
    }

    /// <summary>The colour of the arc's empty part, or null for a tint of the arc's colour.</summary>
    public Brush? Track
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    private protected override bool CentersNumber => true;

    private double? SetPointFraction => Range.FractionWithin(SetPoint);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Indicator).Add(SetPoint).Add(Track);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var caption = MeasureCaption(limits.MaxWidth);
        var side = SideIn(new(limits.MaxWidth, limits.MaxHeight), caption.Height);
        var isSized = Width is not null || Height is not null;
        side = isSized ? side : Math.Min(side, Theme.Px(DefaultSide));
        return new(side, HeightOf(side, caption.Height));
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var caption = MeasureCaption(Bounds.Width);
        var side = SideIn(Bounds.Size, caption.Height);
        var top = Align.Center.Offset(Bounds.Height, HeightOf(side, caption.Height));
        _dial = new(new(Bounds.Width / 2, top + (side / 2)), side / 2);
        CaptionText.Arrange(new(0, top + (int)(side * CaptionAt), Bounds.Width, caption.Height), Align.Center);
        var hasLabels = _dial.Radius >= Theme.Px(MinRadiusWithLabels);
        DivideScale();

        // With no needle, the labels of the two ends tell the scale, and leave all the middle to the number.
        var labelsEndsOnly =
            Indicator == GaugeIndicator.Arc
            && _scale.Ticks is [var first, .., var last]
            && IsLabelledEnd(first)
            && IsLabelledEnd(last);
        ArrangeLabels(hasLabels, labelsEndsOnly);
        ArrangeNumber(hasInnerLabels: hasLabels && !labelsEndsOnly);
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var dial = _dial;
        var foreground = this.Dimmed(Brush.Text);
        if (dial.Radius < MinRadius)
        {
            return;
        }

        PaintTrack(painter, dial);
        PaintTicks(painter, dial, areMajor: false, Brush.Muted);
        PaintZones(painter, dial);
        PaintTicks(painter, dial, areMajor: true, _fraction is null ? Brush.Muted : foreground);
        _scale.PaintLabels(painter);
        if (_fraction is { } filled && Indicator != GaugeIndicator.Needle)
        {
            dial.Arc.Draw(painter, filled, this.FillOr(Brush.Accent));
        }

        if (SetPointFraction is { } setPoint)
        {
            dial.DrawSetPoint(painter, setPoint, foreground);
        }

        if (Indicator != GaugeIndicator.Arc)
        {
            PaintNeedle(painter, dial);
        }

        painter.DrawText(CaptionText, Brush.Muted);
        ReadingView.Paint(painter, this.NumberBrush);
    }

    private protected override void OnRead()
    {
        var before = _fraction;
        _fraction = _dial.Arc.Snap(Fraction);

        // A pointer comes and goes only with the state, which repaints everything.
        if (before is { } from && _fraction is { } to && from != to)
        {
            if (Indicator != GaugeIndicator.Needle)
            {
                Invalidate(_dial.Arc.BoundsOf(from, to));
            }

            if (Indicator != GaugeIndicator.Arc)
            {
                Invalidate(_dial.NeedleBounds(from));
                Invalidate(_dial.NeedleBounds(to));
            }
        }
    }

    private static int SideIn(Size room, int captionHeight)
    {
        var aboveCaption = Math.Ceiling((room.Height - captionHeight) / CaptionAt);
        return (int)Math.Clamp(Math.Min(Math.Min(room.Width, room.Height), aboveCaption), 0, MaxSide);
    }

    private static int HeightOf(int side, int captionHeight) => Math.Max(side, (int)(side * CaptionAt) + captionHeight);

    private static bool IsLabelledEnd(ScaleTick tick) => tick is { IsMajor: true, Fraction: < 0.001 or > 0.999 };

    private void DivideScale()
    {
        var length = (int)(_dial.TickOuter * double.DegreesToRadians(Dial.Sweep));
        var haveTicksChanged = _scale.Divide(length, _dial.Radius < Theme.Px(110) ? 7 : MeterScale.MaxIntervals);
        if (haveTicksChanged)
        {
            _tickDirections.Clear();
            foreach (var tick in _scale.Ticks)
            {
                _tickDirections.Add(Dial.DirectionAt(tick.Fraction));
            }
        }
    }

    private void ArrangeLabels(bool hasLabels, bool endsOnly)
    {
        Span<Size> sizes = stackalloc Size[MeterScale.MaxIntervals + 1];
        var style = new TextStyle(Math.Clamp((int)(_dial.Radius * 0.12f), 11, 120));
        _scale.MeasureLabels(style, hasLabels ? (int)(_dial.Radius * 0.42f) : 0, sizes, endsOnly);
        var label = 0;
        for (var i = 0; i < _tickDirections.Count; i++)
        {
            if (_scale.Ticks[i].IsMajor)
            {
                var box = _dial.LabelBox(_tickDirections[i], sizes[label], IsLabelledEnd(_scale.Ticks[i]));
                _scale.Labels[label].Arrange(box, Align.Center);
                label++;
            }
        }
    }

    private void ArrangeNumber(bool hasInnerLabels)
    {
        var place = PlaceOfNumber(hasInnerLabels);
        ReadingView.IsUnitBelow = place.IsUnitBelow;
        var style = Theme.Value with { Size = Math.Clamp((int)Math.Round(_dial.Radius * place.FontSize), 10, 320) };
        var damage = ReadingView.Arrange(_dial.BoxOf(place), style, Align.Center);
        Invalidate(damage);
    }

    private NumberPlace PlaceOfNumber(bool hasInnerLabels)
    {
        var isLive = State == MeterState.Live;
        if (Indicator != GaugeIndicator.Arc)
        {
            return isLive ? NumberPlace.BelowNeedle : NumberPlace.BadgeBelowNeedle;
        }

        if (hasInnerLabels)
        {
            return NumberPlace.AmongLabels;
        }

        if (!isLive || Unit.Length == 0)
        {
            return NumberPlace.Middle;
        }

        // Beside the digits, a unit would push them off centre and crowd the ticks.
        return Zones.IsEmpty ? NumberPlace.AboveUnit : NumberPlace.AboveUnitWithMark;
    }

    private void PaintTrack(Painter painter, Dial dial)
    {
        var tint = _fraction is null ? Brush.Muted.Tint() : this.FillOr(Brush.Accent).Tint();
        var outline = Math.Min(Theme.OutlineWidth, dial.ArcWidth / 4);
        dial.Arc.DrawTrack(painter, Track ?? tint, outline, this.OutlineColor);
    }

    private void PaintZones(Painter painter, Dial dial)
    {
        foreach (var zone in ZonesByLevel)
        {
            var width = Math.Max(1, dial.MajorLength * 0.7f * MeterStyles.WeightOf(zone.Level));
            var (from, to) = Range.FractionsOf(zone);
            dial.DrawBand(painter, dial.TickOuter + 0.5f - (width / 2), width, from, to, this.BandBrushOf(zone));
        }
    }

    /// <summary>With no reading, only its hub is left.</summary>
    private void PaintNeedle(Painter painter, Dial dial)
    {
        var brush = Brush.Control;
        if (_fraction is { } fraction)
        {
            brush = this.Dimmed(State == MeterState.OverRange ? Brush.Danger : Brush.Text);
            painter.DrawLine(dial.Center, dial.TipAt(fraction), dial.NeedleWidth, brush);
        }

        painter.FillCircle(dial.Center, dial.HubRadius, brush);
        painter.FillCircle(dial.Center, dial.HubRadius * 0.4f, Brush.Background);
    }

    private void PaintTicks(Painter painter, Dial dial, bool areMajor, Brush brush)
    {
        var outer = dial.TickOuter;
        var inner = dial.TickOuter - (areMajor ? dial.MajorLength : dial.MinorLength);
        var width = Math.Max(1, dial.Radius / 100) * (areMajor ? 1.75f : 1);
        for (var i = 0; i < _tickDirections.Count; i++)
        {
            if (_scale.Ticks[i].IsMajor == areMajor)
            {
                painter.DrawLine(
                    dial.Center + (_tickDirections[i] * outer),
                    dial.Center + (_tickDirections[i] * inner),
                    width,
                    brush
                );
            }
        }
    }
}
