using System.Globalization;

namespace Tft28.Ui.Storage;

/// <summary>Writes the times of a log in a screen's culture and time zone.</summary>
internal static class LogTimes
{
    /// <summary>The time alone for today, and with the date for any other day.</summary>
    public static string Short(Widget widget, DateTimeOffset time)
    {
        var isToday = Local(widget, time).Date == ClockOf(widget).GetLocalNow().Date;
        return Format(widget, time, isToday ? "T" : "g");
    }

    /// <summary>The date and the time, with the offset in the hour that the end of summer time repeats.</summary>
    public static string Full(Widget widget, DateTimeOffset time)
    {
        var text = Format(widget, time, "G");
        if (!ClockOf(widget).LocalTimeZone.IsAmbiguousTime(time))
        {
            return text;
        }

        var local = Local(widget, time);
        var offset = local.ToString(local.Offset.Minutes == 0 ? "%z" : "zzz", CultureInfo.InvariantCulture);
        return $"{text} UTC{offset}";
    }

    public static TimeProvider ClockOf(Widget widget) => widget.Screen?.Clock.Time ?? TimeProvider.System;

    public static DateTimeOffset Local(Widget widget, DateTimeOffset time) =>
        TimeZoneInfo.ConvertTime(time, ClockOf(widget).LocalTimeZone);

    private static string Format(Widget widget, DateTimeOffset time, string format)
    {
        var culture = widget.Screen?.Culture ?? CultureInfo.CurrentCulture;
        var local = Local(widget, time);

        // A clock that was wrong may lie outside the years of the culture's calendar.
        var calendar = culture.DateTimeFormat.Calendar;
        var isKnown =
            local.DateTime >= calendar.MinSupportedDateTime && local.DateTime <= calendar.MaxSupportedDateTime;
        return local.ToString(format, isKnown ? culture : CultureInfo.InvariantCulture);
    }
}
