namespace Tft28.Ui.Widgets;

// A caption, a box with the text, and a message with a warning sign.
public sealed partial class TextField
{
    private const int NaturalWidth = 160;
    private const int SignSide = 16;
    private const int MaxMessageLines = 3;

    private readonly Label _caption = new() { Role = TextRole.Caption, MaxLines = 1 };
    private readonly TextLine _line = new();
    private readonly Label _message = new() { Role = TextRole.Caption, Foreground = Brush.Danger };
    private Rect _box;
    private Rect _sign;
    private bool _messageIsAbove;

    /// <summary>A square widget after the box.</summary>
    internal Widget? Accessory
    {
        get;
        init => ChildWidgets.Add(field = value!);
    }

    /// <inheritdoc/>
    protected override Rect FocusBounds => _box;

    private int Gap => Theme.Spacing / 2;

    private int Above => Caption.Length > 0 ? _caption.DesiredSize.Height + Gap : 0;

    private int Below => Error is null || _messageIsAbove ? 0 : _message.DesiredSize.Height + Gap;

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var width =
            limits.MaxWidth == Constraints.Unbounded ? Math.Max(NaturalWidth, limits.MinWidth) : limits.MaxWidth;
        MeasureChild(_caption, Constraints.UpTo(new(width, Constraints.Unbounded)));

        // Where there is no room below, the message takes the caption's line.
        var spareLines =
            (limits.MaxHeight - Above - Theme.TouchTarget - Gap) / Math.Max(1, _caption.DesiredSize.Height);
        _messageIsAbove = Error is not null && Above > 0 && spareLines < 1;
        _message.MaxLines = Math.Clamp(spareLines, 1, MaxMessageLines);
        MeasureChild(_message, Constraints.UpTo(new(Math.Max(0, width - SignSide - Gap), Constraints.Unbounded)));
        return new(width, Above + Theme.TouchTarget + Below);
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var width = Bounds.Width;
        var height = Math.Max(0, Math.Min(Theme.TouchTarget, Bounds.Height - Above - Below));
        var box = new Rect(0, Above, Math.Max(0, width - (Accessory is null ? 0 : Theme.TouchTarget + Gap)), height);
        ArrangeChild(_line, new Insets(Theme.Spacing + 1, 0).Deflate(box));
        if (Accessory is not null)
        {
            ArrangeChild(Accessory, box with { X = width - Theme.TouchTarget, Width = Theme.TouchTarget });
        }

        if (Above > 0 && !_messageIsAbove)
        {
            ArrangeChild(_caption, new(0, 0, width, Above - Gap));
        }

        var top = _messageIsAbove ? 0 : box.Bottom + Gap;
        if (Error is not null)
        {
            ArrangeChild(
                _message,
                new(SignSide + Gap, top, Math.Max(0, width - SignSide - Gap), _message.DesiredSize.Height)
            );
        }

        Set(ref _box, this.InFlow(box), Affects.Paint);
        Set(ref _sign, Error is null ? default : this.InFlow(new(0, top, SignSide, SignSide)), Affects.Paint);
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var (edge, thickness) = this switch
        {
            { IsEffectivelyEnabled: false } => (Theme.Control, 1),
            { IsPressed: true } => (Theme.Accent, 2),
            { Error: not null } => (Theme.Danger, 2),
            _ => (
                Theme.OutlineWidth > 0 ? Theme.Outline : Theme.Control.Mix(Theme.Muted, 0.5),
                Math.Max(1, Theme.OutlineWidth)
            ),
        };
        painter.FillRoundRect(_box, Theme.CornerRadius, IsEffectivelyEnabled ? Theme.Surface : Brush.None);
        painter.StrokeRoundRect(_box, Theme.CornerRadius, thickness, edge);
        painter.DrawIcon(Icons.Warning, _sign, IsEffectivelyEnabled ? Theme.Danger : Theme.Muted);
    }

    private void ShowText()
    {
        var hasCaret = _isTyping || (Keyboard?.Target == this && HasAttention);
        var caretIndex = IsPassword ? _draft.Caret : _draft.CaretIndex;
        _line.Show(
            Text.Length == 0 ? Placeholder
                : IsPassword ? new('•', _draft.Length)
                : Text,
            isPlaceholder: Text.Length == 0,
            caretIndex: hasCaret ? caretIndex : null
        );
        Keyboard?.FollowCaret();
    }
}
