using System.Diagnostics.CodeAnalysis;

namespace Tft28.Ui;

/// <summary>What a mask was made from, such as a font or an icon, and at which size.</summary>
internal readonly record struct MaskKey(object? Source, long Variant);

/// <summary>Keeps coverage masks, up to about a megabyte of them.</summary>
internal sealed class MaskCache
{
    private const int MaxBytes = 1 << 20;
    private const int BytesPerEntry = 96;

    private readonly Dictionary<MaskKey, CoverageMask> _masks = [];

    public long Bytes { get; private set; }

    public bool TryGet(MaskKey key, [NotNullWhen(true)] out CoverageMask? mask) => _masks.TryGetValue(key, out mask);

    /// <returns>The mask that was added.</returns>
    public CoverageMask Add(MaskKey key, CoverageMask mask)
    {
        // Starting afresh is crude but cannot leak, and a screen's shapes are drawn again within a frame or two.
        if (Bytes > MaxBytes)
        {
            Clear();
        }

        Bytes += mask.Bounds.Area + BytesPerEntry;
        _masks[key] = mask;
        return mask;
    }

    public void Clear()
    {
        _masks.Clear();
        Bytes = 0;
    }
}
