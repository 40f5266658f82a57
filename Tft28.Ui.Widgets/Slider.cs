namespace Tft28.Ui.Widgets;

/// <summary>
/// Sets a value by a drag, or by a tap on its track. A finger that lands or rests changes nothing, so a touch that turns
/// out to be a scroll leaves the value alone.
/// </summary>
public sealed class Slider : RangeWidget
{
    private const int ThumbRadius = 12;
    private const int HaloRadius = 18;
    private const int TrackHeight = 6;

    /// <summary>Where on the thumb the finger holds it, so that the thumb does not jump to the finger's middle.</summary>
    private int _grip;

    /// <summary>Creates a slider from 0 to 100.</summary>
    public Slider()
    {
        var (tap, drag) = (new TapGesture(), new DragGesture(Axes.Horizontal));
        tap.Pressed += (_, _) => IsPressed = true;
        tap.Released += (_, _) => IsPressed = false;
        tap.Cancelled += (_, _) => IsPressed = false;
        tap.Tapped += (_, e) => JumpTo(e.Position.X);
        drag.Started += (_, e) => (IsPressed, _grip) = (true, GripAt(e.Position.X - e.Travel.X) ?? 0);
        drag.Moved += (_, e) => MoveTo(e.Position.X - _grip);
        drag.Ended += (_, _) => IsPressed = false;
        drag.Cancelled += (_, _) => IsPressed = false;
        Gestures.Add(tap);
        Gestures.Add(drag);
    }

    /// <summary>The user has changed the value. Setting <see cref="RangeWidget.Value"/> in code does not raise it.</summary>
    public event EventHandler<double>? ValueChanged;

    /// <summary>The values that the user can set lie this far apart, counted from the minimum. 0 allows any.</summary>
    public double Step
    {
        get;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegative(Finite(value), nameof(Step));
            Set(ref field, value, Affects.Nothing);
        }
    }

    /// <summary>Whether a finger is on the slider.</summary>
    public bool IsPressed { get; private set => Set(ref field, value, Affects.Paint); }

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(AroundThumb(0, HaloRadius)).Union(AroundThumb(1, HaloRadius));

    /// <summary>How far the thumb's middle can move.</summary>
    private int Travel => Math.Max(1, Bounds.Width - (2 * ThumbRadius));

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Slider, Value: Value);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => new(120, Theme.TouchTarget);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var track = new Rect(0, (Bounds.Height / 2) - (TrackHeight / 2), Bounds.Width, TrackHeight);
        painter.FillRoundRect(track, TrackHeight, Track);
        painter.FillRoundRect(track with { Width = ThumbAt(Share) }, TrackHeight, ActualFill);
        if (IsPressed)
        {
            painter.FillRoundRect(AroundThumb(Share, HaloRadius), HaloRadius, Fill.ColorIn(Theme) with { A = 72 });
        }

        painter.FillRoundRect(AroundThumb(Share, ThumbRadius), ThumbRadius, ActualFill);
    }

    private protected override Rect AreaBetween(double low, double high) =>
        ThumbAt(low) == ThumbAt(high) ? default : AroundThumb(low, HaloRadius).Union(AroundThumb(high, HaloRadius));

    private int ThumbAt(double share) => ThumbRadius + (int)Math.Round(share * Travel);

    private Rect AroundThumb(double share, int radius) => new Rect(ThumbAt(share), Bounds.Height / 2, 0, 0).Inflate(radius);

    private int? GripAt(int x) => Math.Abs(x - ThumbAt(Share)) <= ThumbRadius ? x - ThumbAt(Share) : null;

    private void JumpTo(int x)
    {
        if (GripAt(x) is null)
        {
            MoveTo(x);
        }
    }

    private void MoveTo(int x)
    {
        var share = Math.Clamp((double)(x - ThumbRadius) / Travel, 0, 1);
        var value = share switch
        {
            0 => Minimum,
            1 => Maximum,
            _ => Snap(double.Lerp(Minimum, Maximum, share)),
        };
        if (value != Value)
        {
            Value = value;
            ValueChanged?.Invoke(this, value);
        }
    }

    private double Snap(double value)
    {
        // In decimal, three steps of 0.1 are 0.3.
        const double LargestDecimal = 1e27;
        var steps = Math.Round((value - Minimum) / Step);
        var fitsDecimal = Step >= 1 / LargestDecimal && Math.Abs(steps) + Math.Abs(Minimum) + Math.Abs(Maximum) + Step < LargestDecimal;
        var snapped = fitsDecimal ? (double)((decimal)Minimum + ((decimal)steps * (decimal)Step)) : value;
        return Math.Clamp(snapped, Math.Min(Minimum, Maximum), Math.Max(Minimum, Maximum));
    }
}
