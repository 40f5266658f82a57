using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A control that sets a number between two others. Enter hands it the knob, and each detent is then a
/// <see cref="Step"/>.
/// </summary>
public abstract class RangeInput : Control, IValueInput<double>
{
    internal const int MaxUnitLength = 32;

    /// <summary>With fewer steps than this, a spinning knob still takes them one by one.</summary>
    private const int LongRange = 40;

    private readonly DraftValue<double> _draft;
    private readonly DescribedPart _textPart;
    private double _step;
    private double? _unsettled;
    private bool _isChanging;
    private UnitConversion? _conversion;

    private protected RangeInput(double step, bool isUnitBelow = false)
    {
        _step = step;
        ValueText = new ValueText(this, isUnitBelow);
        _textPart = new(() => new(WidgetRole.Text, ValueText.TextOf(Shown)));
        ChildWidgets.Add(_textPart);
        _draft = new DraftValue<double>(this, OnDraftDropped);
        this.Localize(input => input.FollowUnits());
    }

    /// <inheritdoc/>
    public event EventHandler<double>? ValueChanged;

    /// <summary>
    /// The user has stopped changing the value. It follows every run of <see cref="ValueChanged"/> once, with the last
    /// value: when the finger lifts, half a second after the last detent, or as soon as the control loses the input.
    /// </summary>
    public event EventHandler<double>? ValueSettled;

    /// <summary>The value at the start. It starts as 0.</summary>
    public double Minimum
    {
        get;
        set => SetScale(ref field, RangeMath.Finite(this, value));
    }

    /// <summary>The value at the end, which may be the lower. It starts as 100.</summary>
    public double Maximum
    {
        get;
        set => SetScale(ref field, RangeMath.Finite(this, value));
    } = 100;

    /// <summary>
    /// The values that the user can set lie this far apart, counted from the minimum. With 0 a finger can set any, and
    /// a step is 1 % of the range.
    /// </summary>
    public double Step
    {
        get => _step;
        set
        {
            this.Require(double.IsFinite(value), value, "a finite number");
            this.Require(value >= 0, value, "0 or more");
            SetScale(ref _step, value);
        }
    }

    /// <summary>
    /// The value. It is kept as given, even outside the range. One that is set while the user drags or turns shows when
    /// they stop.
    /// </summary>
    public double Value
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                Show();
            }
        }
    }

    /// <summary>
    /// The unit of all these numbers, such as <c>V</c> or <c>°C</c>, in up to 32 characters. It shows with the value.
    /// In another of the <see cref="Screen.Units"/> the user gets round steps of that unit, so the value may lie
    /// between two of the program's.
    /// </summary>
    public string Unit
    {
        get;
        set
        {
            if (value is { Length: > MaxUnitLength })
            {
                throw new ArgumentException(
                    $"Unit of {this} has {value.Length} characters. Use a symbol of up to {MaxUnitLength}.",
                    nameof(Unit)
                );
            }

            if (Set(ref field, value ?? "", Affects.Layout))
            {
                FollowUnits();
            }
        }
    } = "";

    /// <inheritdoc cref="SetPoint.ConvertsUnit"/>
    public bool? ConvertsUnit
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                FollowUnits();
            }
        }
    }

    /// <summary>
    /// The .NET format of the value, such as <c>F2</c>. By default, and whenever it shows in another unit than
    /// <see cref="Unit"/>, the value has the decimals of its step.
    /// </summary>
    /// <exception cref="FormatException">It is not a format for numbers.</exception>
    public string? Format
    {
        get;
        set => Set(ref field, NumberFormats.Checked(value, this), Affects.LayoutOnly);
    }

    /// <summary>The size of one step.</summary>
    internal double StepSize => Step > 0 ? Step : Math.Abs((Maximum / 100) - (Minimum / 100));

    /// <summary>Null while the user sees the program's unit.</summary>
    internal ConvertedSteps? Converted { get; private set; }

    internal string ShownUnit => Converted?.Symbol ?? Unit;

    /// <inheritdoc/>
    protected override bool IsAdjustable => true;

    private protected ValueText ValueText { get; }

    private protected double Shown { get; private set; }

    private protected double Fraction => RangeMath.Fraction(Shown, Minimum, Maximum);

    private protected bool IsLong => Math.Abs(Maximum - Minimum) / StepSize >= LongRange;

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Slider, Value: Value);

    internal double ToShown(double value) => Converted?.ToShown(value) ?? value;

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Value).Add(Minimum).Add(Maximum).Add(Step).Add(Unit).Add(ConvertsUnit).Add(Format);
    }

    /// <inheritdoc/>
    protected override void OnAdjusted(TurnEventArgs turn) =>
        StepBy(IsLong ? turn.FastSteps : turn.Steps, goesOn: true);

    /// <inheritdoc/>
    protected override void OnFocusChanged()
    {
        base.OnFocusChanged();
        EndChange();
    }

    /// <summary>Marks what differs now that another value shows.</summary>
    private protected abstract void OnShownChanged(double fractionBefore);

    /// <summary>Fits the value's text into a width, and places it in a box.</summary>
    private protected void ArrangeValue(TextStyle style, int maxWidth, Rect box, Align align)
    {
        ValueText.Fit(Shown, style, maxWidth);
        ValueText.Arrange(box, align);

        // Without a unit, the control's own description has the number.
        if (Unit.Length > 0)
        {
            ArrangeChild(_textPart, this.InFlow(ValueText.Box));
        }
    }

    /// <summary>Adds a drag that presses the control and ends its change. The caller gives it its meaning.</summary>
    private protected DragGesture AddDrag(Axes axes)
    {
        var drag = new DragGesture(axes);
        drag.Started += (_, _) => IsPressed = true;
        drag.Ended += End;
        drag.Cancelled += End;
        Gestures.Add(drag);
        return drag;

        void End(object? sender, DragEvent e)
        {
            IsPressed = false;
            EndChange();
        }
    }

    /// <summary>
    /// Takes the value at a fraction of the range, which stays on show until <see cref="EndChange"/>.
    /// </summary>
    private protected void DragTo(double fraction)
    {
        var value = fraction switch
        {
            <= 0 => Minimum,
            >= 1 => Maximum,
            _ when Step > 0 => RangeMath.Stepped(double.Lerp(Minimum, Maximum, fraction), 0, Step, Minimum),
            _ => double.Lerp(Minimum, Maximum, fraction),
        };
        if (Converted is { } converted && Step > 0)
        {
            var exact = double.Lerp(Minimum, Maximum, Math.Clamp(fraction, 0, 1));
            value = converted.FromShown(converted.NearestShown(exact, isEnd: fraction is <= 0 or >= 1), Shown);
        }

        value = RangeMath.Clamp(value, Minimum, Maximum);
        _draft.Hold(value);
        Change(value);
    }

    /// <param name="steps">How many steps towards the maximum.</param>
    /// <param name="goesOn">Whether more steps are likely to follow at once.</param>
    private protected void StepBy(int steps, bool goesOn)
    {
        var from = RangeMath.Clamp(Shown, Minimum, Maximum);
        var upwards = Maximum < Minimum ? -steps : steps;
        var stepped = Converted?.Stepped(from, upwards) ?? RangeMath.Stepped(from, upwards, StepSize, Minimum);
        var value = RangeMath.Clamp(stepped, Minimum, Maximum);
        if (goesOn)
        {
            _draft.HoldBriefly(value);
        }
        else
        {
            _draft.Hold(null);
        }

        Change(value);
    }

    private protected void EndChange() => _draft.Drop();

    private void Change(double value)
    {
        // A change can end its own press, as by disabling the button that made it. It settles only afterwards.
        _isChanging = true;
        try
        {
            if (value != Shown)
            {
                _unsettled = value;
                Value = value;
                Show();
                ValueChanged?.Invoke(this, value);
            }
        }
        finally
        {
            _isChanging = false;
            Show();
            SettleIfDone();
        }
    }

    private void OnDraftDropped()
    {
        Show();
        SettleIfDone();
    }

    private void SettleIfDone()
    {
        if (!_isChanging && _draft.Value is null && _unsettled is { } value)
        {
            _unsettled = null;
            ValueSettled?.Invoke(this, value);
        }
    }

    private void Show()
    {
        var value = _draft.Value ?? Value;
        if (!value.Equals(Shown))
        {
            var before = Fraction;
            Shown = value;
            OnShownChanged(before);
        }
    }

    private void SetScale(ref double storage, double value, [CallerMemberName] string property = "")
    {
        if (Set(ref storage, value, Affects.Layout, property))
        {
            Converted = ConvertedSteps.Of(Minimum, Maximum, StepSize, _conversion);
            OnShownChanged(Fraction);
        }
    }

    private void FollowUnits()
    {
        var conversion = Screen?.Units.ConversionOf(Unit, ConvertsUnit);
        if (Set(ref _conversion, conversion, Affects.Layout, nameof(Unit)))
        {
            Converted = ConvertedSteps.Of(Minimum, Maximum, StepSize, conversion);
            OnShownChanged(Fraction);
        }
    }
}
