using System.Collections.Immutable;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A text or a number. A text wraps to the label's width, and ends in an ellipsis where its height has no room for
/// another line. A number that does not fit shows as <c>###</c>.
/// </summary>
public sealed class Label : Widget, ITextual
{
    private readonly TextLayout _layout;
    private string _text;
    private ImmutableArray<TextSpan> _spans = [];
    private TextSpan[] _scaledSpans = [];
    private double? _number;

    /// <summary>Creates a label.</summary>
    public Label(string text = "")
    {
        _layout = new TextLayout(this);
        _text = text ?? "";
    }

    /// <summary>The text shown. Setting it clears <see cref="Number"/> and <see cref="Spans"/>.</summary>
    public string Text
    {
        get =>
            _number is { } number
                ? Formatted(number, stackalloc char[NumberFormats.MaxNumberLength]).ToString()
                : _text;
        set => Show(value ?? "", []);
    }

    /// <summary>
    /// The text as pieces with looks of their own. Setting it sets <see cref="Text"/> to all of them, and clears
    /// <see cref="Number"/>.
    /// </summary>
    public ImmutableArray<TextSpan> Spans
    {
        get => _spans;
        set
        {
            var spans = value.IsDefault ? [] : value;
            var isSame = !spans.IsEmpty && spans.AsSpan().SequenceEqual(_spans.AsSpan());
            Show(isSame ? _text : string.Concat(spans.Select(span => span.Text)), isSame ? _spans : spans);
        }
    }

    /// <summary>
    /// A number to show in place of the text, in the screen's culture and with digits of equal width. No string is made
    /// for it.
    /// </summary>
    public double? Number
    {
        get => _number;
        set => Set(ref _number, value, Affects.LayoutOnly);
    }

    /// <summary>The .NET format of <see cref="Number"/>, such as <c>F2</c> or <c>0.00 V</c>.</summary>
    /// <exception cref="FormatException">It is not a format for numbers.</exception>
    public string? Format
    {
        get;
        set => Set(ref field, value == field ? value : NumberFormats.Checked(value, this), Affects.LayoutOnly);
    }

    /// <summary>What the text is for, which gives it the theme's style.</summary>
    public TextRole Role
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <summary>A style in place of the role's. Its size is in design pixels.</summary>
    public TextStyle? Style
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    /// <summary>The colour; by default the theme's text colour, or for a caption its muted one.</summary>
    public Brush? Foreground
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>Where the lines lie across the label.</summary>
    public Align TextAlignment
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    } = Align.Start;

    /// <summary>The most lines, or null for no limit. If there is more text, the last ends in an ellipsis.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is less than 1.</exception>
    public int? MaxLines
    {
        get => _layout.MaxLines;
        set
        {
            MarkIfChanged(MaxLines, value);
            _layout.MaxLines = value;
        }
    }

    /// <summary>
    /// The size down to which a text that does not fit shrinks before it is cut or a word is broken. Null for no
    /// shrinking.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not from 4 to 320.</exception>
    public int? MinFontSize
    {
        get;
        set
        {
            // The layout checks the size.
            _layout.MinFontSize = value;
            Set(ref field, value, Affects.LayoutOnly);
        }
    }

    /// <summary>
    /// Whether the text is meant to end in an ellipsis where it does not fit, as a preview does, so that an audit lets
    /// that pass.
    /// </summary>
    public bool MayBeCut
    {
        get => _layout.MayBeCut;
        set => _layout.MayBeCut = value;
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(_layout.InkBounds);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Text, Text, Number);

    /// <inheritdoc/>
    protected override void TranslateTexts(BuiltTexts texts)
    {
        if (_number is null && _spans.IsEmpty)
        {
            base.TranslateTexts(texts);
        }
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties
            .Add(Text)
            .Add(Number)
            .Add(Format)
            .Add(Role)
            .Add(Style)
            .Add(Foreground)
            .Add(TextAlignment)
            .Add(MaxLines)
            .Add(MinFontSize);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var style = this.TextStyleOf(Style, Role);
        _layout.MinFontSize = MinFontSize is { } minSize ? ScaledSize(minSize) : null;

        // Part of a number would read as another number.
        _layout.Wraps = _number is null;
        _layout.Substitute = _number is null ? null : NumberFormats.TooWide;
        if (_number is { } number)
        {
            return MeasureNumber(number, style, limits);
        }

        return _spans.IsEmpty
            ? _layout.Measure(_text, style, limits.MaxWidth, limits.MaxHeight)
            : _layout.Measure(ScaledSpans(), style, limits.MaxWidth, limits.MaxHeight);
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => _layout.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange() => _layout.Arrange(LocalBounds, TextAlignment);

    /// <inheritdoc/>
    protected override void Paint(Painter painter) => painter.DrawText(_layout, this.TextBrushOf(Foreground, Role));

    private Size MeasureNumber(double number, TextStyle style, Constraints limits) =>
        _layout.Measure(
            Formatted(number, stackalloc char[NumberFormats.MaxNumberLength]),
            style with
            {
                HasEqualDigits = true,
            },
            limits.MaxWidth,
            limits.MaxHeight
        );

    private int ScaledSize(int size) => Theme.Px(new TextStyle(size)).Size;

    private ReadOnlySpan<TextSpan> ScaledSpans()
    {
        if (Theme.Scale == 1)
        {
            return _spans.AsSpan();
        }

        Array.Resize(ref _scaledSpans, _spans.Length);
        for (var i = 0; i < _spans.Length; i++)
        {
            var span = _spans[i];
            _scaledSpans[i] = span.Size is { } size ? span with { Size = ScaledSize(size) } : span;
        }

        return _scaledSpans;
    }

    private void Show(string text, ImmutableArray<TextSpan> spans, [CallerMemberName] string property = "")
    {
        Set(ref _text, text, Affects.LayoutOnly, property);
        Set(ref _spans, spans, Affects.LayoutOnly, property);
        Set(ref _number, null, Affects.LayoutOnly, property);
    }

    /// <summary>For the limit that the layout keeps and checks.</summary>
    private void MarkIfChanged(int? current, int? value, [CallerMemberName] string property = "") =>
        Set(ref current, value, Affects.LayoutOnly, property);

    private ReadOnlySpan<char> Formatted(double number, Span<char> buffer) =>
        NumberFormats.Write(number, buffer, Format, Screen?.Culture ?? CultureInfo.CurrentCulture);
}
