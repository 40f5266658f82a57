using System.Globalization;

namespace Tft28.Ui.LinuxChecks;

/// <summary>Checks wait for conditions, never for a time: the guest's speed follows the host's load.</summary>
internal static class Wait
{
    private static readonly Clock Clock = new();
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(20);

    /// <summary>How long anything may take. Only a check that fails waits so long.</summary>
    public static TimeSpan Limit { get; } = ReadLimit();

    /// <param name="condition">It is asked again and again.</param>
    /// <param name="what">What is awaited, for the failure's message.</param>
    public static void Until(Func<bool> condition, string what) => Until(condition, () => what);

    public static void Until(Func<bool> condition, Func<string> what)
    {
        if (!AtMost(Limit, condition))
        {
            throw new TimeoutException($"Waited {Limit.TotalSeconds} s in vain for {what()}");
        }
    }

    /// <summary>Whether the condition came to hold. It is for an attempt that is then made again.</summary>
    public static bool AtMost(TimeSpan limit, Func<bool> condition)
    {
        var end = Clock.Now + limit;
        while (!condition())
        {
            if (Clock.Now > end)
            {
                return false;
            }

            Clock.Wait(PollInterval);
        }

        return true;
    }

    private static TimeSpan ReadLimit()
    {
        var seconds = Environment.GetEnvironmentVariable("TFT28_LINUX_LIMIT") ?? "300";
        return TimeSpan.FromSeconds(int.Parse(seconds, CultureInfo.InvariantCulture));
    }
}
