namespace Tft28.Ui.Widgets;

/// <summary>
/// Lays out and paints a <see cref="SetPoint"/> around its digits. The caption's line also holds Cancel and Confirm
/// during an edit, and the clock of a pending command.
/// </summary>
internal sealed class SetPointLook(SetPoint owner)
{
    /// <summary>With less room than this, as below an alarm's banner, the padding goes to the digits.</summary>
    public const int MinPaddedHeight = 56;

    private const int MarkSide = 20;

    private readonly TextLayout _caption = new(owner) { MinFontSize = 10 };

    public SetPointDigits Digits { get; } = new();

    /// <summary>
    /// For the caption and the unit. The muted colour is made for the page, and can be too faint on a control's fill.
    /// </summary>
    public Color CaptionColor =>
        owner switch
        {
            { IsEffectivelyEnabled: false } => Theme.Muted,
            { IsPressed: true } => Theme.Text,
            _ when Theme.Contrast(Theme.Muted, Theme.Control) < 4.5 => Theme.Muted.Mix(Theme.Text, 0.35),
            _ => Theme.Muted,
        };

    public Insets AroundDigits => Padding with { Top = Padding.Top + HeadingHeight };

    private Theme Theme => owner.Theme;

    private Insets Padding => owner.IsCompact ? new(Theme.Spacing, 0) : new(Theme.Spacing, 6, Theme.Spacing, 4);

    private int HeadingHeight => Math.Max(MarkSide, Theme.Caption.Size * 3 / 2);

    private Insets AroundCaption => Padding with { Right = Padding.Right + (owner.Heading.Marks * MarkSide) };

    public void ShowNumber(decimal number, DigitEditModel? edit)
    {
        var range = owner.Range;
        var text = range.Format(number, owner.NumberFormat, edit?.WholeDigits ?? 1);
        Digits.Unit = owner.ShownUnit;
        Digits.Number = text;
        Digits.IsMuted = owner.IsBusy;
        Digits.IsChanging = edit is { IsChanging: true };
        Digits.Cursor = edit is { IsOnDigit: true }
            ? IndexOfDigit(text, edit.Place + range.DecimalsShownOf(number))
            : null;
    }

    public Size Measure(Constraints limits, Size digits)
    {
        var caption = _caption.Measure(owner.Caption, Theme.Caption, limits.Deflate(AroundCaption).MaxWidth);
        return AroundDigits.Inflate(digits with { Width = Math.Max(digits.Width, caption.Width + (2 * MarkSide)) });
    }

    public void ArrangeCaption() =>
        _caption.Arrange(
            owner.InFlow(AroundCaption.Deflate(owner.LocalBounds) with { Height = HeadingHeight }),
            Align.Start
        );

    public void Paint(Painter painter)
    {
        var fill =
            !owner.IsEffectivelyEnabled ? owner.DisabledFill
            : owner.IsPressed ? Theme.Control.Mix(Theme.Accent, 0.35)
            : Theme.Control;
        painter.FillRoundRect(owner.LocalBounds, Theme.CornerRadius, owner.IsBusy ? Color.Transparent : fill);
        painter.StrokeRoundRect(
            owner.LocalBounds,
            Theme.CornerRadius,
            owner.IsBusy ? 2 : Theme.OutlineWidth,
            owner.IsBusy ? Theme.Warning : owner.OutlineColor
        );
        painter.DrawText(_caption, CaptionColor);
        if (owner.IsBusy)
        {
            painter.DrawIcon(Icons.Clock, MarkBox(0).Inflate(-1), Theme.Warning);
        }
        else if (owner.Heading.IsEditing)
        {
            PaintChoice(painter, Icons.Close, MarkBox(owner.IsRightToLeft ? 0 : 1), owner.Heading.IsOnCancel);
            PaintChoice(painter, Icons.Check, MarkBox(owner.IsRightToLeft ? 1 : 0), owner.Heading.IsOnConfirm);
        }
    }

    private static int? IndexOfDigit(string text, int fromEnd)
    {
        var digitsPassed = 0;
        for (var index = text.Length - 1; index >= 0; index--)
        {
            if (!char.IsAsciiDigit(text[index]))
            {
                continue;
            }

            if (digitsPassed == fromEnd)
            {
                return index;
            }

            digitsPassed++;
        }

        return null;
    }

    private Rect MarkBox(int fromEnd) =>
        owner.InFlow(
            new Rect(owner.Bounds.Width - Padding.Right - ((fromEnd + 1) * MarkSide), Padding.Top, MarkSide, MarkSide)
        );

    private void PaintChoice(Painter painter, IconShape icon, Rect box, bool isChosen)
    {
        if (isChosen)
        {
            painter.FillRoundRect(box, 4, Theme.Text);
        }

        painter.DrawIcon(icon, box.Inflate(-1), isChosen ? Theme.Background : Theme.Text);
    }
}

/// <summary>What the top line of a <see cref="SetPoint"/> shows.</summary>
internal readonly record struct SetPointHeading(
    string Caption,
    bool IsEditing,
    bool IsBusy,
    bool IsOnCancel,
    bool IsOnConfirm
)
{
    /// <summary>How many icons follow the caption.</summary>
    public int Marks =>
        this switch
        {
            { IsEditing: true } => 2,
            { IsBusy: true } => 1,
            _ => 0,
        };
}
