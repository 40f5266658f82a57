using System.Collections.Concurrent;
using System.Reflection;

namespace Tft28.Ui.LinuxChecks;

/// <summary>Hands out the suites so that no long one is left for the end, and no core stands idle.</summary>
internal sealed class Schedule
{
    /// <summary>The longest come first. The others take under 40 s each, and follow by name.</summary>
    private static readonly Type[] Long =
    [
        typeof(TutorialChecks),
        typeof(TimeAndPowerChecks),
        typeof(WifiChecks),
        typeof(SystemPageChecks),
        typeof(PowerCutChecks),
        typeof(DriveChecks),
        typeof(EthernetChecks),
        typeof(DoctorChecks),
        typeof(DiskFaultChecks),
    ];

    /// <summary>They spend much of their time on the services' time limits, and so need no core of their own.</summary>
    private static readonly Type[] Waiting =
    [
        typeof(TimeAndPowerChecks),
        typeof(WifiChecks),
        typeof(SystemPageChecks),
        typeof(EthernetChecks),
    ];

    private readonly ConcurrentQueue<MethodInfo[]> _busy = [];
    private readonly ConcurrentQueue<MethodInfo[]> _waiting = [];

    /// <param name="suites">The checks to run, of each suite.</param>
    public Schedule(IEnumerable<MethodInfo[]> suites)
    {
        var ordered = suites.OrderBy(RankOf).ThenBy(checks => SuiteOf(checks).Name, StringComparer.Ordinal);
        foreach (var checks in ordered)
        {
            var queue = Waiting.Contains(SuiteOf(checks)) ? _waiting : _busy;
            queue.Enqueue(checks);
        }
    }

    public bool IsEmpty => _busy.IsEmpty && _waiting.IsEmpty;

    /// <summary>The next suite for a worker that has a core, or null.</summary>
    public MethodInfo[]? TakeAny() => _busy.TryDequeue(out var checks) ? checks : TakeWaiting();

    /// <summary>The next suite for the worker that has none, or null.</summary>
    public MethodInfo[]? TakeWaiting() => _waiting.TryDequeue(out var checks) ? checks : null;

    private static Type SuiteOf(MethodInfo[] checks) => checks[0].DeclaringType!;

    private static int RankOf(MethodInfo[] checks)
    {
        var index = Array.IndexOf(Long, SuiteOf(checks));
        return index < 0 ? Long.Length : index;
    }
}
