namespace Tft28.Ui.Widgets;

/// <summary>
/// A number between a minus and a plus button, which repeat while they are held. Steps are exact: ten of 0.1 make 1.
/// </summary>
public sealed class Stepper : RangeInput
{
    private readonly ValueText _text;
    private readonly RepeatButton _less;
    private readonly RepeatButton _more;

    /// <summary>Creates a stepper from 0 to 100 in steps of 1.</summary>
    public Stepper()
        : base(step: 1)
    {
        _text = new ValueText(this);
        _less = AddButton("Decrease", Icons.Remove, -1);
        _more = AddButton("Increase", Icons.Add, 1);
        _less.IsEnabled = false;
        TouchEnd += (_, _) => EndChange();
    }

    /// <summary>
    /// The .NET format of the value, such as <c>F2</c> or <c>0.00 V</c>. By default it has the decimals of the step.
    /// </summary>
    /// <exception cref="FormatException">It is not a format for numbers.</exception>
    public string? Format
    {
        get;
        set => Set(ref field, NumberFormats.Checked(value, this), Affects.LayoutOnly);
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(_text.Layout.InkBounds);

    private int ButtonWidth => Math.Min(Theme.TouchTarget, Bounds.Width / 2);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Format);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        // The ends decide the width, so that the buttons stay under the finger.
        var low = _text.Measure(Minimum, Format, Theme.Title);
        var high = _text.Measure(Maximum, Format, Theme.Title);
        return new(
            Math.Max(low.Width, high.Width) + (2 * (Theme.TouchTarget + Theme.Spacing)),
            Math.Max(Theme.TouchTarget, high.Height)
        );
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => _text.Layout.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange()
    {
        ArrangeChild(_less, new(0, 0, ButtonWidth, Bounds.Height));
        ArrangeChild(_more, new(Bounds.Width - ButtonWidth, 0, ButtonWidth, Bounds.Height));
        _text.Fit(Shown, Format, Theme.Title, Bounds.Width - (2 * ButtonWidth));
        _text.Layout.Arrange(LocalBounds, Align.Center);
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var look = StateLook.Of(this, ControlStates.Off, rest: this.SoftFill);
        look.PaintPlate(painter, LocalBounds, Theme.CornerRadius);
        painter.DrawText(_text.Layout, look.Ink);
    }

    private protected override void OnShownChanged(double fractionBefore)
    {
        Invalidate(Affects.LayoutOnly);
        var value = RangeMath.Clamp(Shown, Minimum, Maximum);
        _less.IsEnabled = value > Math.Min(Minimum, Maximum);
        _more.IsEnabled = value < Math.Max(Minimum, Maximum);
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
