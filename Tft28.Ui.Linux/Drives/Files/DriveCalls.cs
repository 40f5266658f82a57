namespace Tft28.Ui.Linux;

/// <summary>Makes the calls that wait for a drive, and sorts their errors.</summary>
/// <param name="isInline">Whether they are made on the caller's thread, which makes a test repeatable.</param>
internal sealed class DriveCalls(bool isInline)
{
    /// <summary>On Linux, the <c>HResult</c> of an <see cref="IOException"/> is the C library's error number.</summary>
    private const int NoSpace = 28;
    private const int ReadOnlyFileSystem = 30;

    public static T Run<T>(FileAccess access, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception error) when (FaultOf(error, access) is { } fault)
        {
            throw new DriveException(fault, error);
        }
    }

    /// <summary>On a thread of its own, since a pool thread that waited for a stick would delay the timers.</summary>
    public async Task<T> RunAsync<T>(FileAccess access, Func<T> call)
    {
        const TaskCreationOptions Options =
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously;
        return isInline
            ? Run(access, call)
            : await Task.Factory.StartNew(() => Run(access, call), default, Options, TaskScheduler.Default);
    }

    public Task RunAsync(FileAccess access, Action call) => RunAsync(access, () =>
        {
            call();
            return true;
        });

    private static DriveFault? FaultOf(Exception error, FileAccess access) =>
        error switch
        {
            DriveException => null,
            IOException { HResult: NoSpace } => DriveFault.Full,
            IOException { HResult: ReadOnlyFileSystem } => DriveFault.ReadOnly,
            UnauthorizedAccessException when access == FileAccess.Write => DriveFault.ReadOnly,
            UnauthorizedAccessException or PathTooLongException => DriveFault.CannotOpen,
            FileNotFoundException or DirectoryNotFoundException when access == FileAccess.Read => DriveFault.CannotOpen,
            IOException => DriveFault.Failed,

            // This is what .NET makes of EFBIG.
            ArgumentOutOfRangeException when access == FileAccess.Write => DriveFault.FileTooLarge,
            _ => null,
        };
}
