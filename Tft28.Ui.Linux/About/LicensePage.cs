using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>One licence, a part at a time, since some run to 100,000 characters.</summary>
internal sealed class LicensePage : Page
{
    private readonly IReadOnlyList<string> _parts;
    private readonly Label _text = new() { Role = TextRole.Caption, Foreground = Brush.Text };
    private readonly Label _position = new() { Grow = 1, TextAlignment = Align.Center };
    private readonly ScrollView _scroller;
    private int _index;

    public LicensePage(string name, IReadOnlyList<string> parts)
    {
        _parts = parts;
        _scroller = new ScrollView { Content = _text.Verbatim(), Grow = 1 };
        var pager = new Row
        {
            TurnButton("Previous", Icons.ChevronStart, -1),
            _position.Verbatim(),
            TurnButton("Next", Icons.ChevronEnd, 1),
        };
        pager.IsVisible = parts.Count > 1;
        Header = new TitleBar(name).Verbatim();
        Content = new Column { _scroller, pager };
        FirstFocus = _scroller;
        Show(0);
    }

    /// <summary>It wraps around, since a button that was disabled at an end would lose the knob's focus.</summary>
    private Button TurnButton(string text, IconShape icon, int step) =>
        new(text, () => Show((_index + step + _parts.Count) % _parts.Count)) { Icon = icon, IsIconOnly = true };

    private void Show(int index)
    {
        _index = index;
        _text.Text = _parts[index];
        _position.Text = $"{index + 1} / {_parts.Count}";
        _scroller.Offset = 0;
    }
}
