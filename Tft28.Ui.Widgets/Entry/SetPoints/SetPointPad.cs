using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>
/// The page that a set-point brings up. It takes digits that will be refused too, since dropping them would be
/// rounding.
/// </summary>
internal sealed class SetPointPad : Page
{
    /// <summary>With a unit key's factor, this is all that a decimal holds exactly.</summary>
    private const int DigitLimit = DecimalEntry.DigitLimit - 6;
    private const int PaneHeight = 136;
    private const int LowPaneHeight = 112;
    private const int MinKeysHeight = 160;

    private readonly SetPoint _owner;
    private readonly Action _closed;
    private readonly DecimalEntry _entry = new() { MaxDigits = DigitLimit, MaxDecimals = DigitLimit };
    private readonly EntryDisplay _display = new() { Height = 48, IsPending = true };
    private readonly Label _title = new Label
    {
        Role = TextRole.Title,
        MaxLines = 1,
        MinFontSize = 12,
        Grow = 1,
        Margin = new(4, 0),
    }.Verbatim();
    private readonly Label _currentValue = new()
    {
        Role = TextRole.Caption,
        MaxLines = 1,
        MinFontSize = 9,
        Margin = new(4, 2, 4, 0),
    };
    private readonly Label _range = new()
    {
        Role = TextRole.Caption,
        MinFontSize = 9,
        Margin = new(4, 0),
        Grow = 1,
        VerticalAlignment = Align.Start,
    };
    private readonly KeyGrid _keys = new();
    private readonly PadLayout _layout;
    private IDisposable? _expiry;
    private bool _isTyped;

    /// <summary>
    /// The number that was last refused. Its reason is worked out afresh, since the limits may change.
    /// </summary>
    private decimal? _refused;

    public SetPointPad(SetPoint owner, Action closed)
    {
        _owner = owner;
        _closed = closed;
        Kind = PageKind.FullScreen;
        Padding = 2;
        var cancel = KeyGrid.Cancel(Close);
        cancel.Width = 48;
        cancel.Height = 44;
        var heading = new Row { Gap = 0, Children = { _title, cancel } };
        var pane = new Column { Gap = 0, Children = { heading, _display, _currentValue, _range } };
        _layout = new PadLayout(pane, _keys, PaneHeight);
        Content = _layout;
        FirstFocus = _keys;
        IsEditor = true;
        KeyDown += OnKeyDown;
        Turned += (_, _) => RestartExpiry();
        this.Localize(pad => pad.Refresh());
        RestartExpiry();
    }

    private SetPointNumbers Numbers => _owner.Numbers;

    /// <summary>Takes the physical key that opened the pad.</summary>
    public void HandleFirstKey(KeyEventArgs key)
    {
        OnKeyDown(this, key);
        FirstFocus = _keys.Find(IsMainUnit);
    }

    public void Reset()
    {
        _entry.Clear();
        _isTyped = false;
        _refused = null;
        Refresh();
    }

    /// <summary>
    /// Drops the entry and closes. Under a dialog it stays open, since closing would take the dialog with it, and that
    /// may be an alarm.
    /// </summary>
    public void Abandon()
    {
        Clear();
        if (Screen?.Navigator.Current == this)
        {
            Close();
        }
    }

    public void Refresh()
    {
        var refusal = _refused is { } number ? Numbers.RefusalOf(number) : null;
        _title.Text = _owner.Caption;
        _display.Text = _isTyped ? _entry.Format(Numbers.Format) : "";
        _currentValue.Text = Translate("Now {0}", Numbers.WithUnit(Numbers.Value));
        _range.Text = refusal ?? Numbers.RangeText;
        _range.Foreground = refusal is null ? Brush.Muted : Brush.Danger;
        _display.IsRefused = refusal is not null;
        ShowKeys();
    }

    /// <summary>Upright below an alarm's banner, the line with the present value gives way to the keys.</summary>
    protected override Size Measure(Constraints limits)
    {
        var isLow = limits.MaxHeight > limits.MaxWidth && limits.MaxHeight < Theme.Px(PaneHeight + MinKeysHeight);
        _currentValue.IsVisible = !isLow;
        _layout.PaneHeight = isLow ? LowPaneHeight : PaneHeight;
        return base.Measure(limits);
    }

    protected override void OnDetached() => _closed();

    private static bool IsMainUnit(KeyCap cap) => cap.Look == KeyLook.Primary;

    private void ShowKeys()
    {
        var others = UnitKeys.OthersOf(Numbers.Unit, Numbers.Range.MaxMagnitude, Numbers.Range.Step);
        var main = UnitKey(others is null ? Translate("OK") : Numbers.Unit, 1, KeyLook.Primary);
        var point = new KeyCap(Numbers.Format.NumberDecimalSeparator, () => Type(_entry.AddSeparator));
        var sign = new KeyCap("+/−", () => Type(_entry.ToggleSign), KeyLook.Function)
        {
            IsEnabled = Numbers.Range.Low < 0,
        };
        KeyCap[] side =
        [
            new(Translate("Clear@@entry"), Clear, KeyLook.Function),
            sign,
            .. (others ?? []).Select(unit => UnitKey(unit.Name, unit.Factor, KeyLook.Unit)),
        ];
        _keys.Show([
            [Digit(1), Digit(2), Digit(3), KeyCap.Backspace(this, Backspace)],
            [Digit(4), Digit(5), Digit(6), side[^2]],
            [Digit(7), Digit(8), Digit(9), side[^1]],
            side.Length > 3 ? [point, Digit(0), sign, main] : [point, Digit(0), main with { Width = 2 }],
        ]);

        KeyCap Digit(int digit) =>
            new(digit.ToString(CultureInfo.InvariantCulture), () => Type(() => _entry.AddDigit(digit)));

        KeyCap UnitKey(string name, decimal factor, KeyLook look) =>
            new(name, () => Confirm(factor), look) { IsEnabled = _isTyped };
    }

    /// <summary>
    /// A minus is taken even where the range has no use for it, so that -5 is refused and does not become 5.
    /// </summary>
    private void OnKeyDown(object? sender, KeyEventArgs key)
    {
        Action? action = key.Key switch
        {
            _ when key.Handled => null,
            Key.Character when key.IsRepeat => RestartExpiry,
            _ when NumberKeys.DigitOf(key) is { } digit => () => Type(() => _entry.AddDigit(digit)),
            _ when NumberKeys.IsMinus(key) => () => Type(_entry.ToggleSign),
            _ when NumberKeys.IsSeparator(key, Numbers.Format) => () => Type(_entry.AddSeparator),
            Key.Backspace => Backspace,
            Key.Delete => Clear,
            _ => null,
        };
        RestartExpiry();
        if (action is not null)
        {
            key.Handled = true;
            action();
            _keys.Focus(IsMainUnit);
        }
    }

    private void Type(Action key)
    {
        key();
        _isTyped = true;
        _refused = null;
        RestartExpiry();
        Refresh();
    }

    private void Backspace()
    {
        Type(_entry.Backspace);
        if (_entry.Format(NumberFormatInfo.InvariantInfo) == "0")
        {
            Reset();
        }
    }

    private void Clear()
    {
        RestartExpiry();
        Reset();
    }

    private void Confirm(decimal factor)
    {
        if (!_isTyped || Closing.IsCancellationRequested || Screen is not { } screen)
        {
            return;
        }

        var number = _entry.Value * factor;
        if (Numbers.RefusalOf(number) is not null)
        {
            screen.GiveFeedback(Feedback.Refusal);
            _refused = number;
            RestartExpiry();
            Refresh();
            return;
        }

        // The application's handler may navigate, so this page goes first.
        var value = Numbers.FromShown(number);
        Close();
        _owner.Apply(value);
    }

    private void RestartExpiry()
    {
        _expiry?.Dispose();
        _expiry = After(_owner.EditTimeout, Abandon);
    }
}
