using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Lays its children in columns and rows. Those that are given no <see cref="Cell"/> fill the free ones, row by row.
/// </summary>
public sealed class Grid : Panel
{
    private const int MaxColumns = 64;
    private const int MaxRows = 4096;

    /// <summary>Weak, so that a removed child is not kept alive.</summary>
    private readonly ConditionalWeakTable<Widget, StrongBox<Cell>> _given = [];
    private readonly List<(Widget Child, Cell Cell)> _placed = [];

    /// <summary>For each row, a bit for each column that is taken.</summary>
    private readonly List<ulong> _taken = [];
    private readonly GridAxis _across = new(unlisted: Track.Star());
    private readonly GridAxis _down = new(unlisted: Track.Auto);

    /// <summary>Up to 64 columns. Any that a cell reaches beyond these are stars.</summary>
    public IReadOnlyList<Track> Columns
    {
        get;
        set => Set(ref field, Copy(value, field, MaxColumns), Affects.LayoutOnly);
    } = [];

    /// <summary>Up to 4,096 rows. Any beyond these are as high as their content.</summary>
    public IReadOnlyList<Track> Rows
    {
        get;
        set => Set(ref field, Copy(value, field, MaxRows), Affects.LayoutOnly);
    } = [];

    /// <summary>The space between columns and between rows; by default the theme's spacing.</summary>
    public int? Gap
    {
        get;
        set => Set(ref field, RequireLength(value), Affects.LayoutOnly);
    }

    /// <summary>Adds a child at a place of its own.</summary>
    public void Add(Widget child, Cell cell)
    {
        RequirePossible(cell);
        Add(child);
        Place(child, cell);
    }

    /// <summary>Moves a child to a cell. It keeps that if it is removed and added again.</summary>
    public void Place(Widget child, Cell cell)
    {
        RequirePossible(cell);
        if (child.Parent != this)
        {
            throw new InvalidOperationException($"Cannot place {child} in {this}: add it first.");
        }

        Invalidate(Affects.LayoutOnly);
        _given.AddOrUpdate(child, new(cell));
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Columns.Count).Add(Rows.Count).Add(Gap);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var inner = limits.Deflate(ActualPadding) with { MinWidth = 0, MinHeight = 0 };
        var columns = AssignCells();
        var gap = Theme.Px(Gap) ?? Theme.Spacing;
        _across.Reset(Columns, columns, gap, Theme);
        _down.Reset(Rows, _taken.Count, gap, Theme);

        // Each child is measured once: first those that decide a column's width, and then the others in the room that
        // they get.
        var forAutos = inner with { MaxWidth = _across.RoomForAutos(inner.MaxWidth, Theme.TouchTarget) };
        _down.Divide(0);
        MeasureInAutoColumns(forAutos, spanning: false);
        MeasureInAutoColumns(forAutos, spanning: true);

        _across.Divide(inner.MaxWidth);
        var isTight = limits.MinWidth == limits.MaxWidth;
        MeasureInColumns(inner, isTight, inStarRows: false);
        RequireHeights(inStarRows: false);
        _down.Divide(inner.MaxHeight);
        MeasureInColumns(inner, isTight, inStarRows: true);
        RequireHeights(inStarRows: true);
        return ActualPadding.Inflate(new Size(_across.Needed, _down.Needed));
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var box = ActualPadding.Deflate(LocalBounds);
        _across.Divide(box.Width);
        _down.Divide(box.Height);
        foreach (var (child, cell) in _placed)
        {
            var across = _across.RangeOf(cell.Column, cell.ColumnSpan);
            var down = _down.RangeOf(cell.Row, cell.RowSpan);
            ArrangeChild(child, new Rect(box.X + across.Start, box.Y + down.Start, across.Length, down.Length));
        }
    }

    private Constraints WithinFixedRows(Constraints limits, Cell cell) =>
        _down.HasStar(cell.Row, cell.RowSpan) || _down.HasAuto(cell.Row, cell.RowSpan)
            ? limits
            : limits with
            {
                MaxHeight = _down.RangeOf(cell.Row, cell.RowSpan).Length,
            };

    private void MeasureInAutoColumns(Constraints limits, bool spanning)
    {
        foreach (var (child, cell) in _placed)
        {
            var isSpanning = cell.ColumnSpan > 1;
            if (isSpanning == spanning && _across.FollowsContent(cell.Column, cell.ColumnSpan))
            {
                var size = MeasureChild(child, WithinFixedRows(limits, cell));
                _across.Require(cell.Column, cell.ColumnSpan, size.Width);
            }
        }
    }

    private void MeasureInColumns(Constraints inner, bool isTight, bool inStarRows)
    {
        foreach (var (child, cell) in _placed)
        {
            if (
                !_across.FollowsContent(cell.Column, cell.ColumnSpan)
                && _down.HasStar(cell.Row, cell.RowSpan) == inStarRows
            )
            {
                var width = _across.RangeOf(cell.Column, cell.ColumnSpan).Length;
                var room =
                    inStarRows && inner.MaxHeight < Constraints.Unbounded
                        ? inner with
                        {
                            MaxHeight = _down.RangeOf(cell.Row, cell.RowSpan).Length,
                        }
                        : WithinFixedRows(inner, cell);
                var size = MeasureChild(child, room with { MinWidth = isTight ? width : 0, MaxWidth = width });
                _across.Require(cell.Column, cell.ColumnSpan, size.Width);
            }
        }
    }

    /// <summary>Spans come last, so that they add only what the single rows do not give them already.</summary>
    private void RequireHeights(bool inStarRows)
    {
        RequireHeights(inStarRows, spanning: false);
        RequireHeights(inStarRows, spanning: true);
    }

    private void RequireHeights(bool inStarRows, bool spanning)
    {
        foreach (var (child, cell) in _placed)
        {
            var isSpanning = cell.RowSpan > 1;
            if (isSpanning == spanning && _down.HasStar(cell.Row, cell.RowSpan) == inStarRows)
            {
                _down.Require(cell.Row, cell.RowSpan, child.DesiredSize.Height);
            }
        }
    }

    /// <summary>An equal list gives the old one back, so that it marks nothing.</summary>
    private IReadOnlyList<Track> Copy(
        IReadOnlyList<Track> tracks,
        IReadOnlyList<Track> old,
        int maxCount,
        [CallerMemberName] string property = ""
    )
    {
        if (tracks.Count > maxCount)
        {
            throw new ArgumentOutOfRangeException(
                property,
                $"{this} cannot have {tracks.Count} tracks in {property}; {maxCount} is the limit."
            );
        }

        return tracks.SequenceEqual(old) ? old : [.. tracks];
    }

    private void RequirePossible(Cell cell)
    {
        if (
            cell is not { Column: >= 0, Row: >= 0, ColumnSpan: > 0, RowSpan: > 0 }
            || cell.ColumnSpan > MaxColumns - cell.Column
            || cell.RowSpan > MaxRows - cell.Row
        )
        {
            throw new ArgumentOutOfRangeException(
                nameof(cell),
                $"{this} has no {cell}. "
                    + $"Count from 0, span 1 or more, and stay within {MaxColumns} columns and {MaxRows} rows."
            );
        }
    }

    /// <summary>A hidden child keeps its cell, so that the others do not jump.</summary>
    /// <returns>The number of columns.</returns>
    private int AssignCells()
    {
        _placed.Clear();
        _taken.Clear();
        var columns = Math.Max(1, Columns.Count);
        foreach (var child in Children)
        {
            if (_given.TryGetValue(child, out var given))
            {
                Occupy(child, given.Value);
                columns = Math.Max(columns, given.Value.Column + given.Value.ColumnSpan);
            }
        }

        var next = 0;
        foreach (var child in Children)
        {
            if (!_given.TryGetValue(child, out _))
            {
                while (next / columns < _taken.Count && ((_taken[next / columns] >> (next % columns)) & 1) != 0)
                {
                    next++;
                }

                Occupy(child, new Cell(next % columns, next / columns));
            }
        }

        return columns;
    }

    private void Occupy(Widget child, Cell cell)
    {
        RequirePossible(cell);
        _placed.Add((child, cell));
        while (_taken.Count < cell.Row + cell.RowSpan)
        {
            _taken.Add(0);
        }

        for (var row = cell.Row; row < cell.Row + cell.RowSpan; row++)
        {
            _taken[row] |= ulong.MaxValue >> (64 - cell.ColumnSpan) << cell.Column;
        }
    }
}
