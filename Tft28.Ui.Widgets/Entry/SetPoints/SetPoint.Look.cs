namespace Tft28.Ui.Widgets;

// The caption's line also holds Cancel and Confirm during an edit, and the clock of a pending command.
public sealed partial class SetPoint
{
    private const int MarkSide = 20;

    /// <summary>With less room than this, as below an alarm's banner, the padding goes to the digits.</summary>
    private const int MinPaddedHeight = 56;

    private readonly SetPointDigits _digits = new();
    private readonly TextLayout _caption;
    private bool _isLow;
    private (string Caption, int Marks, bool IsOnCancel, bool IsOnConfirm) _heading = ("", 0, false, false);

    /// <summary>
    /// For the caption and the unit. The muted colour is made for the page, and can be too faint on a control's fill.
    /// </summary>
    internal Color CaptionInk =>
        !IsEffectivelyEnabled ? Theme.Muted
        : IsPressed ? Theme.Text
        : Theme.Contrast(Theme.Muted, Theme.Control) < 4.5 ? Theme.Muted.Mix(Theme.Text, 0.35)
        : Theme.Muted;

    private Insets Padding => _isLow ? new(Theme.Spacing, 0) : new(Theme.Spacing, 6, Theme.Spacing, 4);

    private int HeadingHeight => Math.Max(MarkSide, Theme.Caption.Size * 3 / 2);

    private Insets AroundDigits => Padding with { Top = Padding.Top + HeadingHeight };

    private Insets AroundCaption => Padding with { Right = Padding.Right + (_heading.Marks * MarkSide) };

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        Set(ref _isLow, limits.MaxHeight < MinPaddedHeight, Affects.Paint);
        var caption = _caption.Measure(Caption, Theme.Caption, limits.Deflate(AroundCaption).MaxWidth);
        var digits = MeasureChild(_digits, limits.Deflate(AroundDigits) with { MinWidth = 0, MinHeight = 0 });
        return AroundDigits.Inflate(digits with { Width = Math.Max(digits.Width, caption.Width + (2 * MarkSide)) });
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        _caption.Arrange(this.InFlow(AroundCaption.Deflate(LocalBounds) with { Height = HeadingHeight }), Align.Start);
        ArrangeChild(_digits, AroundDigits.Deflate(LocalBounds));
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var fill =
            !IsEffectivelyEnabled ? this.DisabledFill
            : IsPressed ? Theme.Control.Mix(Theme.Accent, 0.35)
            : Theme.Control;
        painter.FillRoundRect(LocalBounds, Theme.CornerRadius, IsBusy ? Color.Transparent : fill);
        painter.StrokeRoundRect(
            LocalBounds,
            Theme.CornerRadius,
            IsBusy ? 2 : Theme.OutlineWidth,
            IsBusy ? Theme.Warning : this.OutlineColor
        );
        painter.DrawText(_caption, CaptionInk);
        if (IsBusy)
        {
            painter.DrawIcon(Icons.Clock, MarkBox(0).Inflate(-1), Theme.Warning);
        }
        else if (_edit is not null)
        {
            PaintChoice(painter, Icons.Close, MarkBox(IsRightToLeft ? 0 : 1), _heading.IsOnCancel);
            PaintChoice(painter, Icons.Check, MarkBox(IsRightToLeft ? 1 : 0), _heading.IsOnConfirm);
        }
    }

    private Rect MarkBox(int fromEnd) =>
        this.InFlow(
            new Rect(Bounds.Width - Padding.Right - ((fromEnd + 1) * MarkSide), Padding.Top, MarkSide, MarkSide)
        );

    private void PaintChoice(Painter painter, IconShape icon, Rect box, bool isChosen)
    {
        if (isChosen)
        {
            painter.FillRoundRect(box, 4, Theme.Text);
        }

        painter.DrawIcon(icon, box.Inflate(-1), isChosen ? Theme.Background : Theme.Text);
    }

    private void Refresh()
    {
        var number = _edit?.Draft ?? Pending ?? Value;
        var text = TextOf(number, wholeDigits: (_edit?.Highest ?? 0) + 1);
        _digits.Unit = Unit;
        _digits.Number = text;
        _digits.IsMuted = IsBusy;
        _digits.IsChanging = _edit is { IsChanging: true };
        _digits.Cursor = _edit is { IsOnDigit: true } edit
            ? IndexOfDigit(text, edit.Place + DecimalsShownOf(number))
            : null;
        Set(
            ref _heading,
            (
                Caption,
                _edit is not null ? 2
                : IsBusy ? 1
                : 0,
                _edit is { IsOnCancel: true },
                _edit is { IsOnConfirm: true }
            ),
            Affects.Layout
        );
        _pad?.Refresh();
    }

    private static int? IndexOfDigit(string text, int fromEnd) =>
        fromEnd < 0
            ? null
            : Enumerable
                .Range(0, text.Length)
                .Reverse()
                .Where(index => char.IsAsciiDigit(text[index]))
                .Select(index => (int?)index)
                .ElementAtOrDefault(fromEnd);
}
