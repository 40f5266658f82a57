using System.Runtime.InteropServices;

namespace Tft28.Ui;

/// <summary>
/// Stored samples on their way into a feed. The order of a log is right even where its clock was not, so the order
/// decides, and a sample keeps its own time wherever that fits. Times are in ticks.
/// </summary>
internal sealed class HistoryLog
{
    /// <summary>A longer silence is a clock that had not been set.</summary>
    private const long MaxGap = 3650 * TimeSpan.TicksPerDay;

    /// <summary>So is a longer step back, as to the date of the system's image at a boot.</summary>
    private const long MaxStepBack = TimeSpan.TicksPerDay;

    private readonly List<(long At, double Value)> _samples;

    public HistoryLog(IEnumerable<(long At, double Value)> samples)
    {
        _samples = [.. samples];
        if (IsNewestFirst())
        {
            _samples.Reverse();
        }
    }

    public ReadOnlySpan<(long At, double Value)> Samples => CollectionsMarshal.AsSpan(_samples);

    /// <summary>Drops the samples at the end that lie between two times.</summary>
    public void DropLast(long from, long to)
    {
        while (_samples is [.., var last] && last.At >= from && last.At <= to)
        {
            _samples.RemoveAt(_samples.Count - 1);
        }
    }

    /// <summary>Gives the samples times that never go back, and that lie between two others.</summary>
    public void FitBetween(long earliest, long latest)
    {
        SetUnsetClocksApart(latest);
        var nextTime = latest;
        var nextStamp = latest;
        for (var index = _samples.Count - 1; index >= 0; index--)
        {
            // One that does not fit goes before the next, as far from it as it was logged.
            var (stamp, value) = _samples[index];
            var gap = IsPlausible(nextStamp - stamp) ? nextStamp - stamp : 0;
            var time = IsPlausible(nextTime - stamp) ? stamp : nextTime - gap;
            nextTime = Math.Max(time, earliest);
            nextStamp = stamp;
            _samples[index] = (nextTime, value);
        }
    }

    private static bool IsPlausible(long gap) => gap is > 0 and <= MaxGap;

    /// <summary>
    /// Puts such stamps too far back to be believed. Otherwise they would push all earlier samples out of sight.
    /// </summary>
    private void SetUnsetClocksApart(long latest)
    {
        var earliestBelieved = long.MinValue;
        foreach (ref var sample in CollectionsMarshal.AsSpan(_samples))
        {
            if (sample.At < earliestBelieved)
            {
                sample.At -= 2 * MaxGap;
            }
            else if (sample.At <= latest)
            {
                earliestBelieved = Math.Max(earliestBelieved, sample.At - MaxStepBack);
            }
        }
    }

    private bool IsNewestFirst()
    {
        var balance = 0;
        for (var index = 1; index < _samples.Count; index++)
        {
            balance += Math.Sign(_samples[index].At - _samples[index - 1].At);
        }

        return balance < 0;
    }
}
