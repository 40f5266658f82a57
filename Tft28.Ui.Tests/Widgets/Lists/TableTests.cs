using System.Globalization;

namespace Tft28.Ui.Tests.Widgets;

public class TableTests
{
    private readonly Table<int> _table = new()
    {
        Columns = [new("Name", i => $"R{i}"), new("Ohms", i => i == 1 ? null : i * 1.5, "F1") { Width = 80 }],
        Items = [.. Enumerable.Range(0, 100_000)],
    };

    [Theory]
    [InlineData(FlowDirection.LeftToRight)]
    [InlineData(FlowDirection.RightToLeft)]
    public void The_header_stays_over_its_cells_while_the_rows_scroll(FlowDirection direction)
    {
        _table.Direction = direction;
        using var ui = UiHarness.Show(
            _table,
            new() { Culture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } } }
        );
        var header = ui.Find("Ohms").ScreenBounds;

        ui.Drag(new(100, 300), new(100, 100));

        var cell = ui.Find("10,5").ScreenBounds;
        Assert.InRange(_table.Offset, 195, 205);
        Assert.Equal(header, ui.Find("Ohms").ScreenBounds);
        Assert.Equal((direction == FlowDirection.RightToLeft ? 8 : 152, header.X, 80), (header.X, cell.X, cell.Width));
        Assert.InRange(ui.FindAll<Label>().Count, 10, 24);
    }

    [Fact]
    public void A_row_is_clicked_by_finger_knob_and_keys()
    {
        List<int> clicks = [];
        _table.ItemClicked += (_, click) => clicks.Add(click.Item);
        using var ui = UiHarness.Show(_table);

        ui.Turn(11);
        ui.PressKey();
        ui.PressKey(Key.Up);
        ui.PressKey();
        ui.Tap("R7");

        Assert.Equal([10, 9, 7], clicks);
    }

    [Fact]
    public void Bad_columns_are_refused_where_they_are_made()
    {
        Assert.Throws<FormatException>(() => new TableColumn<int>("n", i => i, "Q"));
        Assert.Throws<ArgumentOutOfRangeException>(() => new TableColumn<int>("n", i => i) { Width = -1 });
        Assert.Throws<ArgumentException>(() => _table.Columns = [null]);
        Assert.Throws<ArgumentException>(() => _table.Columns = [.. Enumerable.Repeat(_table.Columns[0], 17)]);
        Assert.Equal(2, _table.Columns.Count);
    }
}
