using System.Runtime.CompilerServices;

namespace Tft28.Ui;

/// <summary>
/// What a screen does for its glass while nobody uses it: a still picture that stays for days can burn in. Each time
/// counts from the last touch, key or <see cref="Screen.Wake"/>, and null is never.
/// </summary>
public sealed record ScreenCare
{
    /// <summary>When the backlight dims. A dimmed screen still takes every touch.</summary>
    public TimeSpan? DimAfter
    {
        get;
        init => field = Checked(value);
    }

    /// <summary>The share of <see cref="Screen.Brightness"/> that is left when dimmed, above 0 and up to 1.</summary>
    public double DimTo
    {
        get;
        init
        {
            if (value is not (> 0 and <= 1))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(DimTo),
                    $"DimTo cannot be {value}. Use a share above 0 and up to 1."
                );
            }

            field = value;
        }
    } = 0.4;

    /// <summary>When the pages give way to a black screen on which the <see cref="Saver"/> moves about.</summary>
    public TimeSpan? SaverAfter
    {
        get;
        init => field = Checked(value);
    }

    /// <summary>
    /// Builds what the saver shows, such as a logo or a reading; by default an icon of a finger. It takes no input.
    /// </summary>
    public Func<Widget>? Saver { get; init; }

    /// <summary>When the panel goes to sleep.</summary>
    public TimeSpan? SleepAfter
    {
        get;
        init => field = Checked(value);
    }

    /// <summary>How often the picture of an idle screen moves by a pixel, within two pixels of its place.</summary>
    public TimeSpan? ShiftEvery
    {
        get;
        init => field = Checked(value);
    }

    internal static TimeSpan? Checked(TimeSpan? time, [CallerMemberName] string property = "")
    {
        if (time is not (null or { TotalSeconds: >= 1, TotalDays: <= 365 }))
        {
            throw new ArgumentOutOfRangeException(property, $"{property} cannot be {time}. Use a second to a year.");
        }

        return time;
    }
}
