namespace Oven;

/// <summary>Values as texts, in the language and the units of a widget's screen.</summary>
internal static class Wording
{
    /// <summary>Rounds up, so that a run never has "0 min" left.</summary>
    public static string DescribeTime(this Widget widget, TimeSpan time)
    {
        var (hours, minutes) = Math.DivRem((int)Math.Ceiling(time.TotalMinutes), 60);
        return hours == 0 ? widget.Translate("{0} min", minutes) : widget.Translate("{0}:{1:00} h", hours, minutes);
    }

    public static string DescribeCelsius(this Widget widget, double celsius) => widget.FormatQuantity(celsius, "°C");
}
