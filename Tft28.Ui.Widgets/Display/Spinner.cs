using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>
/// An arc that goes round once a second, for a wait of unknown length. Out of sight it costs nothing.
/// </summary>
public sealed class Spinner : Widget
{
    private const int StepsPerTurn = 30;
    private const long TicksPerStep = TimeSpan.TicksPerSecond / StepsPerTurn;

    private int _step;

    /// <summary>Creates a spinner.</summary>
    public Spinner() =>
        EveryFrame(time => Set(ref _step, StepAt(time), Affects.Paint), TimeSpan.FromTicks(TicksPerStep));

    /// <summary>Its diameter in design pixels. Given more room than that, it lies in the middle.</summary>
    public int Size
    {
        get;
        set => Set(ref field, RequireLength(value) ?? 0, Affects.Layout);
    } = 32;

    /// <summary>The colour of the arc.</summary>
    public Brush Foreground
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Accent;

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Centered(Diameter);

    private int Diameter => Theme.Px(Size);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Indicator);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) => properties.Add(Size).Add(Foreground);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => new(Diameter, Diameter);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var box = PaintBounds;
        var thickness = Math.Max(2, box.Width / 8f);
        var center = new Vector2(box.X + (box.Width / 2f), box.Y + (box.Width / 2f));
        var radius = (box.Width - thickness) / 2;
        var brush = IsEffectivelyEnabled ? Foreground : Brush.Muted;
        painter.DrawArc(center, radius, thickness, 0, 360, brush.Tint());
        painter.DrawArc(center, radius, thickness, 360.0 * _step / StepsPerTurn, 100, brush, roundEnds: true);
    }

    private static int StepAt(TimeSpan time) => (int)(time.Ticks / TicksPerStep % StepsPerTurn);
}
