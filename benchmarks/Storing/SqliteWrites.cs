using System.Runtime.InteropServices;

namespace Tft28.Ui.Benchmarks;

/// <summary>
/// Stands between this process's SQLite and the disk, by the hook that SQLite has for tests. It counts, and can stall.
/// </summary>
internal sealed class SqliteWrites : IDisposable
{
    private const string CallName = "pwrite";
    private const int LogHeaderBytes = 32;
    private const int FrameHeaderBytes = 24;

    private readonly ManualResetEventSlim _isRunning = new(true);
    private readonly nint _vfs = FindVfs(0);
    private readonly SetSystemCall _set;
    private readonly WriteCall _hook;
    private int _stalledWrites;

    public SqliteWrites()
    {
        // In sqlite3_vfs, three ints are followed by pointers, of which xSetSystemCall is the seventeenth.
        var firstPointer = IntPtr.Size == 8 ? 16 : 12;
        var set = Marshal.ReadIntPtr(_vfs, firstPointer + (16 * IntPtr.Size));
        _set = Marshal.GetDelegateForFunctionPointer<SetSystemCall>(set);
        _hook = OnWrite;
        if (_set(_vfs, CallName, Marshal.GetFunctionPointerForDelegate(_hook)) != 0)
        {
            throw new NotSupportedException($"This SQLite does not write with {CallName}.");
        }
    }

    [UnmanagedFunctionPointer(CallingConvention.Cdecl, CharSet = CharSet.Ansi, BestFitMapping = false)]
    private delegate int SetSystemCall(nint vfs, string name, nint call);

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    private delegate nint WriteCall(int file, nint data, nint count, long offset);

    /// <summary>SQLite has no hook for a sync, so they are told from what it writes to its log.</summary>
    public long Syncs { get; private set; }

    /// <summary>How many writes have had to wait.</summary>
    public int StalledWrites => Volatile.Read(ref _stalledWrites);

    public void Stall() => _isRunning.Reset();

    public void Resume() => _isRunning.Set();

    public void Dispose()
    {
        Resume();
        _set(_vfs, CallName, 0);
        GC.KeepAlive(_hook);
    }

    [DllImport("e_sqlite3", EntryPoint = "sqlite3_vfs_find")]
    private static extern nint FindVfs(nint name);

    [DllImport("libc", EntryPoint = "pwrite64")]
    private static extern nint Write(int file, nint data, nint count, long offset);

    private nint OnWrite(int file, nint data, nint count, long offset)
    {
        if (!_isRunning.IsSet)
        {
            Interlocked.Increment(ref _stalledWrites);
            _isRunning.Wait();
        }

        // Only a commit's frame has the database's size. A new header follows a checkpoint, which syncs both files.
        var isCommit = count == FrameHeaderBytes && Marshal.ReadInt32(data, 4) != 0;
        Syncs += isCommit ? 1 : 0;
        Syncs += count == LogHeaderBytes ? 3 : 0;
        return Write(file, data, count, offset);
    }
}
