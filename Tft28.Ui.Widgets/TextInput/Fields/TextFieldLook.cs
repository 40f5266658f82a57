namespace Tft28.Ui.Widgets;

/// <summary>
/// Lays out and paints a <see cref="TextField"/>: a caption, a box with the text, and an error with its icon.
/// </summary>
internal sealed class TextFieldLook(TextField owner, EditableText text)
{
    private const int MaxMessageLines = 3;

    private bool _messageIsAbove;

    public Label Caption { get; } = new() { Role = TextRole.Caption, MaxLines = 1 };

    public EditableText Text => text;

    public PasswordEye Eye { get; } = new(owner);

    public Label Message { get; } = new() { Role = TextRole.Caption, Foreground = Brush.Danger };

    private int NaturalWidth => Theme.Px(160);

    private int IconSide => Theme.Px(16);

    private Theme Theme => owner.Theme;

    private int Gap => Theme.Spacing / 2;

    private Insets TextPadding
    {
        get
        {
            var edge = Theme.Spacing + 1;
            var start = owner.Icon is null ? edge : edge + IconSide + Gap;
            var above = owner.IsMultiline ? Gap : 0;
            return new(start, above, Eye.IsVisible ? Theme.TouchTarget : edge, above);
        }
    }

    private int HeightAbove => Caption is { IsVisible: true, Text.Length: > 0 } ? Caption.DesiredSize.Height + Gap : 0;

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
        var around = HeightAbove + HeightBelow;
        return new(width, around + MeasureBox(width, limits.MaxHeight - around));
    }

    /// <returns>Where the box and the error's icon lie.</returns>
    public (Rect Box, Rect Icon) Arrange()
    {
        var width = owner.Bounds.Width;
        var room = Math.Max(0, owner.Bounds.Height - HeightAbove - HeightBelow);
        var square = new Rect(0, HeightAbove, Theme.TouchTarget, Math.Min(Theme.TouchTarget, room));
        var box = new Rect(0, HeightAbove, BoxWidthIn(width), owner.IsMultiline ? room : square.Height);
        owner.ArrangePart(Text, WholeLinesOf(TextPadding.Deflate(box)));
        owner.ArrangePart(Eye, box.Intersect(square with { X = box.Right - square.Width }));
        if (owner.Accessory is not null)
        {
            owner.ArrangePart(owner.Accessory, square with { X = width - square.Width });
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
        var states = owner.Error is null ? ControlStates.Off : ControlStates.Danger;
        var look = StateLook.Of(owner, states, rest: Brush.Surface);
        look.PaintPlate(painter, box, Theme.CornerRadius);
        if (owner is { IsEffectivelyEnabled: true, Error: null })
        {
            // An empty field would otherwise vanish on a card.
            painter.StrokeRoundRect(box, Theme.CornerRadius, Theme.Px(1), Theme.Outline);
        }

        painter.DrawIcon(Icons.Error, icon, look.MarkInk);
        if (owner.Icon is { } shape)
        {
            var left = owner.IsRightToLeft ? box.Right - Theme.Spacing - IconSide : box.X + Theme.Spacing;
            painter.DrawIcon(shape, new(left, box.Y, IconSide, box.Height), Theme.Muted);
        }
    }

    private int BoxWidthIn(int width) => Math.Max(0, width - (owner.Accessory is null ? 0 : Theme.TouchTarget + Gap));

    /// <returns>The height of the box.</returns>
    private int MeasureBox(int width, int maxHeight)
    {
        if (!owner.IsMultiline)
        {
            return Theme.TouchTarget;
        }

        var room = new Size(Math.Max(0, BoxWidthIn(width) - TextPadding.Horizontal), Constraints.Unbounded);
        var wanted = owner.MeasurePart(Text, Constraints.UpTo(room)).Height + (2 * Theme.Spacing);
        return Math.Max(Theme.TouchTarget, Math.Min(wanted, maxHeight));
    }

    /// <summary>No line is shown cut in half.</summary>
    private Rect WholeLinesOf(Rect room)
    {
        var spare = room.Height > Text.LineHeight ? room.Height % Text.LineHeight : 0;
        return room with { Y = room.Y + (spare / 2), Height = room.Height - spare };
    }
}
