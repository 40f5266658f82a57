namespace Tft28.Ui.Widgets;

/// <summary>
/// Lays out and paints a <see cref="SetPoint"/> around its digits. The caption's line also holds Cancel and Confirm
/// during an edit, and the spinner of a pending command.
/// </summary>
internal sealed class SetPointLook(SetPoint owner)
{
    /// <summary>With less room than this, as below an alarm's banner, the padding goes to the digits.</summary>
    public const int MinPaddedHeight = 56;

    private readonly TextLayout _caption = new(owner) { MinFontSize = 10 };

    public SetPointDigits Digits { get; } = new();

    public StateLook State =>
        StateLook.Of(
            owner,
            owner.IsBusy ? ControlStates.On | ControlStates.Pending : ControlStates.Off,
            rest: owner.SoftFill
        );

    public Rect SpinnerBox => MarkBox(0).Inflate(-Theme.Px(2));

    public Insets AroundDigits => Padding with { Top = Padding.Top + HeadingHeight };

    private int MarkSide => Theme.Px(20);

    private Theme Theme => owner.Theme;

    private Insets Padding =>
        owner.IsCompact ? new(Theme.Spacing, 0) : new(Theme.Spacing, Theme.Px(6), Theme.Spacing, Theme.Px(4));

    private int HeadingHeight => Math.Max(MarkSide, Theme.Caption.Size * 3 / 2);

    private Insets AroundCaption => Padding with { Right = Padding.Right + (owner.Heading.Marks * MarkSide) };

    public void ShowNumber(decimal number, DigitEditModel? edit)
    {
        var range = owner.Numbers.Range;
        var text = range.Format(number, owner.Numbers.Format, edit?.WholeDigits ?? 1);
        Digits.Unit = owner.Numbers.Unit;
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
        var state = State;
        state.PaintPlate(painter, owner.LocalBounds, Theme.CornerRadius);
        painter.DrawText(_caption, state.MutedInk);
        if (owner.Heading.IsEditing && !owner.IsBusy)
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
            painter.FillRoundRect(box, Theme.Px(4), Theme.Text);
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
