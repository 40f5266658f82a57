namespace Tft28.Ui.Testing;

/// <summary>
/// The pictures that one snapshot has in all variants, as one: a theme in each column, and the rest in rows.
/// </summary>
internal sealed class ContactSheet(SnapshotFile file, List<ScreenVariant[]> rows)
{
    private const int Gutter = 4;
    private const uint Grey = 0xFF808080;

    private readonly Dictionary<ScreenVariant, Snapshot> _pictures = [];
    private readonly Dictionary<ScreenVariant, List<MaskedArea>> _masks = [];

    /// <returns>False if the variant has a picture already.</returns>
    public bool TryAdd(ScreenVariant variant, Snapshot picture, List<MaskedArea> masks) =>
        _pictures.TryAdd(variant, picture) && _masks.TryAdd(variant, masks);

    public bool Has(ScreenVariant variant) => _pictures.ContainsKey(variant);

    /// <returns>
    /// Null, or the failure with the variants whose pictures differ. Those are none if the sheets cannot be compared.
    /// </returns>
    public (UiTestException Error, List<ScreenVariant> Variants)? Match()
    {
        var cells = Cells();
        var size = new Size(cells.Max(cell => cell.Box.Right), cells.Max(cell => cell.Box.Bottom));
        if (Math.Max(size.Width, size.Height) > SnapshotFormat.MaxSide)
        {
            return (
                new(
                    $"A sheet of {cells.Count} pictures would be {size}, and a snapshot's longest side is {SnapshotFormat.MaxSide}. Split the variants among several calls."
                ),
                []
            );
        }

        var pixels = new uint[size.Width * size.Height];
        Array.Fill(pixels, Grey);
        foreach (var (variant, box) in cells)
        {
            for (var y = 0; y < box.Height; y++)
            {
                _pictures[variant]
                    .Pixels.Slice(y * box.Width, box.Width)
                    .CopyTo(pixels.AsSpan(((box.Y + y) * size.Width) + box.X));
            }
        }

        var sheet = new Snapshot(size, pixels);
        var masks = cells
            .SelectMany(cell =>
                _masks[cell.Variant].Select(mask => mask with { Area = mask.Area.Offset(cell.Box.Origin) })
            )
            .ToList();
        try
        {
            file.Match(sheet, masks);
            return null;
        }
        catch (UiTestException error)
        {
            return (
                error,
                file.Load().Picture is { } accepted
                && accepted.Size == size
                && Hatching.IgnoreMasked(sheet, masks, accepted) is var counted
                    ? [.. cells.Where(cell => Differ(counted, accepted, cell.Box)).Select(cell => cell.Variant)]
                    : []
            );
        }
    }

    private static bool Differ(Snapshot one, Snapshot other, Rect box) =>
        Enumerable
            .Range(box.Y, box.Height)
            .Select(y => (y * one.Size.Width) + box.X)
            .Any(start => !one.Pixels.Slice(start, box.Width).SequenceEqual(other.Pixels.Slice(start, box.Width)));

    private List<(ScreenVariant Variant, Rect Box)> Cells()
    {
        var cells = new List<(ScreenVariant, Rect)>();
        var pitch = _pictures.Values.Max(picture => picture.Size.Width) + Gutter;
        var top = 0;
        foreach (var row in rows.Where(row => row.Any(Has)))
        {
            cells.AddRange(
                row.Index()
                    .Where(cell => Has(cell.Item))
                    .Select(cell =>
                        (cell.Item, new Rect(_pictures[cell.Item].Size).Offset(new(cell.Index * pitch, top)))
                    )
            );
            top += row.Where(Has).Max(variant => _pictures[variant].Size.Height) + Gutter;
        }

        return cells;
    }
}
