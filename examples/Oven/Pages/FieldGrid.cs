namespace Oven;

/// <summary>Lays set-points out in one column, or in two on a wide screen, so that a page need not scroll.</summary>
internal sealed class FieldGrid : Widget
{
    public const int FieldHeight = 60;

    private const int TwoColumnWidth = 280;

    private readonly Grid _grid = new() { Gap = 6 };

    public FieldGrid(params SetPoint[] fields)
    {
        foreach (var field in fields)
        {
            field.Height = FieldHeight;
            _grid.Add(field);
        }

        ChildWidgets.Add(_grid);
    }

    protected override Size Measure(Constraints limits)
    {
        var isWide = limits.MaxWidth >= Theme.Px(TwoColumnWidth);
        _grid.Columns = isWide ? [Track.Star(), Track.Star()] : [Track.Star()];
        return base.Measure(limits);
    }
}
