using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A number as it is being typed. It keeps digits and not a culture's text, so no separator can be misread.
/// </summary>
internal sealed class DecimalEntry
{
    /// <summary>A decimal holds this many digits exactly, wherever its point is.</summary>
    public const int DigitLimit = 28;

    /// <summary>The digits before the separator, without a leading zero.</summary>
    private string _whole = "";

    /// <summary>The digits after the separator; null until that is typed.</summary>
    private string? _fraction;

    /// <summary>The most digits in all. A zero before the separator is not counted.</summary>
    public int MaxDigits { get; set; } = 9;

    public int MaxDecimals { get; set; } = 3;

    public decimal Value
    {
        get
        {
            var digits = $"0{_whole}.{_fraction}";
            var magnitude = decimal.Parse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture);
            return IsNegative && magnitude != 0 ? -magnitude : magnitude;
        }
    }

    public bool IsFull => DigitCount >= MaxDigits || _fraction?.Length >= MaxDecimals;

    public bool IsWithinLimits => DigitCount <= MaxDigits && (_fraction?.Length ?? 0) <= MaxDecimals;

    public bool IsNegative { get; private set; }

    private int DigitCount => _whole.Length + (_fraction?.Length ?? 0);

    /// <summary>Becomes a number, exactly, whatever the limits.</summary>
    public void Load(decimal value)
    {
        var parts = Math.Abs(value).ToString(CultureInfo.InvariantCulture).Split('.');
        _whole = parts[0].TrimStart('0');
        _fraction = parts is [_, var fraction] ? fraction : null;
        IsNegative = value < 0;
    }

    public void Clear() => Load(0);

    /// <summary>Adds a digit from 0 to 9, unless a limit has been reached.</summary>
    public void AddDigit(int digit)
    {
        if (IsFull)
        {
            return;
        }

        var character = (char)('0' + digit);
        if (_fraction is null)
        {
            _whole = (_whole + character).TrimStart('0');
        }
        else
        {
            _fraction += character;
        }
    }

    /// <summary>
    /// A second separator is ignored. With no decimals allowed it is still taken, so that 1, 2, point, 5 is never 125.
    /// </summary>
    public void AddSeparator() => _fraction ??= "";

    public void ToggleSign() => IsNegative = !IsNegative;

    /// <summary>Removes the last digit or the separator or, once there is neither, the sign.</summary>
    public void Backspace()
    {
        if (_fraction is not null)
        {
            _fraction = _fraction.Length > 0 ? _fraction[..^1] : null;
        }
        else if (_whole.Length > 0)
        {
            _whole = _whole[..^1];
        }
        else
        {
            IsNegative = false;
        }
    }

    /// <summary>What has been typed, trailing zeros and separator included.</summary>
    public string Format(NumberFormatInfo format) =>
        (IsNegative ? format.NegativeSign : "")
        + (_whole.Length > 0 ? _whole : "0")
        + (_fraction is null ? "" : format.NumberDecimalSeparator + _fraction);
}
