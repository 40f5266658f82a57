namespace Tft28.Ui.Widgets;

/// <summary>An item in a list to choose from: its text, perhaps a second line, and a mark if it is chosen.</summary>
internal sealed class OptionRow : Widget
{
    private readonly Label _label = ListRow<string>.CreateLabel();
    private readonly Label _detail = new()
    {
        Role = TextRole.Caption,
        MaxLines = 1,
        MayBeCut = true,
    };
    private bool _isChosen;

    public OptionRow()
    {
        ChildWidgets.Add(_label);
        ChildWidgets.Add(_detail);
    }

    private int MarkSide => Theme.Px(20);

    private Insets Padding => new(0, 0, _isChosen ? MarkSide + Theme.Spacing : 0, 0);

    private int DetailHeight => _detail.IsVisible ? _detail.DesiredSize.Height : 0;

    public void Show(string text, string detail, bool isChosen)
    {
        _label.Text = text;
        _label.MaxLines = detail.Length > 0 ? 1 : 2;
        _label.Foreground = isChosen ? Brush.Accent : Brush.Text;
        _detail.Text = detail;
        _detail.IsVisible = detail.Length > 0;
        Set(ref _isChosen, isChosen, Affects.Layout);
    }

    public override WidgetDescription Describe() => _label.Describe();

    protected override Size Measure(Constraints limits)
    {
        var room = limits.Deflate(Padding) with { MinHeight = 0 };
        var label = MeasureChild(_label, room);
        var detail = MeasureChild(_detail, room);
        return Padding.Inflate(new Size(Math.Max(label.Width, detail.Width), label.Height + DetailHeight));
    }

    protected override void Arrange()
    {
        var room = Padding.Deflate(LocalBounds);
        if (!_detail.IsVisible)
        {
            ArrangeChild(_label, room);
            return;
        }

        var labelHeight = _label.DesiredSize.Height;
        var top = (room.Height - labelHeight - DetailHeight) / 2;
        ArrangeChild(_label, new Rect(room.X, top, room.Width, labelHeight));
        ArrangeChild(_detail, new Rect(room.X, top + labelHeight, room.Width, DetailHeight));
    }

    protected override void Paint(Painter painter)
    {
        if (_isChosen)
        {
            var mark = new Rect(Bounds.Width - MarkSide, 0, MarkSide, Bounds.Height);
            painter.DrawIcon(Icons.Check, this.InFlow(mark), Brush.Accent);
        }
    }
}
