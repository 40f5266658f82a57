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

    public void Add(ScreenVariant variant, Snapshot picture, List<MaskedArea> masks)
    {
        _pictures.Add(variant, picture);
        _masks.Add(variant, masks);
    }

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
            var message =
                $"A sheet of {cells.Count} pictures would be {size}, "
                + $"and a snapshot's longest side is {SnapshotFormat.MaxSide}. Split the variants among several calls.";
            return (new UiTestException(message), []);
        }

        var sheet = Compose(cells, size);
        var masks = cells.SelectMany(MasksOnSheet).ToList();
        try
        {
            file.Match(sheet, masks);
            return null;
        }
        catch (UiTestException error)
        {
            return (error, DifferingVariants(sheet, cells, masks));
        }
    }

    private static bool Differ(Snapshot one, Snapshot other, Rect box) =>
        Enumerable
            .Range(box.Y, box.Height)
            .Select(y => (y * one.Size.Width) + box.X)
            .Any(start => !one.Pixels.Slice(start, box.Width).SequenceEqual(other.Pixels.Slice(start, box.Width)));

    private List<Cell> Cells()
    {
        List<Cell> cells = [];
        var columnWidth = _pictures.Values.Max(picture => picture.Size.Width) + Gutter;
        var top = 0;
        foreach (var row in rows.Where(row => row.Any(Has)))
        {
            foreach (var (column, variant) in row.Index())
            {
                if (_pictures.TryGetValue(variant, out var picture))
                {
                    var box = new Rect(picture.Size).Offset(new(column * columnWidth, top));
                    cells.Add(new Cell(variant, box));
                }
            }

            top += row.Where(Has).Max(variant => _pictures[variant].Size.Height) + Gutter;
        }

        return cells;
    }

    private Snapshot Compose(List<Cell> cells, Size size)
    {
        var pixels = new uint[size.Width * size.Height];
        Array.Fill(pixels, Grey);
        foreach (var (variant, box) in cells)
        {
            for (var y = 0; y < box.Height; y++)
            {
                var row = _pictures[variant].Pixels.Slice(y * box.Width, box.Width);
                row.CopyTo(pixels.AsSpan(((box.Y + y) * size.Width) + box.X));
            }
        }

        return new Snapshot(size, pixels);
    }

    private IEnumerable<MaskedArea> MasksOnSheet(Cell cell) =>
        _masks[cell.Variant].Select(mask => mask with { Area = mask.Area.Offset(cell.Box.Origin) });

    private List<ScreenVariant> DifferingVariants(Snapshot sheet, List<Cell> cells, List<MaskedArea> masks)
    {
        var accepted = file.Load().Picture;
        if (accepted is null || accepted.Size != sheet.Size)
        {
            return [];
        }

        var compared = Hatching.IgnoreMasked(sheet, masks, accepted);
        return [.. cells.Where(cell => Differ(compared, accepted, cell.Box)).Select(cell => cell.Variant)];
    }

    private readonly record struct Cell(ScreenVariant Variant, Rect Box);
}
