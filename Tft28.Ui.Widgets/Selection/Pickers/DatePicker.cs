using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>Sets a date of the Gregorian calendar, with the culture's month names and order of fields.</summary>
public sealed class DatePicker : Picker<DateOnly>
{
    private readonly Roller<int> _day;
    private readonly Roller<int> _month;
    private readonly Roller<int> _year;
    private (CultureInfo Culture, DateTimeFormatInfo Format)? _cachedFormat;

    /// <summary>
    /// The day that a short month cut down, and the date that came of it. Rolling on to a longer month brings it back.
    /// </summary>
    private (int Day, DateOnly Date) _wanted;

    /// <summary>Creates a picker that shows the first of January 2000.</summary>
    public DatePicker()
        : base(new DateOnly(2000, 1, 1))
    {
        _day = CreateRoller("Day", day => day.ToString(Culture), widest: new(31, 31));
        _month = CreateRoller("Month", month => GetFormat().GetAbbreviatedMonthName(month), widest: new(1, 12));
        _year = CreateRoller("Year", year => year.ToString(Culture));
    }

    /// <summary>
    /// The earliest date. It starts as the first day of 1900, and wins over an earlier <see cref="Maximum"/>.
    /// </summary>
    public DateOnly Minimum
    {
        get;
        set => SetAndShow(ref field, value);
    } = new(1900, 1, 1);

    /// <summary>The latest date. It starts as the last day of 2099.</summary>
    public DateOnly Maximum
    {
        get;
        set => SetAndShow(ref field, value);
    } = new(2099, 12, 31);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Choice, Value.ToString("d", GetFormat()));

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Minimum).Add(Maximum);
    }

    private protected override void ShowValue()
    {
        var date = Clamp(Value);
        var first = Minimum;
        var last = Clamp(DateOnly.MaxValue);
        var days = DateTime.DaysInMonth(date.Year, date.Month);
        var firstMonth = date.Year == first.Year ? first.Month : 1;
        var lastMonth = date.Year == last.Year ? last.Month : 12;
        var firstDay = (date.Year, date.Month) == (first.Year, first.Month) ? first.Day : 1;
        var lastDay = (date.Year, date.Month) == (last.Year, last.Month) ? last.Day : days;
        ShowRange(_year, date.Year, first.Year, last.Year, wraps: false);
        ShowRange(_month, date.Month, firstMonth, lastMonth, wraps: (firstMonth, lastMonth) == (1, 12));
        ShowRange(_day, date.Day, firstDay, lastDay, wraps: (firstDay, lastDay) == (1, days));

        var pattern = GetFormat().ShortDatePattern;
        (Roller<int> Roller, string Letter)[] fields = [(_day, "d"), (_month, "M"), (_year, "y")];
        ShowFields(fields.OrderBy(field => IndexIn(pattern, field.Letter)).Select(field => field.Roller));
    }

    private protected override DateOnly ReadRollers(Roller<int> turned)
    {
        var day = turned != _day && _wanted.Day > 0 && _wanted.Date == Value ? _wanted.Day : _day.Value;
        var dayInMonth = Math.Min(day, DateTime.DaysInMonth(_year.Value, _month.Value));
        _wanted = (day, Clamp(new(_year.Value, _month.Value, dayInMonth)));
        return _wanted.Date;
    }

    /// <summary>A culture's own calendar may have other months, whose names would be wrong here.</summary>
    private static DateTimeFormatInfo GregorianFormatOf(CultureInfo culture)
    {
        if (culture.DateTimeFormat.Calendar is GregorianCalendar)
        {
            return culture.DateTimeFormat;
        }

        if (culture.OptionalCalendars.OfType<GregorianCalendar>().FirstOrDefault() is not { } gregorian)
        {
            return DateTimeFormatInfo.InvariantInfo;
        }

        var format = (DateTimeFormatInfo)culture.DateTimeFormat.Clone();
        format.Calendar = gregorian;
        return format;
    }

    private DateTimeFormatInfo GetFormat()
    {
        if (!ReferenceEquals(_cachedFormat?.Culture, Culture))
        {
            _cachedFormat = (Culture, GregorianFormatOf(Culture));
        }

        return _cachedFormat!.Value.Format;
    }

    private DateOnly Clamp(DateOnly date) =>
        DateOnly.FromDayNumber(Math.Max(Minimum.DayNumber, Math.Min(Maximum.DayNumber, date.DayNumber)));
}
