using System.Runtime.ExceptionServices;
using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Linux;

/// <summary>A file on a drive, as a program sees it. Disposing of it leaves the file open for its owner.</summary>
internal sealed class DriveStream(
    IOpenVolume volume,
    SafeFileHandle file,
    FileAccess access,
    DriveCalls calls,
    CancellationToken token
) : Stream
{
    /// <summary>Otherwise the kernel's cache takes it all, and the progress means nothing.</summary>
    private const int FlushEveryBytes = 1024 * 1024;

    private long _unflushedBytes;
    private ExceptionDispatchInfo? _failure;

    public override bool CanRead => access == FileAccess.Read;

    public override bool CanWrite => access == FileAccess.Write;

    public override bool CanSeek => true;

    public override long Length => DriveCalls.Run(access, () => RandomAccess.GetLength(file));

    public override long Position { get; set; }

    /// <summary>A writer may have swallowed the error, and its file must not pass for whole.</summary>
    public void ThrowIfWriteFailed() => _failure?.Throw();

    public override int Read(byte[] buffer, int offset, int count) =>
        DriveCalls.Run(access, () => ReadNow(buffer.AsSpan(offset, count)));

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return await calls.RunAsync(access, () => ReadNow(buffer.Span));
    }

    public override void Write(byte[] buffer, int offset, int count) => WriteNow(buffer.AsMemory(offset, count));

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override async ValueTask WriteAsync(
        ReadOnlyMemory<byte> buffer,
        CancellationToken cancellationToken = default
    )
    {
        cancellationToken.ThrowIfCancellationRequested();
        await calls.RunAsync(access, () => WriteNow(buffer));
    }

    public override void Flush() { }

    public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public override long Seek(long offset, SeekOrigin origin)
    {
        var position = origin switch
        {
            SeekOrigin.Begin => offset,
            SeekOrigin.Current => Position + offset,
            _ => Length + offset,
        };
        Position = position >= 0 ? position : throw new IOException("That position lies before the file's start.");
        return position;
    }

    public override void SetLength(long value) =>
        throw new NotSupportedException("A file on a drive gets its length from what is written to it.");

    private int ReadNow(Span<byte> buffer)
    {
        token.ThrowIfCancellationRequested();
        var count = RandomAccess.Read(file, buffer, Position);
        Position += count;
        return count;
    }

    private void WriteNow(ReadOnlyMemory<byte> bytes)
    {
        token.ThrowIfCancellationRequested();
        ThrowIfWriteFailed();
        try
        {
            Position += DriveCalls.Run(access, () => Send(bytes.Span));
        }
        catch (DriveException error)
        {
            _failure = ExceptionDispatchInfo.Capture(error);
            throw;
        }
    }

    private int Send(ReadOnlySpan<byte> bytes)
    {
        volume.Write(file, bytes, Position);
        _unflushedBytes += bytes.Length;
        if (_unflushedBytes >= FlushEveryBytes)
        {
            _unflushedBytes = 0;
            volume.Flush(file);
        }

        return bytes.Length;
    }
}
