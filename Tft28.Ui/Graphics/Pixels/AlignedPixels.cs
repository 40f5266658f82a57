using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tft28.Ui;

/// <summary>
/// Pinned memory that starts on a cache line. An array starts anywhere, and every other vector would then straddle two
/// lines.
/// </summary>
internal readonly struct AlignedPixels<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly T[] _array;
    private readonly int _start;
    private readonly int _length;

    public AlignedPixels(int length)
    {
        _array = GC.AllocateArray<T>(length + CacheLine, pinned: true);
        _length = length;
        _start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(_array, 0) & (CacheLine - 1)) / Unsafe.SizeOf<T>();
    }

    public Span<T> Span => _array.AsSpan(_start, _length);

    public nint Address => Marshal.UnsafeAddrOfPinnedArrayElement(_array, _start);
}
