namespace Tft28.Ui.Widgets;

/// <summary>Sets a length of time in hours, minutes and seconds.</summary>
/// <remarks>Its texts are translated from <c>{0} h</c>, <c>{0} min</c> and <c>{0} s</c>.</remarks>
public sealed class DurationPicker : Picker<TimeSpan>
{
    private const int MaxHours = 9999;

    private readonly Roller<int> _hours;
    private readonly Roller<int> _minutes;
    private readonly Roller<int> _seconds;

    /// <summary>Creates a picker that shows zero.</summary>
    public DurationPicker()
        : base(default)
    {
        // Hours stand left of minutes in every language.
        Direction = FlowDirection.LeftToRight;
        _hours = CreateRoller("Hours", hours => Translate("{0} h", hours));
        _minutes = CreateRoller("Minutes", minutes => Translate("{0} min", minutes), widest: new(59, 59));
        _seconds = CreateRoller("Seconds", seconds => Translate("{0} s", seconds), widest: new(59, 59));
    }

    /// <summary>
    /// The longest time, up to 9,999 hours. It starts as a second short of a day. Under an hour, there is no roller for
    /// hours.
    /// </summary>
    public TimeSpan Maximum
    {
        get;
        set
        {
            this.Require(value >= TimeSpan.Zero && value <= TimeSpan.FromHours(MaxHours), value, "zero to 9999 hours");
            SetAndShow(ref field, value);
        }
    } = new(23, 59, 59);

    /// <summary>
    /// Whether there is a roller for seconds, as there is at first. Without it, the user sets whole minutes.
    /// </summary>
    public bool ShowsSeconds
    {
        get;
        set => SetAndShow(ref field, value);
    } = true;

    /// <inheritdoc/>
    public override WidgetDescription Describe() =>
        new(WidgetRole.Choice, Value.ToString("g", Culture), Value.TotalSeconds);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Maximum).Add(ShowsSeconds);
    }

    private protected override void ShowValue()
    {
        var time = Clamp(Value);
        var last = Clamp(Maximum);
        var hours = (int)time.TotalHours;
        var lastHour = (int)last.TotalHours;
        var lastMinute = hours == lastHour ? last.Minutes : 59;
        var lastSecond = (hours, time.Minutes) == (lastHour, last.Minutes) ? last.Seconds : 59;
        ShowRange(_hours, hours, 0, lastHour, wraps: false);
        ShowRange(_minutes, time.Minutes, 0, lastMinute, wraps: lastMinute == 59);
        ShowRange(_seconds, time.Seconds, 0, lastSecond, wraps: lastSecond == 59);
        ShowFields([lastHour > 0 ? _hours : null, _minutes, ShowsSeconds ? _seconds : null]);
    }

    private protected override TimeSpan ReadRollers(Roller<int> turned) =>
        Clamp(new(_hours.Value, _minutes.Value, _seconds.Value));

    private TimeSpan Clamp(TimeSpan time)
    {
        var unit = ShowsSeconds ? TimeSpan.TicksPerSecond : TimeSpan.TicksPerMinute;
        return new(Math.Clamp(time.Ticks, 0, Maximum.Ticks) / unit * unit);
    }
}
