namespace Tft28.Ui.Widgets;

/// <summary>
/// The inside of a field: one line that scrolls to keep its caret in sight. It is given a password only as bullets.
/// </summary>
internal sealed class EditableLine : Widget
{
    private const int CaretWidth = 2;

    /// <summary>This much text stays in sight around the caret, so that a tap near an edge scrolls on.</summary>
    private const int Context = 24;

    private static readonly TimeSpan Blink = TimeSpan.FromMilliseconds(500);

    /// <summary>After this the caret stays lit, so that an abandoned screen goes idle.</summary>
    private static readonly TimeSpan BlinkingTime = TimeSpan.FromSeconds(20);

    private readonly TextLayout _layout;
    private string _text = "";
    private int? _caretIndex;
    private bool _isPlaceholder;
    private int _textWidth;
    private int _left;
    private Rect _caret;
    private bool _isLit;
    private IDisposable? _blinking;

    public EditableLine() => _layout = new TextLayout(this);

    /// <summary>Shows a text, with a caret before an index or with none.</summary>
    public void Show(string text, bool isPlaceholder, int? caretIndex)
    {
        Set(ref _isPlaceholder, isPlaceholder, Affects.Layout);
        var isNewText = Set(ref _text, text, Affects.LayoutOnly);
        var hasCaretMoved = Set(ref _caretIndex, caretIndex, Affects.LayoutOnly);
        if (isNewText || hasCaretMoved)
        {
            _blinking?.Dispose();
            _blinking = caretIndex is null ? null : EveryFrame(OnBlink, Blink);
            Light(caretIndex is not null);
        }
    }

    public int IndexAt(Point onScreen) => _isPlaceholder ? 0 : _layout.IndexAt(onScreen - ScreenBounds.Origin);

    protected override Size Measure(Constraints limits)
    {
        // What a user types can be of any length, and a caret brings all of it into sight.
        _layout.MayBeCut = !_isPlaceholder;

        // Without a caret there is no scrolling, and an ellipsis says that there is more.
        var size = _layout.Measure(
            _text,
            Theme.Body,
            _caretIndex is null || _isPlaceholder ? Math.Max(0, limits.MaxWidth - CaretWidth) : Constraints.Unbounded
        );
        _textWidth = size.Width;
        return size;
    }

    protected override void Arrange()
    {
        var room = Math.Max(0, Bounds.Width - CaretWidth);
        _left = _textWidth <= room ? (IsRightToLeft ? room - _textWidth : 0) : Math.Clamp(_left, room - _textWidth, 0);
        var caret = Place();
        if (_textWidth > room && _caretIndex is not null)
        {
            var context = Math.Min(Context, room / 2);
            _left = Math.Clamp(_left + Math.Clamp(caret.X, context, room - context) - caret.X, room - _textWidth, 0);
            caret = Place();
        }

        caret = caret with { X = _isPlaceholder ? (IsRightToLeft ? room : 0) : caret.X, Width = CaretWidth };
        if (caret != _caret)
        {
            Invalidate(_caret);
            _caret = caret;
            Invalidate(caret);
        }
    }

    protected override void Paint(Painter painter)
    {
        painter.DrawText(_layout, _isPlaceholder || !IsEffectivelyEnabled ? Theme.Muted : Theme.Text);
        if (_isLit)
        {
            painter.FillRect(_caret, Theme.Accent);
        }
    }

    private Rect Place()
    {
        _layout.Arrange(new(_left + (CaretWidth / 2), 0, _textWidth, Bounds.Height), Align.Start);
        return _layout.CaretAt(_caretIndex ?? 0).Offset(new(-CaretWidth / 2, 0));
    }

    private void OnBlink(TimeSpan elapsed)
    {
        Light(elapsed >= BlinkingTime || elapsed.Ticks / Blink.Ticks % 2 == 0);
        if (elapsed >= BlinkingTime)
        {
            _blinking?.Dispose();
        }
    }

    private void Light(bool isLit)
    {
        if (Set(ref _isLit, isLit, Affects.Nothing))
        {
            Invalidate(_caret);
        }
    }
}
