namespace Tft28.Ui.Widgets;

/// <summary>The list that a dropdown opens, with a mark on its choice.</summary>
internal sealed class DropdownSheet<T> : Page
{
    public DropdownSheet(Dropdown<T> dropdown)
    {
        Kind = PageKind.Sheet;
        Direction = dropdown.IsRightToLeft ? FlowDirection.RightToLeft : FlowDirection.LeftToRight;
        List = new ListView<T> { Items = dropdown.Items }.WithRows(
            () => new Option(),
            (option, item) =>
            {
                option.Show(dropdown.CaptionOf(item), dropdown.IsChosen(item));
                if (dropdown.IsChosen(item))
                {
                    FirstFocus = option.Parent;
                }
            }
        );
        Header = string.IsNullOrEmpty(dropdown.Title) ? null : new TitleBar(dropdown.Title);
        Content = List;
    }

    public event Action? Left;

    public ListView<T> List { get; }

    /// <summary>Some of the page behind stays in sight, to be tapped.</summary>
    protected override Size Measure(Constraints limits) =>
        base.Measure(limits.Deflate(new Insets(0, Theme.TouchTarget, 0, 0)));

    protected override void OnDetached() => Left?.Invoke();

    private sealed class Option : Widget
    {
        private const int MarkSide = 20;

        private readonly Label _label = ListRow<T>.CreateLabel();
        private bool _isChosen;

        public Option() => ChildWidgets.Add(_label);

        private Insets Padding => new(0, 0, MarkSide + Theme.Spacing, 0);

        public void Show(string text, bool isChosen)
        {
            _label.Text = text;
            _label.Foreground = isChosen ? Brush.Accent : Brush.Text;
            Set(ref _isChosen, isChosen, Affects.Paint);
        }

        public override WidgetDescription Describe() => _label.Describe();

        protected override Size Measure(Constraints limits) =>
            Padding.Inflate(MeasureChild(_label, limits.Deflate(Padding)));

        protected override void Arrange() => ArrangeChild(_label, Padding.Deflate(LocalBounds));

        protected override void Paint(Painter painter)
        {
            if (_isChosen)
            {
                painter.DrawIcon(
                    Icons.Check,
                    this.InFlow(new(Bounds.Width - MarkSide, 0, MarkSide, Bounds.Height)),
                    Brush.Accent
                );
            }
        }
    }
}
