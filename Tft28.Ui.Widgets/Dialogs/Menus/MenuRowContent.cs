namespace Tft28.Ui.Widgets;

/// <summary>What begins every row of a menu: an icon, a text and a hint beneath it.</summary>
internal sealed class MenuRowContent : Row
{
    /// <summary>In design pixels.</summary>
    public const int Inset = 6;

    private readonly IconDisc _icon = new(32) { IsVisible = false };
    private readonly Label _text = new() { MaxLines = 2 };
    private readonly Label _hint = new()
    {
        Role = TextRole.Caption,
        MaxLines = 2,
        IsVisible = false,
    };

    public MenuRowContent()
    {
        VerticalAlignment = Align.Center;
        Add(_icon);
        Add(
            new Column
            {
                Gap = 0,
                Grow = 1,
                VerticalAlignment = Align.Center,
                Children = { _text, _hint },
            }
        );
    }

    public string Text
    {
        get => _text.Text;
        set => _text.Text = value;
    }

    public string Hint
    {
        get => _hint.Text;
        set
        {
            _hint.Text = value;
            _hint.IsVisible = !string.IsNullOrEmpty(value);
        }
    }

    public IconShape? Icon
    {
        get => _icon.Shape;
        set
        {
            _icon.Shape = value;
            _icon.IsVisible = value is not null;
        }
    }

    public static int MinHeightIn(Theme theme) => theme.TouchTarget + theme.Px(4);

    /// <summary>A row lies on the bare ground, unless the theme has outlines.</summary>
    public static void PaintOutline(Painter painter, Widget row) =>
        painter.StrokeRoundRect(row.LocalBounds, row.Theme.CornerRadius, row.Theme.OutlineWidth, row.OutlineColor);
}
