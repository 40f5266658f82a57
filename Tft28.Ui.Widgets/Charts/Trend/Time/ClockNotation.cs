using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>How one culture writes the clock times and dates of a trend. Steps are in ticks.</summary>
internal sealed class ClockNotation
{
    private readonly string _minutes;
    private readonly string _seconds;
    private readonly string[] _fractions;
    private readonly string _day;

    public ClockNotation(CultureInfo culture)
    {
        Culture = culture;
        _minutes = Plain(Format.ShortTimePattern);
        _seconds = Plain(Format.LongTimePattern);
        _day = Plain(Format.MonthDayPattern).Replace("MMMM", "MMM", StringComparison.Ordinal);
        var point = $"ss'{culture.NumberFormat.NumberDecimalSeparator}'";
        _fractions =
        [
            .. Enumerable
                .Range(1, 3)
                .Select(digits => _seconds.Replace("ss", point + new string('f', digits), StringComparison.Ordinal)),
        ];
    }

    public CultureInfo Culture { get; }

    public DateTimeFormatInfo Format => Culture.DateTimeFormat;

    /// <summary>A tick at midnight gives the date, and one at New Year among months gives the year.</summary>
    public ReadOnlySpan<char> Tick(ChartText text, DateTimeOffset time, long step)
    {
        if (!ClockTicks.IsInCalendar(time.DateTime, Format))
        {
            return [];
        }

        var pattern = step switch
        {
            >= ClockTicks.Month => Format.Calendar.GetMonth(time.DateTime) == 1 ? "yyyy" : "MMM",
            >= ClockTicks.Day => _day,
            _ => time.TimeOfDay == TimeSpan.Zero ? _day : TimePattern(step),
        };
        return text.Start().AddTime(time, pattern, Format).Written;
    }

    /// <summary>The date and the time. One that the zone has twice also gets its offset.</summary>
    public ReadOnlySpan<char> Cursor(ChartText text, DateTimeOffset time, long step, TimeZoneInfo zone)
    {
        if (!ClockTicks.IsInCalendar(time.DateTime, Format))
        {
            return [];
        }

        text.Start().AddTime(time, "d", Format);
        if (step >= ClockTicks.Day)
        {
            return text.Written;
        }

        text.Add(" ").AddTime(time, TimePattern(step), Format);
        if (zone.IsAmbiguousTime(time))
        {
            text.Add(" UTC").AddTime(time, time.Offset.Minutes == 0 ? "%z" : "zzz", Format);
        }

        return text.Written;
    }

    /// <summary>ICU puts a narrow space before AM, which few fonts have.</summary>
    private static string Plain(string pattern) => pattern.Replace('\u202F', ' ');

    private string TimePattern(long step) =>
        step switch
        {
            >= TimeSpan.TicksPerMinute => _minutes,
            >= TimeSpan.TicksPerSecond => _seconds,
            >= TimeSpan.TicksPerSecond / 10 => _fractions[0],
            >= TimeSpan.TicksPerSecond / 100 => _fractions[1],
            _ => _fractions[2],
        };
}
