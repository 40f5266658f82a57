using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Finds round local times. They are not evenly spaced: months differ, and so do the days on which summer time starts
/// and ends. Steps are in ticks, and a month counts as 30 days.
/// </summary>
internal static class ClockTicks
{
    public const long Day = TimeSpan.TicksPerDay;
    public const long Month = 30 * Day;

    /// <summary>From a millisecond to two years. Those below a day divide it.</summary>
    public static readonly long[] Steps =
    [
        .. TimeSteps.UnderAnHour,
        .. TimeSteps.Of(TimeSpan.TicksPerHour, 1, 2, 3, 4, 6, 12),
        .. TimeSteps.Of(Day, 1, 2, 3, 7, 15),
        .. TimeSteps.Of(Month, 1, 2, 3, 4, 6, 12, 24),
    ];

    /// <summary>Replaces a list's content with the ticks between two local times, in order.</summary>
    public static void Find(
        List<DateTimeOffset> ticks,
        (DateTimeOffset From, DateTimeOffset To) range,
        long step,
        TimeZoneInfo zone,
        DateTimeFormatInfo format
    )
    {
        ticks.Clear();
        var (from, to) = range;
        if (step < Day)
        {
            AddTimes(ticks, range, step, zone, from.Offset);
            if (to.Offset != from.Offset)
            {
                AddTimes(ticks, range, step, zone, to.Offset);
            }

            return;
        }

        for (var date = from.Date; date <= to.Date; date = date.AddDays(1))
        {
            if (!IsRound(date, step, format))
            {
                continue;
            }

            var start = StartOf(date, zone);
            if (start >= from && start <= to)
            {
                ticks.Add(start);
            }
        }
    }

    public static bool IsInCalendar(DateTime date, DateTimeFormatInfo format) =>
        date >= format.Calendar.MinSupportedDateTime && date <= format.Calendar.MaxSupportedDateTime;

    /// <summary>Adds the round times at which the zone has one offset.</summary>
    private static void AddTimes(
        List<DateTimeOffset> ticks,
        (DateTimeOffset From, DateTimeOffset To) range,
        long step,
        TimeZoneInfo zone,
        TimeSpan offset
    )
    {
        var first = (range.From.UtcTicks + offset.Ticks + step - 1) / step * step;
        for (var local = first; local - offset.Ticks <= range.To.UtcTicks; local += step)
        {
            var tick = new DateTimeOffset(local, offset);

            // A repeated time gets a second tick only if that is a whole step on.
            var isCrowded = ticks is [.., var last] && last.Ticks == local && (tick - last).Ticks < step;
            if (zone.GetUtcOffset(tick) == offset && !isCrowded)
            {
                ticks.Add(tick);
            }
        }
    }

    private static bool IsRound(DateTime date, long step, DateTimeFormatInfo format)
    {
        if (!IsInCalendar(date, format))
        {
            return false;
        }

        var calendar = format.Calendar;
        return step switch
        {
            >= Month => calendar.GetDayOfMonth(date) == 1
                && ((calendar.GetYear(date) * 12) + calendar.GetMonth(date) - 1) % (step / Month) == 0,
            15 * Day => calendar.GetDayOfMonth(date) is 1 or 15,
            7 * Day => date.DayOfWeek == format.FirstDayOfWeek,
            _ => date.Ticks % step == 0,
        };
    }

    /// <summary>A day's first moment. Some zones skip midnight, or repeat it.</summary>
    private static DateTimeOffset StartOf(DateTime date, TimeZoneInfo zone)
    {
        var dayBefore = new DateTimeOffset(date.Ticks - Day, TimeSpan.Zero);
        var start = new DateTimeOffset(date.Ticks, zone.GetUtcOffset(dayBefore));
        var actual = start.ToOffset(zone.GetUtcOffset(start));
        var midnight = new DateTimeOffset(date.Ticks, actual.Offset);
        return zone.GetUtcOffset(midnight) == midnight.Offset ? midnight : actual;
    }
}
