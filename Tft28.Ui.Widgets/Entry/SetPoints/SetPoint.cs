using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A number that an instrument is set to. A tap or a physical digit opens a pad with unit keys, and the knob edits it
/// in place. Nothing is applied until it is confirmed, and what is out of range or off the step is refused, never
/// adjusted.
/// </summary>
public sealed class SetPoint : Control, ICommanded<decimal>
{
    private const int MaxDecimals = 9;

    private readonly CommandRunner<decimal> _commandRunner;
    private readonly SetPointLook _look;
    private readonly SetPointKnobEdit _knob;
    private SetPointHeading _heading = new() { Caption = "" };
    private bool _isCompact;
    private SetPointPad? _pad;

    /// <summary>Creates a set-point from 0 to 100 in steps of 1.</summary>
    public SetPoint(string caption = "")
    {
        _commandRunner = new(this, RunBusy, RunAndReport, ApplyBindings, value => ValueChanged?.Invoke(this, value));
        _look = new(this);
        _knob = new(this, Refresh);
        Numbers = new(this);
        ChildWidgets.Add(_look.Digits);
        Caption = caption;
        KeyDown += OnKeyDown;
        this.Localize(setPoint => setPoint.Refresh());
    }

    /// <inheritdoc/>
    public event EventHandler<decimal>? ValueChanged;

    /// <summary>What is set, above the number.</summary>
    public string Caption
    {
        get;
        set => Change(ref field, value ?? "");
    } = "";

    /// <summary>
    /// The confirmed number. Code may set any, and it is shown as it is. Setting it does not disturb an edit.
    /// </summary>
    public decimal Value
    {
        get;
        set
        {
            Change(ref field, value);
            _commandRunner.OnValueSet();
        }
    }

    /// <summary>The least number that the user can confirm, within ±10¹².</summary>
    public decimal Minimum
    {
        get;
        set => Change(ref field, CheckedLimit(value));
    }

    /// <summary>
    /// The greatest number that the user can confirm, within ±10¹². The limits may be in either order.
    /// </summary>
    public decimal Maximum
    {
        get;
        set => Change(ref field, CheckedLimit(value));
    } = 100;

    /// <summary>
    /// What the user's number must be a multiple of. It is positive, with up to 9 decimals. In another of the
    /// <see cref="Screen.Units"/> the user gets a round step of that unit, so the value may lie between two of these.
    /// </summary>
    public decimal Step
    {
        get;
        set
        {
            var isValid = value is > 0 and <= SetPointRange.Limit && SetPointRange.DecimalsOf(value) <= MaxDecimals;
            this.Require(isValid, value, "a positive number up to 1e12, with at most 9 decimals");
            Change(ref field, value);
        }
    } = 1;

    /// <summary>
    /// How many decimals are shown at least, from 0 to 9. More are shown if the step or the value has them.
    /// </summary>
    public int Decimals
    {
        get;
        set
        {
            this.RequireWithin(value, 0, MaxDecimals);
            Change(ref field, value);
        }
    }

    /// <summary>
    /// The unit of all these numbers, such as <c>V</c>, <c>mA</c> or <c>°C</c>. Changing it cancels an edit.
    /// </summary>
    public string Unit
    {
        get;
        set
        {
            if (Change(ref field, value ?? ""))
            {
                IsEditing = false;
                _pad?.Reset();
            }
        }
    } = "";

    /// <summary>
    /// Whether it follows <see cref="Screen.Units"/>. With null, the default, it does unless its symbol is ambiguous,
    /// as <c>g</c> and <c>K</c> are.
    /// </summary>
    public bool? ConvertsUnit
    {
        get;
        set => Change(ref field, value);
    }

    /// <summary>How long an edit may lie untouched before it is cancelled, up to a day. It starts as 30 s.</summary>
    public TimeSpan EditTimeout
    {
        get;
        set => Set(ref field, Timeouts.Checked(value, this), Affects.Nothing);
    } = TimeSpan.FromSeconds(30);

    /// <inheritdoc/>
    public Func<decimal, CancellationToken, Task>? Command
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    }

    /// <inheritdoc/>
    public TimeSpan CommandTimeout
    {
        get;
        set => Set(ref field, Timeouts.Checked(value, this), Affects.Nothing);
    } = Timeouts.ForCommand;

    /// <inheritdoc/>
    public decimal? Pending => _commandRunner.Pending;

    /// <summary>
    /// Whether the audit trail records the user's changes. With null it does, unless the user is a
    /// kiosk's visitor, or the set-point edits the draft of a recipe.
    /// </summary>
    public bool? IsAudited
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    }

    internal SetPointNumbers Numbers { get; }

    internal SetPointHeading Heading => _heading;

    internal bool IsCompact => _isCompact;

    internal Color CaptionColor => _look.State.MutedInk;

    /// <inheritdoc/>
    protected override bool IsAdjustable => !IsEditing;

    /// <inheritdoc/>
    protected override bool TakesText => true;

    /// <inheritdoc/>
    protected override Rect SpinnerBounds => _look.SpinnerBox;

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Slider, Caption, (double)Value);

    internal void EndEditing() => IsEditing = false;

    internal void Apply(decimal value) => _commandRunner.Request(value, IsAudited);

    /// <inheritdoc/>
    protected override void TranslateTexts(BuiltTexts texts) => Caption = texts.Translate(Caption);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties
            .Add(Caption)
            .Add(Value)
            .Add(Pending)
            .Add(Unit)
            .Add(ConvertsUnit)
            .Add(Minimum)
            .Add(Maximum)
            .Add(Step)
            .Add(Decimals)
            .Add(EditTimeout)
            .Add(CommandTimeout)
            .Add(IsAudited);
    }

    /// <inheritdoc/>
    protected override void OnBusyChanged() => Refresh();

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        Set(ref _isCompact, limits.MaxHeight < Theme.Px(SetPointLook.MinPaddedHeight), Affects.Paint);
        var digits = MeasureChild(
            _look.Digits,
            limits.Deflate(_look.AroundDigits) with
            {
                MinWidth = 0,
                MinHeight = 0,
            }
        );
        return _look.Measure(limits, digits);
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        _look.ArrangeCaption();
        ArrangeChild(_look.Digits, _look.AroundDigits.Deflate(LocalBounds));
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        _look.Paint(painter);
        PaintSpinner(painter, _look.State.MarkInk);
    }

    /// <inheritdoc/>
    protected override void OnFocusChanged()
    {
        base.OnFocusChanged();
        _knob.FollowFocus();
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at)
    {
        if (at is null && _knob.Model is { } edit)
        {
            _knob.Press(edit);
        }
        else
        {
            OpenPad();
        }
    }

    /// <inheritdoc/>
    protected override void OnAdjusted(TurnEventArgs turn) => _knob.Turn(turn.Steps);

    private void OnKeyDown(object? sender, KeyEventArgs key)
    {
        if (key.Handled || IsBusy)
        {
            return;
        }

        if (key.Key is Key.Up or Key.Down && _knob.Model is not null)
        {
            key.Handled = true;
            _knob.ChangeDigit(key.Key == Key.Up ? 1 : -1);
        }
        else if (!key.IsRepeat && NumberKeys.BeginsANumber(key, Numbers.Format))
        {
            OpenPad()?.HandleFirstKey(key);
        }
    }

    private SetPointPad? OpenPad()
    {
        IsEditing = false;
        _commandRunner.DismissToast();
        if (_pad is not null || Screen is not { } screen)
        {
            return null;
        }

        _pad = screen.Navigator.Push(new SetPointPad(this, () => _pad = null));
        return _pad;
    }

    private void Refresh()
    {
        FollowUnits();
        var edit = _knob.Model;
        _look.ShowNumber(edit?.Draft ?? Numbers.ToShown(Pending ?? Value), edit);
        var heading = new SetPointHeading(
            Caption,
            IsEditing: edit is not null,
            IsBusy,
            IsOnCancel: edit is { IsOnCancel: true },
            IsOnConfirm: edit is { IsOnConfirm: true }
        );
        Set(ref _heading, heading, Affects.Layout);
        _pad?.Refresh();
    }

    /// <summary>A number that was begun in one unit must not be confirmed in another.</summary>
    private void FollowUnits()
    {
        var isOtherUnit = Numbers.Refresh();
        if (isOtherUnit)
        {
            IsEditing = false;
            _pad?.Abandon();
        }
    }

    private bool Change<T>(ref T storage, T value, [CallerMemberName] string property = "")
    {
        var isChanged = Set(ref storage, value, Affects.Nothing, property);
        if (isChanged)
        {
            Refresh();
        }

        return isChanged;
    }

    private decimal CheckedLimit(decimal limit, [CallerMemberName] string property = "")
    {
        this.Require(
            Math.Abs(limit) <= SetPointRange.Limit,
            limit,
            "a number within ±1e12, or a larger unit",
            property
        );
        return limit;
    }
}
