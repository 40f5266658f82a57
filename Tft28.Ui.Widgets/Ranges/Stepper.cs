namespace Tft28.Ui.Widgets;

/// <summary>
/// A number between a minus and a plus button, which repeat while they are held. Steps are exact: ten of 0.1 make 1.
/// </summary>
public sealed class Stepper : RangeInput
{
    private readonly RepeatButton _less;
    private readonly RepeatButton _more;

    /// <summary>Creates a stepper from 0 to 100 in steps of 1.</summary>
    public Stepper()
        : base(step: 1)
    {
        _less = AddButton("Decrease", Icons.Remove, -1);
        _more = AddButton("Increase", Icons.Add, 1);
        _less.IsEnabled = false;
        TouchEnd += (_, _) => EndChange();
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(ValueText.InkBounds);

    private int ButtonWidth => Math.Min(Theme.TouchTarget, Bounds.Width / 2);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        // The ends decide the width, so that the buttons stay under the finger.
        var text = ValueText.MeasureEnds(Theme.Title);
        return new(text.Width + (2 * (Theme.TouchTarget + Theme.Spacing)), Math.Max(Theme.TouchTarget, text.Height));
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => ValueText.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange()
    {
        ArrangeChild(_less, new(0, 0, ButtonWidth, Bounds.Height));
        ArrangeChild(_more, new(Bounds.Width - ButtonWidth, 0, ButtonWidth, Bounds.Height));
        ArrangeValue(Theme.Title, Bounds.Width - (2 * ButtonWidth), LocalBounds, Align.Center);
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var look = StateLook.Of(this, ControlStates.Off, rest: this.SoftFill);
        look.PaintPlate(painter, LocalBounds, Theme.CornerRadius);
        ValueText.Paint(painter, look);
    }

    private protected override void OnShownChanged(double fractionBefore)
    {
        Invalidate(Affects.LayoutOnly);
        var value = ToShown(RangeMath.Clamp(Shown, Minimum, Maximum));
        _less.IsEnabled = value > ToShown(Math.Min(Minimum, Maximum));
        _more.IsEnabled = value < ToShown(Math.Max(Minimum, Maximum));
    }

    /// <summary>How many steps one repeat takes, as a hold goes on.</summary>
    private static int GainAfter(int repeats) =>
        repeats switch
        {
            <= 10 => 1,
            <= 20 => 2,
            <= 30 => 5,
            _ => 10,
        };

    private RepeatButton AddButton(string name, IconShape icon, int direction)
    {
        var button = new RepeatButton(name)
        {
            Icon = icon,
            Kind = ButtonKind.Plain,
            IsIconOnly = true,
            IsFocusable = false,
        };
        button.Clicked += (_, _) =>
        {
            var gain = IsLong ? GainAfter(button.RepeatCount) : 1;
            var towardsMaximum = Maximum < Minimum ? -direction : direction;
            StepBy(towardsMaximum * gain, goesOn: button.RepeatCount > 0);
        };
        ChildWidgets.Add(button);
        return button;
    }
}
