using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Tft28.Ui.Tests.Programs;

/// <summary>What the whole process holds once all its garbage is gone. Memory is in bytes.</summary>
internal readonly record struct ProcessUse(long Managed, long Native, int Handles, int Threads)
{
    /// <summary>Null without glibc 2.33 or later.</summary>
    private static readonly ReadHeap MallInfo =
        NativeLibrary.TryLoad("libc.so.6", out var libc)
        && NativeLibrary.TryGetExport(libc, "mallinfo2", out var export)
            ? Marshal.GetDelegateForFunctionPointer<ReadHeap>(export)
            : null;

    private delegate HeapFigures ReadHeap();

    /// <summary>
    /// Whether <see cref="Native"/> is malloc's own count. If not, it is private memory less the collector's, which
    /// moves by megabytes.
    /// </summary>
    public static bool IsNativeExact => MallInfo is not null;

    public static ProcessUse Measure()
    {
        var managed = GC.GetTotalMemory(forceFullCollection: true);
        using var process = Process.GetCurrentProcess();
        var native = MallInfo?.Invoke().InUse
            ?? (process.PrivateMemorySize64 - GC.GetGCMemoryInfo().TotalCommittedBytes);
        return new(managed, native, process.HandleCount, process.Threads.Count);
    }

    public override string ToString() =>
        $"managed {Managed / 1024} KB, native {Native / 1024} KB, {Handles} handles, {Threads} threads";

    /// <summary>glibc's <c>struct mallinfo2</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct HeapFigures
    {
        public nint Arena;
        public nint FreeChunks;
        public nint FastChunks;
        public nint MappedChunks;
        public nint MappedBytes;
        public nint Unused;
        public nint FastBytes;
        public nint AllocatedBytes;
        public nint FreeBytes;
        public nint TopBytes;

        public readonly long InUse => AllocatedBytes + MappedBytes;
    }
}
