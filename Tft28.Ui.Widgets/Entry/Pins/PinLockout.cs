using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Counts PIN tries, and locks the pads that share it. In a hosted application the count is stored, and outlives the
/// page, this object, a restart and a power cut. Any thread may use it.
/// </summary>
public sealed class PinLockout
{
    private readonly Lock _gate = new();

    /// <summary>Its own count, and the application's for each name that it has gone by. The worst one holds.</summary>
    private readonly HashSet<PinCount> _counts = [new()];
    private bool _isReset;

    /// <summary>
    /// What the count is stored under. By default that is the class of the page that shows the pad. Lockouts of one
    /// name share their count.
    /// </summary>
    public string? Name { get; init; }

    /// <summary>How many wrong PINs in a row bring the first wait. It starts as 3.</summary>
    public int Tries
    {
        get;
        init
        {
            if (value < 1)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(Tries),
                    $"A {nameof(PinLockout)} cannot allow {value} tries. Use 1 or more."
                );
            }

            field = value;
        }
    } = 3;

    /// <summary>The first wait, which each further wrong PIN doubles. It starts as 30 s.</summary>
    public TimeSpan FirstWait
    {
        get;
        init => field = Timeouts.Checked(value, nameof(PinLockout));
    } = TimeSpan.FromSeconds(30);

    /// <summary>Where the doubling stops, up to a day. It starts as an hour.</summary>
    public TimeSpan LongestWait
    {
        get;
        init => field = Timeouts.Checked(value, nameof(PinLockout));
    } = TimeSpan.FromHours(1);

    /// <summary>
    /// The tries that have begun since the last right PIN. Stored ones count once a pad has been shown.
    /// </summary>
    public int Failures
    {
        get
        {
            lock (_gate)
            {
                return _counts.Max(count => count.Failures);
            }
        }
    }

    /// <summary>How long the pads stay locked; zero if they are not.</summary>
    public TimeSpan Remaining
    {
        get
        {
            lock (_gate)
            {
                return _counts.Max(count => count.Remaining);
            }
        }
    }

    /// <summary>Forgets the failures and ends the wait, as a right PIN does.</summary>
    public void Reset()
    {
        lock (_gate)
        {
            _isReset = true;
            foreach (var count in _counts)
            {
                Clear(count);
            }
        }
    }

    /// <summary>Takes in the count that the screen's application keeps for a pad on a page.</summary>
    internal void Join(Screen screen, Page? page)
    {
        if (screen.Services?.GetService<PinCountStore>() is not { } store)
        {
            return;
        }

        var count = store.Open(Name ?? page?.GetType().ToString() ?? "screen", screen.Clock);
        lock (_gate)
        {
            var isNew = _counts.Add(count);
            if (isNew && _isReset)
            {
                Clear(count);
            }
        }
    }

    /// <summary>Counts a try as wrong until its check says otherwise.</summary>
    /// <returns>False if the pads are locked.</returns>
    internal bool BeginTry(Clock clock)
    {
        lock (_gate)
        {
            if (Remaining > TimeSpan.Zero)
            {
                return false;
            }

            _isReset = false;
            SetFailures(Math.Min(Failures, int.MaxValue - 1) + 1, clock);
            return true;
        }
    }

    /// <summary>
    /// Ends when the disk has the count. If it refuses, a power cut would bring the free tries back, so there are
    /// none. The PIN is still checked: whoever has to mend the disk may need it.
    /// </summary>
    internal async Task SaveAsync(Clock clock)
    {
        Task<bool>[] saves;
        lock (_gate)
        {
            saves = [.. _counts.Select(count => count.SaveAsync())];
        }

        var stored = await Task.WhenAll(saves);
        lock (_gate)
        {
            if (stored.Contains(false) && !_isReset && Failures < Tries)
            {
                SetFailures(Tries, clock);
            }
        }
    }

    private static void Clear(PinCount count)
    {
        count.Clear();

        // Not awaited: if a power cut comes first, a try too many stays counted.
        _ = count.SaveAsync();
    }

    private void SetFailures(int failures, Clock clock)
    {
        var wait = WaitAfter(failures);
        foreach (var count in _counts)
        {
            count.Set(failures, wait, clock);
        }
    }

    private TimeSpan WaitAfter(int failures)
    {
        if (failures < Tries)
        {
            return TimeSpan.Zero;
        }

        var doubled = FirstWait.Ticks * Math.Pow(2, failures - Tries);
        return TimeSpan.FromTicks((long)Math.Min(doubled, Math.Max(FirstWait.Ticks, LongestWait.Ticks)));
    }
}
