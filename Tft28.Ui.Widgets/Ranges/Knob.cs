using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A dial that shows its value. Like a real one, it turns by as much as a finger goes round it, wherever that landed,
/// and stops at its ends. So the value never jumps. It turns clockwise in every language.
/// </summary>
public sealed class Knob : RangeInput
{
    private const double Sweep = 270;
    private const double Start = -Sweep / 2;

    /// <summary>A finger may overshoot an end by this fraction, and finds the handle where it left it.</summary>
    private const double Overshoot = 45 / Sweep;

    /// <summary>This near the middle, a small move is a large angle.</summary>
    private const int DeadRadius = 12;
    private const int MaxSide = 1024;

    private double _turned;
    private double? _angle;
    private Brush? _track;

    /// <summary>Creates a dial from 0 to 100 in steps of 1.</summary>
    public Knob()
        : base(step: 1, isUnitBelow: true)
    {
        var drag = AddDrag(Axes.Both);

        // A scroll that happens to start on the dial must not change its value.
        drag.YieldsWhen = travel => Math.Abs(travel.Y) > Math.Abs(travel.X);
        drag.Started += (_, e) =>
        {
            _turned = Fraction;
            _angle = AngleOf(e.Position - e.Travel);
        };
        drag.Moved += (_, e) => TurnTo(AngleOf(e.Position));
    }

    /// <summary>The colour of the handle and of the arc up to it.</summary>
    public Brush Fill
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Accent;

    /// <summary>The colour of the rest. Unless it is set, it is a tint of the <see cref="Fill"/>.</summary>
    public Brush Track
    {
        get => _track ?? Fill.Tint();
        set => Set(ref _track, value, Affects.Paint);
    }

    /// <inheritdoc/>
    protected override Rect FocusBounds => new Rect(Bounds.Width / 2, Bounds.Height / 2, 0, 0).Inflate(Side / 2);

    /// <inheritdoc/>
    protected override int FocusRadius => Side / 2;

    private int ArcThickness => Theme.Px(10);

    private int HandleRadius => Theme.Px(10);

    private int HaloRadius => HandleRadius + Theme.Px(5);

    private int Side => Math.Min(MaxSide, Math.Min(Bounds.Width, Bounds.Height));

    private Vector2 Middle => new(Bounds.Width / 2, Bounds.Height / 2);

    private int Radius => Math.Max(1, (Side / 2) - HaloRadius);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Fill).Add(Track);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => new(Theme.Px(136), Theme.Px(136));

    /// <inheritdoc/>
    protected override void Arrange() =>
        ArrangeValue(Theme.Value, Math.Max(0, 2 * (Radius - HandleRadius - 2)), LocalBounds, Align.Center);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        ValueText.Paint(painter, new StateLook(this, ControlStates.Off, Fill, Brush.None));
        if (!IsEffectivelyEnabled)
        {
            painter.DrawArc(Middle, Radius, ArcThickness, Start, Sweep, this.SoftFill, roundEnds: true);
            painter.FillCircle(HandleAt(Fraction), HandleRadius, Theme.Control);
            painter.DrawArc(HandleAt(Fraction), HandleRadius - 0.5f, 1, 0, 360, this.DisabledInk);
            return;
        }

        var outline = Math.Clamp(Theme.OutlineWidth, 0, 2);
        if (outline > 0)
        {
            painter.DrawArc(Middle, Radius, ArcThickness, Start, Sweep, this.OutlineColor, roundEnds: true);
        }

        painter.DrawArc(Middle, Radius, ArcThickness - (2 * outline), Start, Sweep, Track, roundEnds: true);
        painter.DrawArc(Middle, Radius, ArcThickness, Start, Fraction * Sweep, Fill, roundEnds: true);
        if (IsPressed)
        {
            painter.FillCircle(HandleAt(Fraction), HaloRadius, Fill.ColorIn(Theme) with { A = 72 });
        }

        painter.FillCircle(HandleAt(Fraction), HandleRadius, Fill);
    }

    private protected override void OnShownChanged(double fractionBefore)
    {
        Invalidate(Affects.LayoutOnly);
        if (Fraction != fractionBefore)
        {
            var stretch = Painter.ArcBounds(
                Middle,
                Radius,
                ArcThickness,
                Start + (fractionBefore * Sweep),
                (Fraction - fractionBefore) * Sweep,
                roundEnds: true
            );
            Invalidate(stretch.Union(AroundHandle(fractionBefore)).Union(AroundHandle(Fraction)));
        }
    }

    private Vector2 HandleAt(double fraction)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(Start + (fraction * Sweep)));
        return Middle + new Vector2((float)(Radius * sin), (float)(-Radius * cos));
    }

    private Rect AroundHandle(double fraction) =>
        new Rect((int)HandleAt(fraction).X, (int)HandleAt(fraction).Y, 0, 0).Inflate(HaloRadius + 2);

    private double? AngleOf(Point point)
    {
        var arm = new Vector2(point.X, point.Y) - Middle;
        return arm.Length() >= DeadRadius ? double.RadiansToDegrees(Math.Atan2(arm.X, -arm.Y)) : null;
    }

    private void TurnTo(double? angle)
    {
        // A quarter turn or more at once is a finger that crossed the middle.
        var turn = Math.IEEERemainder((angle - _angle) ?? 0, 360);
        _angle = angle;
        if (Math.Abs(turn) is > 0 and < 90)
        {
            _turned = Math.Clamp(_turned + (turn / Sweep), -Overshoot, 1 + Overshoot);
            DragTo(_turned);
        }
    }
}
