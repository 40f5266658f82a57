namespace Tft28.Ui.Widgets;

/// <summary>
/// Lays out and paints a <see cref="TextField"/>: a caption, a box with the text, and an error with its icon.
/// </summary>
internal sealed class TextFieldLook(TextField owner)
{
    private const int NaturalWidth = 160;
    private const int IconSide = 16;
    private const int MaxMessageLines = 3;

    private bool _messageIsAbove;

    public Label Caption { get; } = new() { Role = TextRole.Caption, MaxLines = 1 };

    public EditableLine Line { get; } = new();

    public Label Message { get; } = new() { Role = TextRole.Caption, Foreground = Brush.Danger };

    private Theme Theme => owner.Theme;

    private int Gap => Theme.Spacing / 2;

    private Insets TextPadding =>
        new(Theme.Spacing + 1 + (owner.Icon is null ? 0 : IconSide + Gap), 0, Theme.Spacing + 1, 0);

    private int HeightAbove => Caption.Text.Length > 0 ? Caption.DesiredSize.Height + Gap : 0;

    private int HeightBelow => owner.Error is null || _messageIsAbove ? 0 : Message.DesiredSize.Height + Gap;

    public Size Measure(Constraints limits)
    {
        var width =
            limits.MaxWidth == Constraints.Unbounded ? Math.Max(NaturalWidth, limits.MinWidth) : limits.MaxWidth;
        owner.MeasurePart(Caption, Constraints.UpTo(new(width, Constraints.Unbounded)));

        // Where there is no room below, the message takes the caption's line.
        var spareLines =
            (limits.MaxHeight - HeightAbove - Theme.TouchTarget - Gap) / Math.Max(1, Caption.DesiredSize.Height);
        _messageIsAbove = owner.Error is not null && HeightAbove > 0 && spareLines < 1;
        Message.MaxLines = Math.Clamp(spareLines, 1, MaxMessageLines);
        owner.MeasurePart(Message, Constraints.UpTo(new(Math.Max(0, width - IconSide - Gap), Constraints.Unbounded)));
        return new(width, HeightAbove + Theme.TouchTarget + HeightBelow);
    }

    /// <returns>Where the box and the error's icon lie.</returns>
    public (Rect Box, Rect Icon) Arrange()
    {
        var width = owner.Bounds.Width;
        var height = Math.Max(0, Math.Min(Theme.TouchTarget, owner.Bounds.Height - HeightAbove - HeightBelow));
        var box = new Rect(
            0,
            HeightAbove,
            Math.Max(0, width - (owner.Accessory is null ? 0 : Theme.TouchTarget + Gap)),
            height
        );
        owner.ArrangePart(Line, TextPadding.Deflate(box));
        if (owner.Accessory is not null)
        {
            owner.ArrangePart(owner.Accessory, box with { X = width - Theme.TouchTarget, Width = Theme.TouchTarget });
        }

        if (HeightAbove > 0 && !_messageIsAbove)
        {
            owner.ArrangePart(Caption, new(0, 0, width, HeightAbove - Gap));
        }

        var top = _messageIsAbove ? 0 : box.Bottom + Gap;
        if (owner.Error is not null)
        {
            owner.ArrangePart(
                Message,
                new(IconSide + Gap, top, Math.Max(0, width - IconSide - Gap), Message.DesiredSize.Height)
            );
        }

        var icon = owner.Error is null ? default : owner.InFlow(new(0, top, IconSide, IconSide));
        return (owner.InFlow(box), icon);
    }

    public void Paint(Painter painter, Rect box, Rect icon)
    {
        var (edge, thickness) = owner switch
        {
            { IsEffectivelyEnabled: false } => (Theme.Control, 1),
            { IsPressed: true } => (Theme.Accent, 2),
            { Error: not null } => (Theme.Danger, 2),
            _ => (
                Theme.OutlineWidth > 0 ? Theme.Outline : Theme.Control.Mix(Theme.Muted, 0.5),
                Math.Max(1, Theme.OutlineWidth)
            ),
        };
        painter.FillRoundRect(box, Theme.CornerRadius, owner.IsEffectivelyEnabled ? Theme.Surface : Brush.None);
        painter.StrokeRoundRect(box, Theme.CornerRadius, thickness, edge);
        painter.DrawIcon(Icons.Warning, icon, owner.IsEffectivelyEnabled ? Theme.Danger : Theme.Muted);
        if (owner.Icon is { } shape)
        {
            var left = owner.IsRightToLeft ? box.Right - Theme.Spacing - IconSide : box.X + Theme.Spacing;
            painter.DrawIcon(shape, new(left, box.Y, IconSide, box.Height), Theme.Muted);
        }
    }
}
