using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Keys for a number, under a box that shows it. What is typed is the <see cref="Entry"/>, and Done makes it the
/// <see cref="Value"/>, so a bound instrument never sees the 1 and the 12 on the way to 12.5.
/// </summary>
public sealed class NumberPad : Widget, IValueInput<decimal>
{
    private const int KeysPerSide = 4;

    private readonly DecimalEntry _entry = new();
    private readonly EntryDisplay _display = new();
    private readonly KeyGrid _grid = new();
    private decimal _value;
    private Page? _page;

    /// <summary>Creates a pad.</summary>
    public NumberPad()
    {
        ChildWidgets.Add(_display);
        ChildWidgets.Add(_grid);
        KeyDown += OnKeyDown;
        this.Localize(pad => pad.ShowKeys());
    }

    /// <inheritdoc/>
    public event EventHandler<decimal>? ValueChanged;

    /// <summary>The user has pressed Done, with a new number or not. It follows <see cref="ValueChanged"/>.</summary>
    public event EventHandler? Submitted;

    /// <summary>
    /// The accepted number, which the first digit replaces on show. Setting it does not disturb what is being typed.
    /// </summary>
    public decimal Value
    {
        get => _value;
        set
        {
            var isChanged = Set(ref _value, value, Affects.Nothing);
            if (isChanged && !_display.IsPending)
            {
                Revert();
            }
        }
    }

    /// <summary>The number on show, which may not have been accepted yet.</summary>
    public decimal Entry => _entry.Value;

    /// <summary>How many digits can be typed in all, from 1 to 28. It starts as 9.</summary>
    public int MaxDigits
    {
        get => _entry.MaxDigits;
        set
        {
            if (value != MaxDigits)
            {
                VerifyThread();
                this.RequireWithin(value, 1, DecimalEntry.DigitLimit);
                _entry.MaxDigits = value;
                FollowLimits();
            }
        }
    }

    /// <summary>How many of the digits can follow the separator, from 0 to 28. It starts as 3.</summary>
    public int MaxDecimals
    {
        get => _entry.MaxDecimals;
        set
        {
            if (value != MaxDecimals)
            {
                VerifyThread();
                this.RequireWithin(value, 0, DecimalEntry.DigitLimit);
                _entry.MaxDecimals = value;
                FollowLimits();
            }
        }
    }

    /// <summary>Whether the sign can be changed.</summary>
    public bool AllowsNegative
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                FollowLimits();
            }
        }
    } = true;

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    /// <inheritdoc/>
    protected override bool TakesText => true;

    private int MinKey => Theme.Px(40);

    private int NaturalKey => Theme.Px(52);

    private int DisplayHeight => Theme.Px(52);

    private int MinDisplayWidth => Theme.Px(96);

    private NumberFormatInfo Format => Screen?.Culture.NumberFormat ?? NumberFormatInfo.InvariantInfo;

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Group, Value: (double)Entry);

    /// <summary>Drops what has been typed, and shows the <see cref="Value"/>.</summary>
    public void Revert()
    {
        _display.IsPending = false;
        _entry.Load(_value);
        _display.Text = _entry.Format(Format);
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Value).Add(Entry).Add(MaxDigits).Add(MaxDecimals).Add(AllowsNegative);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) =>
        new(
            limits.MaxWidth == Constraints.Unbounded ? KeysPerSide * NaturalKey : limits.MaxWidth,
            DisplayHeight + (KeysPerSide * NaturalKey)
        );

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var width = Bounds.Width;
        var height = Bounds.Height;
        if (height < (KeysPerSide + 1) * MinKey && width >= (KeysPerSide * MinKey) + MinDisplayWidth)
        {
            // Too low for five rows, as in landscape under a bar: the box goes beside the keys.
            var keys = Math.Max(KeysPerSide * MinKey, width * 3 / 5);
            ArrangeChild(_display, new(0, 0, width - keys, height / KeysPerSide));
            ArrangeChild(_grid, new(width - keys, 0, keys, height));
        }
        else
        {
            var top = Math.Min(DisplayHeight, height / (KeysPerSide + 1));
            ArrangeChild(_display, new(0, 0, width, top));
            ArrangeChild(_grid, new(0, top, width, height - top));
        }
    }

    /// <summary>Listens to its page too, so that a front panel's digits work wherever the focus is.</summary>
    protected override void OnAttached()
    {
        _page = OwningPage;
        _page?.KeyDown += OnKeyDown;
    }

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        _page?.KeyDown -= OnKeyDown;
        _page = null;
        Revert();
    }

    /// <summary>Throws off the UI thread, as any invalidation does.</summary>
    private void VerifyThread() => Invalidate(Affects.Nothing);

    /// <summary>
    /// What has been typed stays if it fits. Otherwise it goes whole, since a part of it is another number.
    /// </summary>
    private void FollowLimits()
    {
        var fits = _entry.IsWithinLimits && (AllowsNegative || !_entry.IsNegative);
        if (_display.IsPending && !fits)
        {
            Refuse();
            Revert();
        }

        ShowKeys();
    }

    private void Refuse() => Screen?.GiveFeedback(Feedback.Refusal);

    private void AddDigit(int digit)
    {
        if (_display.IsPending && _entry.IsFull)
        {
            Refuse();
        }
        else
        {
            Add(() => _entry.AddDigit(digit));
        }
    }

    private void ShowKeys()
    {
        _display.Text = _entry.Format(Format);
        _grid.Show([
            [Digit(1), Digit(2), Digit(3), KeyCap.Backspace(this, () => Edit(_entry.Backspace))],
            [Digit(4), Digit(5), Digit(6), new(Translate("Clear@@entry"), () => Edit(_entry.Clear), KeyLook.Function)],
            [
                Digit(7),
                Digit(8),
                Digit(9),
                new("+/−", () => Add(_entry.ToggleSign), KeyLook.Function) { IsEnabled = AllowsNegative },
            ],
            [
                new(Format.NumberDecimalSeparator, () => Add(_entry.AddSeparator)) { IsEnabled = MaxDecimals > 0 },
                Digit(0),
                KeyCap.Done(this, Submit) with
                {
                    Width = 2,
                },
            ],
        ]);

        KeyCap Digit(int digit) => new(digit.ToString(CultureInfo.InvariantCulture), () => AddDigit(digit));
    }

    private void OnKeyDown(object? sender, KeyEventArgs key)
    {
        Action? action = key.Key switch
        {
            _ when key.Handled || !IsShown || !IsEffectivelyEnabled || NeedsLogIn => null,
            _ when NumberKeys.DigitOf(key) is { } digit => () => AddDigit(digit),
            _ when NumberKeys.IsSeparator(key, Format) => () => Add(_entry.AddSeparator),
            _ when NumberKeys.IsMinus(key) => AllowsNegative ? () => Add(_entry.ToggleSign) : Refuse,
            Key.Backspace => () => Edit(_entry.Backspace),
            Key.Delete => () => Edit(_entry.Clear),
            _ => null,
        };
        if (action is not null)
        {
            key.Handled = true;
            action();

            // The Enter that follows must accept the number, and not press whichever key had the focus.
            _grid.Focus(cap => cap.Look == KeyLook.Primary);
        }
        else if (key.Key == Key.Back && !key.Handled)
        {
            Revert();
        }
    }

    /// <summary>The first key of a new number replaces the old one.</summary>
    private void Add(Action key)
    {
        if (!_display.IsPending)
        {
            _entry.Clear();
        }

        Edit(key);
    }

    private void Edit(Action key)
    {
        key();
        _display.IsPending = true;
        _display.Text = _entry.Format(Format);
    }

    private void Submit()
    {
        var accepted = Entry;
        var isChanged = accepted != _value;
        _value = accepted;
        Revert();
        if (isChanged)
        {
            ValueChanged?.Invoke(this, accepted);
        }

        Submitted?.Invoke(this, EventArgs.Empty);
    }
}
