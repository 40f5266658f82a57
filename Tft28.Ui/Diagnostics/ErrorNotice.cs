namespace Tft28.Ui;

/// <summary>
/// Tells whoever stands at the screen that something failed or was dropped, but not why. It takes no touches, and goes
/// by itself.
/// </summary>
internal sealed class ErrorNotice : Scaffold
{
    private static readonly TimeSpan ShownFor = TimeSpan.FromSeconds(3);

    private readonly string _message;
    private readonly TextLayout _text;
    private Rect _icon;

    private ErrorNotice(string message)
    {
        _message = message;
        _text = new TextLayout(this);
        IsInert = true;
        HorizontalAlignment = Align.Stretch;
        VerticalAlignment = Align.Start;
        Margin = 4;
    }

    protected override Rect PaintBounds => LocalBounds;

    private int IconSize => Theme.Px(20);

    private int Gap => Theme.Spacing;

    /// <summary>Shows a message, which it translates, in place of any earlier one.</summary>
    public static void ShowOn(RootWidget root, string message)
    {
        if (root.Children.OfType<ErrorNotice>().FirstOrDefault() is { } earlier)
        {
            root.Children.Remove(earlier);
        }

        var notice = new ErrorNotice(message);
        notice.After(ShownFor, () => root.Children.Remove(notice));
        root.Children.Add(notice);
    }

    protected override Size Measure(Constraints limits)
    {
        var beside = IconSize + (3 * Gap);
        var text = _text.Measure(
            Translate(_message),
            Theme.StyleOf(TextRole.Body),
            Math.Max(0, limits.MaxWidth - beside)
        );
        return new(text.Width + beside, Math.Max(text.Height, IconSize) + Gap);
    }

    protected override void Arrange()
    {
        var width = Bounds.Width;
        var height = Bounds.Height;
        _icon = new Rect(IsRightToLeft ? width - Gap - IconSize : Gap, (height - IconSize) / 2, IconSize, IconSize);
        _text.Arrange(
            new Rect(IsRightToLeft ? Gap : IconSize + (2 * Gap), 0, Math.Max(0, width - IconSize - (3 * Gap)), height),
            Align.Start
        );
    }

    protected override void Paint(Painter painter)
    {
        var ink = Theme.TextOn(Theme.Danger);
        painter.FillRoundRect(LocalBounds, Theme.CornerRadius, Theme.Danger);
        painter.DrawIcon(Icons.Warning, _icon, ink);
        painter.DrawText(_text, ink);
    }
}
