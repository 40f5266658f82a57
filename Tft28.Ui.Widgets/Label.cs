using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>A text or a number. A line that is too wide ends in an ellipsis; a number that is too wide shows as <c>###</c>.</summary>
public sealed class Label : Widget
{
    /// <summary>Room for any double in fixed-point, with its separators.</summary>
    private const int LongestNumber = 512;

    private readonly TextLayout _layout;
    private string _text;
    private double? _number;

    /// <summary>Creates a label.</summary>
    public Label(string text = "") => (_layout, _text) = (new TextLayout(this), text ?? "");

    /// <summary>The text shown. Setting it clears <see cref="Number"/>.</summary>
    public string Text
    {
        get => _number is { } number ? Formatted(number, stackalloc char[LongestNumber]).ToString() : _text;
        set
        {
            Set(ref _text, value ?? "", Affects.LayoutOnly);
            Set(ref _number, null, Affects.LayoutOnly);
        }
    }

    /// <summary>A number to show in place of the text, in the screen's culture and with digits of equal width. No string is made for it.</summary>
    public double? Number { get => _number; set => Set(ref _number, value, Affects.LayoutOnly); }

    /// <summary>The .NET format of <see cref="Number"/>, such as <c>F2</c> or <c>0.00 V</c>.</summary>
    /// <exception cref="FormatException">It is not a format for numbers.</exception>
    public string? Format { get; set => Set(ref field, Checked(value), Affects.LayoutOnly); }

    /// <summary>What the text is for, which gives it the theme's style.</summary>
    public TextRole Role { get; set => Set(ref field, value, Affects.Layout); }

    /// <summary>A style in place of the role's.</summary>
    public TextStyle? Style { get; set => Set(ref field, value, Affects.LayoutOnly); }

    /// <summary>The colour; by default the theme's text colour, or for a caption its muted one.</summary>
    public Brush? Foreground { get; set => Set(ref field, value, Affects.Paint); }

    /// <summary>Where the lines lie across the label.</summary>
    public Align TextAlignment { get; set => Set(ref field, value, Affects.LayoutOnly); } = Align.Start;

    /// <summary>The most lines, or null for no limit. If there is more text, the last ends in an ellipsis.</summary>
    public int? MaxLines { get; set => Set(ref field, value, Affects.LayoutOnly); }

    /// <summary>The size down to which a text that does not fit shrinks before it is cut, or null for no shrinking.</summary>
    public int? MinFontSize { get; set => Set(ref field, value, Affects.LayoutOnly); }

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(_layout.InkBounds);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Text, Text, Number);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var style = Style ?? Theme.StyleOf(Role);
        (_layout.Wraps, _layout.MaxLines, _layout.MinFontSize) = (_number is null, MaxLines, MinFontSize);
        if (_number is not { } number)
        {
            return _layout.Measure(_text, style, limits.MaxWidth);
        }

        // Part of a number would read as another number.
        style = style with { HasEqualDigits = true };
        var size = _layout.Measure(Formatted(number, stackalloc char[LongestNumber]), style, Constraints.Unbounded);
        return size.Width <= limits.MaxWidth ? size : _layout.Measure("###", style, limits.MaxWidth);
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => _layout.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange() => _layout.Arrange(LocalBounds, TextAlignment);

    /// <inheritdoc/>
    protected override void Paint(Painter painter) =>
        painter.DrawText(_layout, !IsEffectivelyEnabled ? Brush.Muted : Foreground ?? (Role == TextRole.Caption ? Brush.Muted : Brush.Text));

    private string? Checked(string? format)
    {
        try
        {
            return format == Format || 1.0.TryFormat(stackalloc char[LongestNumber], out _, format, CultureInfo.InvariantCulture)
                ? format
                : throw new FormatException();
        }
        catch (FormatException error)
        {
            throw new FormatException($"'{format}' is not a number format that {this} can show. Use one such as F2, N0 or 0.00 V.", error);
        }
    }

    private ReadOnlySpan<char> Formatted(double number, Span<char> buffer)
    {
        var culture = Screen?.Culture ?? CultureInfo.CurrentCulture;
        if (!number.TryFormat(buffer, out var length, Format, culture))
        {
            return "###";
        }

        // A reading that hovers around zero would otherwise flicker between 0.00 and -0.00.
        var roundsToZero = double.IsNegative(number) && buffer[..length].Contains('0')
            && buffer[..length].IndexOf(culture.NumberFormat.NegativeSign) >= 0 && !buffer[..length].ContainsAnyInRange('1', '9');
        return roundsToZero ? Formatted(0, buffer) : buffer[..length];
    }
}
