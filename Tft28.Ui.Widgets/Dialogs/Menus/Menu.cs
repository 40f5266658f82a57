using System.Collections;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A scrolling column of <see cref="MenuItem"/>s, <see cref="SettingRow"/>s and headings. Fill it with <c>new Menu { a,
/// "Heading", b }</c>.
/// </summary>
public sealed class Menu : Widget, IEnumerable<Widget>
{
    /// <summary>The scroll indicator runs beside the rows, in the page's padding.</summary>
    private const int Gutter = 7;

    private readonly Column _rows = new() { Gap = 4 };

    /// <summary>Creates an empty menu.</summary>
    public Menu() =>
        ChildWidgets.Add(
            new ScrollView
            {
                Content = _rows,
                Padding = new(0, 0, Gutter, 0),
                Margin = new(0, 0, -Gutter, 0),
            }
        );

    /// <summary>The rows, from the top.</summary>
    public WidgetCollection Children => _rows.Children;

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    /// <summary>Adds a row after the others.</summary>
    public void Add(Widget row) => _rows.Add(row);

    /// <summary>Adds a heading for the rows that follow.</summary>
    public void Add(string heading) =>
        Add(
            new Label(heading)
            {
                Role = TextRole.Caption,
                Margin = new(MenuRowContent.Inset, Children.Count == 0 ? 0 : 8, 0, 0),
            }
        );

    IEnumerator<Widget> IEnumerable<Widget>.GetEnumerator() => Children.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => Children.GetEnumerator();
}
