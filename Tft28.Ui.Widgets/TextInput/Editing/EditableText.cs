namespace Tft28.Ui.Widgets;

/// <summary>
/// The inside of a field: a text and its blinking caret. It is given a password only as bullets, unless the user has
/// revealed it.
/// </summary>
internal abstract class EditableText : Widget
{
    protected const int CaretWidth = 2;

    private static readonly TimeSpan Blink = TimeSpan.FromMilliseconds(500);

    /// <summary>After this the caret stays lit, so that an abandoned screen goes idle.</summary>
    private static readonly TimeSpan BlinkingTime = TimeSpan.FromSeconds(20);

    private string _text = "";
    private int? _caretIndex;
    private bool _isPlaceholder;
    private Rect _caret;
    private bool _isLit;
    private IDisposable? _blinking;

    protected EditableText() => Layout = new TextLayout(this);

    /// <summary>Its box should be a whole number of times this high.</summary>
    public virtual int LineHeight => 1;

    protected TextLayout Layout { get; }

    protected string Text => _text;

    protected int? CaretIndex => _caretIndex;

    protected bool IsPlaceholder => _isPlaceholder;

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
            OnEdited();
        }
    }

    public int IndexAt(Point onScreen) => _isPlaceholder ? 0 : IndexAtLocal(onScreen - ScreenBounds.Origin);

    /// <summary>The index at the start or the end of the caret's line.</summary>
    public virtual int IndexAtLineEdge(bool isEnd) => isEnd ? _text.Length : 0;

    /// <summary>The index in the line below (1) or above (-1) the caret, or null if there is no such line.</summary>
    public virtual int? IndexInNextLine(int direction) => null;

    protected virtual int IndexAtLocal(Point point) => Layout.IndexAt(point);

    /// <summary>The text or the caret has changed.</summary>
    protected virtual void OnEdited() { }

    protected void PlaceCaret(Rect line)
    {
        var start = IsRightToLeft ? Math.Max(0, Bounds.Width - CaretWidth) : 0;
        var caret = line with { X = _isPlaceholder ? start : line.X - (CaretWidth / 2), Width = CaretWidth };
        if (caret != _caret)
        {
            Invalidate(_caret);
            _caret = caret;
            Invalidate(caret);
        }
    }

    protected override void Paint(Painter painter)
    {
        painter.DrawText(Layout, _isPlaceholder || !IsEffectivelyEnabled ? Theme.Muted : Theme.Text);
        if (_isLit)
        {
            painter.FillRect(_caret, Theme.Accent);
        }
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
