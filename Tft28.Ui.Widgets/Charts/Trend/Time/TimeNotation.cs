namespace Tft28.Ui.Widgets;

/// <summary>
/// How the times of one picture are written. They share a unit, and what is left over is written as on a clock, such as
/// <c>-2:30 min</c> or <c>-5 d 6:15 h</c>, since nobody counts in thousandths of a day. Times are in ticks.
/// </summary>
internal readonly struct TimeNotation
{
    private const long Millisecond = TimeSpan.TicksPerMillisecond;
    private const long Second = TimeSpan.TicksPerSecond;
    private const long Minute = TimeSpan.TicksPerMinute;
    private const long Hour = TimeSpan.TicksPerHour;
    private const long Day = TimeSpan.TicksPerDay;

    private readonly long _unit;

    /// <param name="farthest">The greatest distance of a time in the picture from zero.</param>
    /// <param name="step">The distance between two ticks.</param>
    public TimeNotation(long farthest, long step)
    {
        var suited = farthest switch
        {
            > 72 * Hour => Day,
            > 120 * Minute => Hour,
            > 120 * Second => Minute,
            >= Second => Second,
            _ => Millisecond,
        };
        _unit = step >= Second ? Math.Max(suited, UnitWithin(step)) : suited;
    }

    /// <summary>Writes a time finely enough to show a change of <paramref name="step"/>.</summary>
    public ReadOnlySpan<char> Write(ChartText text, long time, long step)
    {
        var finest = Math.Min(_unit, UnitWithin(step));
        var rest = (Math.Abs(time) + (finest / 2)) / finest * finest;
        text.Start();
        if (rest == 0)
        {
            return text.Add("0").Written;
        }

        text.Add(time < 0 ? text.Format.NegativeSign : "");
        if (_unit == Day && rest >= Day)
        {
            text.AddNumber(rest / Day, "0").Add(" d");
            rest %= Day;
            if (rest == 0)
            {
                return text.Written;
            }

            text.Add(" ");
        }

        var unit = Math.Min(_unit, Hour);
        AddClock(text, rest, unit, finest);
        return text.Add(
            unit switch
            {
                Hour => " h",
                Minute => " min",
                Second => " s",
                _ => " ms",
            }
        ).Written;
    }

    private static void AddClock(ChartText text, long time, long unit, long finest)
    {
        text.AddNumber(time / unit, "0");
        while (unit > finest && unit > Second)
        {
            unit /= 60;
            text.Add(":").AddNumber(time / unit % 60, "00");
        }

        text.Add(unit > finest ? text.Format.NumberDecimalSeparator : "");
        while (unit > finest)
        {
            unit /= 10;
            text.AddNumber(time / unit % 10, "0");
        }
    }

    /// <summary>
    /// The longest of a day, an hour, a minute, a second and its tenths that is no longer than a time.
    /// </summary>
    private static long UnitWithin(long time)
    {
        var unit = time switch
        {
            >= Day => Day,
            >= Hour => Hour,
            >= Minute => Minute,
            _ => Second,
        };
        while (unit > time && unit > 1)
        {
            unit /= 10;
        }

        return unit;
    }
}
