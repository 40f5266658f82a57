using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>Sets a time of day, on the culture's clock of 12 or 24 hours.</summary>
public sealed class TimePicker : Picker<TimeOnly>
{
    private readonly Roller<int> _hour;
    private readonly Roller<int> _minute;
    private readonly Roller<int> _second;
    private readonly Roller<int> _half;
    private readonly Label[] _separators = [new() { Role = TextRole.Title }, new() { Role = TextRole.Title }];

    /// <summary>Creates a picker that shows midnight.</summary>
    public TimePicker()
        : base(default)
    {
        // Hours stand left of minutes in every language.
        Direction = FlowDirection.LeftToRight;
        _hour = CreateRoller("Hour", FormatHour);
        _minute = CreateRoller("Minute", minute => minute.ToString("00", Culture));
        _second = CreateRoller("Second", second => second.ToString("00", Culture));
        _half = CreateRoller("Half", half => half == 0 ? Format.AMDesignator : Format.PMDesignator);
    }

    /// <summary>Whether there is a roller for seconds. Without it, the user sets whole minutes.</summary>
    public bool ShowsSeconds
    {
        get;
        set => SetAndShow(ref field, value);
    }

    /// <summary>The minutes on offer lie this far apart: 1 to 30, and a divisor of 60.</summary>
    public int MinuteStep
    {
        get;
        set
        {
            this.Require(value is >= 1 and <= 30 && 60 % value == 0, value, "a divisor of 60, such as 1, 5 or 15");
            SetAndShow(ref field, value);
        }
    } = 1;

    private DateTimeFormatInfo Format => Culture.DateTimeFormat;

    private bool HasHalves =>
        IndexIn(Format.ShortTimePattern, "h") < Format.ShortTimePattern.Length
        && Format.AMDesignator != Format.PMDesignator;

    /// <inheritdoc/>
    public override WidgetDescription Describe() =>
        new(WidgetRole.Choice, Value.ToString(ShowsSeconds ? "T" : "t", Culture));

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(MinuteStep).Add(ShowsSeconds);
    }

    private protected override void ShowValue()
    {
        var hours = HasHalves ? 12 : 24;
        ShowRange(_hour, Value.Hour % hours, 0, hours - 1, wraps: true);
        ShowRange(_minute, Value.Minute / MinuteStep * MinuteStep, 0, 59, wraps: true, MinuteStep);
        ShowRange(_second, Value.Second, 0, 59, wraps: true);
        ShowRange(_half, Value.Hour / hours, 0, 1, wraps: false);
        foreach (var separator in _separators)
        {
            separator.Text = Format.TimeSeparator;
        }

        Widget[] clock = ShowsSeconds
            ? [_hour, _separators[0], _minute, _separators[1], _second]
            : [_hour, _separators[0], _minute];
        if (!HasHalves)
        {
            ShowFields(clock);
            return;
        }

        var isHalfFirst = IndexIn(Format.ShortTimePattern, "t") < IndexIn(Format.ShortTimePattern, "h");
        ShowFields(isHalfFirst ? [_half, .. clock] : [.. clock, _half]);
    }

    private protected override TimeOnly ReadRollers(Roller<int> turned) =>
        new(_hour.Value + (12 * _half.Value), _minute.Value, ShowsSeconds ? _second.Value : 0);

    private string FormatHour(int hour)
    {
        if (!HasHalves)
        {
            return hour.ToString("00", Culture);
        }

        var onDial = hour == 0 ? 12 : hour;
        return onDial.ToString(Culture);
    }
}
