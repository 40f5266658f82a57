using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Counts how often each kind of thing has come lately, in bounded memory. Any thread may use it.</summary>
internal sealed class RepeatCounter(Clock clock)
{
    private const int MaxKinds = 256;

    /// <summary>A kind that has stayed away this long is news again.</summary>
    private static readonly TimeSpan Forgotten = TimeSpan.FromMinutes(1);

    private readonly Dictionary<int, (long Count, TimeSpan LastAt)> _seen = [];

    /// <summary>
    /// An exception's type and where it was thrown. The callers do not count: the JIT may inline them at any time.
    /// </summary>
    public static int KindOf(Exception error) => HashCode.Combine(error.GetType(), error.StackTrace?.Split('\n')[0]);

    public long Count(int kind)
    {
        lock (_seen)
        {
            var count =
                _seen.TryGetValue(kind, out var seen) && clock.Now - seen.LastAt < Forgotten ? seen.Count + 1 : 1;
            if (_seen.Count == MaxKinds && count == 1)
            {
                _seen.Clear();
            }

            _seen[kind] = (count, clock.Now);
            return count;
        }
    }
}
