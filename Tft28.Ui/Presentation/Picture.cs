using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// A whole screen at the display's depth: 16 bits a pixel for RGB565, else 32. Rows are padded to whole blocks.
/// </summary>
internal sealed class Picture
{
    private readonly PixelFormat _format;
    private readonly int _stride;
    private readonly AlignedPixels<byte> _bytes;

    public Picture(Size size, PixelFormat format)
    {
        Size = size;
        _format = format;
        _stride = (size.Width + PixelKernels.Block - 1) / PixelKernels.Block * PixelKernels.Block;
        _bytes = new((_stride * size.Height * (format == PixelFormat.Rgb565 ? 2 : 4)) + PixelKernels.Slack);
    }

    public Size Size { get; }

    public int WireBytesPerPixel => _format.BytesPerPixel();

    public void Pack(Surface surface, Rect area)
    {
        // Whole rows follow each other in both, and so are one long row.
        area = area.Width == _stride ? area with { Width = area.Width * area.Height, Height = 1 } : area;
        for (var y = area.Y; y < area.Bottom; y++)
        {
            var source = surface.Row(area.X, y, area.Width);
            if (_format == PixelFormat.Rgb565)
            {
                PixelKernels.PackRgb565(source, Row<ushort>(area.X, y, area.Width));
            }
            else
            {
                PixelKernels.PackMasked(
                    source,
                    Row<uint>(area.X, y, area.Width),
                    _format == PixelFormat.Rgb666 ? 0xFCFCFCu : 0xFFFFFFu
                );
            }
        }
    }

    /// <summary>
    /// Takes over an area of a newer picture, and notes which pixels that changed, or at least so many of them as are
    /// enough.
    /// </summary>
    public void Sync(Picture latest, Rect area, ChangeMask changed, long enough = long.MaxValue)
    {
        if (_format == PixelFormat.Rgb565)
        {
            Sync<ushort>(latest, area, changed, enough);
        }
        else
        {
            Sync<uint>(latest, area, changed, enough);
        }
    }

    /// <summary>
    /// Notes which pixels of a newer picture differ from this one once its lines have moved. Neither picture changes.
    /// </summary>
    public void Compare(Picture latest, ReadOnlySpan<LineRun> runs, bool areColumns, ChangeMask changed)
    {
        if (_format == PixelFormat.Rgb565)
        {
            Compare<ushort>(latest, runs, areColumns, changed);
        }
        else
        {
            Compare<uint>(latest, runs, areColumns, changed);
        }
    }

    /// <summary>
    /// Copies a window's pixels to <paramref name="buffer"/> as the display takes them. The buffer needs
    /// <see cref="PixelKernels.Slack"/> bytes to spare.
    /// </summary>
    public ReadOnlySpan<byte> Read(Rect window, Span<byte> buffer)
    {
        if (_format == PixelFormat.Rgb565)
        {
            PixelKernels.Gather(
                _bytes.Span[(2 * ((window.Y * _stride) + window.X))..],
                2 * _stride,
                2 * window.Width,
                window.Height,
                buffer
            );
            return buffer[..(2 * (int)window.Area)];
        }

        var next = 0;
        for (var y = window.Y; y < window.Bottom; y++)
        {
            foreach (var pixel in Row<uint>(window.X, y, window.Width))
            {
                buffer[next] = (byte)(pixel >> 16);
                buffer[next + 1] = (byte)(pixel >> 8);
                buffer[next + 2] = (byte)pixel;
                next += 3;
            }
        }

        return buffer[..next];
    }

    /// <summary>Most rows have not changed, and finding that out is much quicker than finding where.</summary>
    private static bool Differ<T>(ReadOnlySpan<T> first, ReadOnlySpan<T> second)
        where T : struct => !MemoryMarshal.AsBytes(first).SequenceEqual(MemoryMarshal.AsBytes(second));

    private void Sync<T>(Picture latest, Rect area, ChangeMask changed, long enough)
        where T : struct
    {
        // Widening the area to whole blocks is safe: both pictures are valid everywhere.
        var first = area.X / PixelKernels.Block;
        var blocks = ((area.Right - 1) / PixelKernels.Block) - first + 1;
        var x = first * PixelKernels.Block;
        var length = blocks * PixelKernels.Block;
        for (var y = area.Y; y < area.Bottom; y++)
        {
            var from = latest.Row<T>(x, y, length);
            var to = Row<T>(x, y, length);
            if (enough < 0)
            {
                from.CopyTo(to);
            }
            else if (Differ<T>(from, to))
            {
                var before = enough == long.MaxValue ? 0 : BitRow.Count(changed.Row(y));
                PixelKernels.Sync(from, to, changed.BlocksOf(y).Slice(first, blocks), Vector256.IsHardwareAccelerated);
                enough -= enough == long.MaxValue ? 0 : BitRow.Count(changed.Row(y)) - before;
            }
        }
    }

    private void Compare<T>(Picture latest, ReadOnlySpan<LineRun> runs, bool areColumns, ChangeMask changed)
        where T : unmanaged
    {
        Span<T> moved = stackalloc T[areColumns ? _stride : 0];
        foreach (var rows in areColumns ? [new LineRun(0, 0, Size.Height)] : runs)
        {
            for (var i = 0; i < rows.Count; i++)
            {
                var old = Row<T>(0, rows.From + i, _stride);
                foreach (var columns in areColumns ? runs : [])
                {
                    old.Slice(columns.From, columns.Count).CopyTo(moved[columns.To..]);
                }

                var wanted = latest.Row<T>(0, rows.To + i, _stride);
                if (Differ<T>(wanted, areColumns ? moved : old))
                {
                    PixelKernels.Compare<T>(
                        wanted,
                        areColumns ? moved : old,
                        changed.BlocksOf(rows.To + i)[..(_stride / PixelKernels.Block)],
                        Vector256.IsHardwareAccelerated
                    );
                }
            }
        }
    }

    private Span<T> Row<T>(int x, int y, int length)
        where T : struct => MemoryMarshal.Cast<byte, T>(_bytes.Span).Slice((y * _stride) + x, length);
}
