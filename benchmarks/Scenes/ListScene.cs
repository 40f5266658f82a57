using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>
/// A list that scrolls by 4 pixels a frame through 200 rows, and turns round at their ends. A longer one repeats those
/// rows and scrolls in its middle, so that it shows the same pictures.
/// </summary>
internal sealed class ListScene : Scene
{
    public const int Rows = 200;
    public const int RowHeight = 40;
    public const int Step = 4;
    public const int Range = (Rows * RowHeight) - (320 - 32);

    private readonly ListView<Item> _list;
    private readonly long _start;

    public ListScene(int count)
    {
        Item[] distinct = [.. Enumerable.Range(0, Rows).Select(i => new Item($"Item {i}", i * 7))];
        _list = new ListView<Item>
        {
            Items = [.. Enumerable.Range(0, count).Select(i => distinct[i % Rows])],
            RowHeight = RowHeight,
            ShowsIndicator = false,
            ShowsDividers = true,
            Grow = 1,
        };
        _list.WithRows(() => new ItemRow(), (row, item) => row.Show(item));
        _start = (long)(count / Rows / 2) * Rows * RowHeight;
        Content = new Column { Gap = 0, Children = { TitleBar("Items"), _list } };
        Apply(-1);
    }

    public override void Apply(int n) => _list.Offset = _start + Bounce(n, Step, Range);

    private sealed record Item(string Name, int Number);

    private sealed class ItemRow : Row
    {
        public ItemRow()
        {
            Add(Title);
            Add(Amount);
        }

        public Label Title { get; } = new() { Grow = 1 };

        public Label Amount { get; } = new() { Role = TextRole.Caption };

        public void Show(Item item)
        {
            Amount.Number = item.Number;
            Title.Text = item.Name;
        }
    }
}
