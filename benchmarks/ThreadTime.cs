using System.Runtime.InteropServices;

namespace Tft28.Ui.Benchmarks;

/// <summary>
/// The processor time of the calling thread, which other programs on a busy machine hardly change. Only Linux tells it
/// finely enough.
/// </summary>
internal static class ThreadTime
{
    private const int ThreadClock = 3;

    public static double Milliseconds =>
        OperatingSystem.IsLinux() && GetTime(ThreadClock, out var time) == 0
            ? (time.Seconds * 1e3) + (time.Nanoseconds / 1e6)
            : double.NaN;

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int GetTime(int clock, out TimeSpec time);

    private readonly record struct TimeSpec(nint Seconds, nint Nanoseconds);
}
