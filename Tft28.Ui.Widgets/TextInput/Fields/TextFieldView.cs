namespace Tft28.Ui.Widgets;

/// <summary>What a <see cref="TextField"/> shows: a caption, a box with the text, and an error with its icon.</summary>
internal sealed class TextFieldView : Widget
{
    private const int MaxMessageLines = 3;

    private readonly TextField _owner;
    private readonly Action _boxMoved;
    private readonly Label _caption = new() { Role = TextRole.Caption, MaxLines = 1 };
    private readonly Label _message = new() { Role = TextRole.Caption, Foreground = Brush.Danger };
    private Widget? _accessory;
    private Rect _box;
    private Rect _errorIcon;
    private bool _messageIsAbove;

    /// <param name="owner">The field, whose states the box shows.</param>
    /// <param name="lines">How many lines the box asks room for.</param>
    /// <param name="boxMoved">Has the field's focus ring follow the box.</param>
    public TextFieldView(TextField owner, int lines, Action boxMoved)
    {
        _owner = owner;
        _boxMoved = boxMoved;
        Text = lines > 1 ? new EditableLines(lines) : new EditableLine();
        Eye = new PasswordEye(owner);
        ChildWidgets.Add(_caption);
        ChildWidgets.Add(Text);
        ChildWidgets.Add(Eye);
        ChildWidgets.Add(_message);
    }

    public EditableText Text { get; }

    public PasswordEye Eye { get; }

    public Rect Box => _box;

    public string Caption
    {
        get => _caption.Text;
        set
        {
            _caption.Text = value;
            Invalidate(Affects.LayoutOnly);
        }
    }

    public bool ShowsCaption
    {
        get => _caption.IsVisible;
        set => _caption.IsVisible = value;
    }

    public string? Error
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Layout))
            {
                _message.Text = value ?? "";
            }
        }
    }

    /// <summary>An icon at the start of the box.</summary>
    public IconShape? Icon
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    private int NaturalWidth => Theme.Px(160);

    private int IconSide => Theme.Px(16);

    private int Gap => Theme.Spacing / 2;

    private Insets TextPadding
    {
        get
        {
            var edge = Theme.Spacing + 1;
            var start = Icon is null ? edge : edge + IconSide + Gap;
            var above = _owner.IsMultiline ? Gap : 0;
            return new(start, above, Eye.IsVisible ? Theme.TouchTarget : edge, above);
        }
    }

    private int HeightAbove =>
        _caption is { IsVisible: true, Text.Length: > 0 } ? _caption.DesiredSize.Height + Gap : 0;

    private int HeightBelow => Error is null || _messageIsAbove ? 0 : _message.DesiredSize.Height + Gap;

    /// <summary>Puts a square widget after the box.</summary>
    public void AddAccessory(Widget accessory)
    {
        _accessory = accessory;
        ChildWidgets.Add(accessory);
    }

    protected override Size Measure(Constraints limits)
    {
        var width =
            limits.MaxWidth == Constraints.Unbounded ? Math.Max(NaturalWidth, limits.MinWidth) : limits.MaxWidth;
        MeasureChild(_caption, Constraints.UpTo(new(width, Constraints.Unbounded)));

        // Where there is no room below, the message takes the caption's line.
        var spareLines =
            (limits.MaxHeight - HeightAbove - Theme.TouchTarget - Gap) / Math.Max(1, _caption.DesiredSize.Height);
        _messageIsAbove = Error is not null && HeightAbove > 0 && spareLines < 1;
        _message.MaxLines = Math.Clamp(spareLines, 1, MaxMessageLines);
        MeasureChild(_message, Constraints.UpTo(new(Math.Max(0, width - IconSide - Gap), Constraints.Unbounded)));
        var around = HeightAbove + HeightBelow;
        return new(width, around + MeasureBox(width, limits.MaxHeight - around));
    }

    protected override void Arrange()
    {
        var width = Bounds.Width;
        var room = Math.Max(0, Bounds.Height - HeightAbove - HeightBelow);
        var square = new Rect(0, HeightAbove, Theme.TouchTarget, Math.Min(Theme.TouchTarget, room));
        var box = new Rect(0, HeightAbove, BoxWidthIn(width), _owner.IsMultiline ? room : square.Height);
        ArrangeChild(Text, WholeLinesOf(TextPadding.Deflate(box)));
        ArrangeChild(Eye, box.Intersect(square with { X = box.Right - square.Width }));
        if (_accessory is not null)
        {
            ArrangeChild(_accessory, square with { X = width - square.Width });
        }

        if (HeightAbove > 0 && !_messageIsAbove)
        {
            ArrangeChild(_caption, new(0, 0, width, HeightAbove - Gap));
        }

        var top = _messageIsAbove ? 0 : box.Bottom + Gap;
        if (Error is not null)
        {
            ArrangeChild(
                _message,
                new(IconSide + Gap, top, Math.Max(0, width - IconSide - Gap), _message.DesiredSize.Height)
            );
        }

        var icon = Error is null ? default : this.InFlow(new(0, top, IconSide, IconSide));
        Set(ref _errorIcon, icon, Affects.Paint);
        if (Set(ref _box, this.InFlow(box), Affects.Paint))
        {
            _boxMoved();
        }
    }

    protected override void Paint(Painter painter)
    {
        var states = Error is null ? ControlStates.Off : ControlStates.Danger;
        var look = StateLook.Of(_owner, states, rest: Brush.Surface);
        look.PaintPlate(painter, _box, Theme.CornerRadius);
        if (IsEffectivelyEnabled && Error is null)
        {
            // An empty field would otherwise vanish on a card.
            painter.StrokeRoundRect(_box, Theme.CornerRadius, Theme.Px(1), Theme.Outline);
        }

        painter.DrawIcon(Icons.Error, _errorIcon, look.MarkInk);
        if (Icon is { } shape)
        {
            var left = IsRightToLeft ? _box.Right - Theme.Spacing - IconSide : _box.X + Theme.Spacing;
            painter.DrawIcon(shape, new(left, _box.Y, IconSide, _box.Height), Theme.Muted);
        }
    }

    private int BoxWidthIn(int width) => Math.Max(0, width - (_accessory is null ? 0 : Theme.TouchTarget + Gap));

    /// <returns>The height of the box.</returns>
    private int MeasureBox(int width, int maxHeight)
    {
        if (!_owner.IsMultiline)
        {
            return Theme.TouchTarget;
        }

        var room = new Size(Math.Max(0, BoxWidthIn(width) - TextPadding.Horizontal), Constraints.Unbounded);
        var wanted = MeasureChild(Text, Constraints.UpTo(room)).Height + (2 * Theme.Spacing);
        return Math.Max(Theme.TouchTarget, Math.Min(wanted, maxHeight));
    }

    /// <summary>No line is shown cut in half.</summary>
    private Rect WholeLinesOf(Rect room)
    {
        var spare = room.Height > Text.LineHeight ? room.Height % Text.LineHeight : 0;
        return room with { Y = room.Y + (spare / 2), Height = room.Height - spare };
    }
}
