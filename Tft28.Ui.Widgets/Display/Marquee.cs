using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>
/// One line of text, such as a file's name, that scrolls if it does not fit. It pauses at each end, and fades out where
/// there is more. If the theme's <see cref="Theme.Motion"/> is zero, it shows one part after another instead. While it
/// fits or is out of sight, it costs nothing.
/// </summary>
public sealed class Marquee : Widget, ITextual
{
    private readonly MarqueeLine _line;

    /// <summary>Creates a marquee.</summary>
    public Marquee(string text = "")
    {
        _line = new MarqueeLine(this);
        ChildWidgets.Add(_line);
        Text = text;
    }

    /// <summary>The text. Line breaks show as spaces, and a new text is shown from its start.</summary>
    public string Text
    {
        get;
        set
        {
            if (Set(ref field, value ?? "", Affects.Nothing))
            {
                _line.Show(field.ReplaceLineEndings(" "));
            }
        }
    }

    /// <inheritdoc cref="Label.Role"/>
    public TextRole Role
    {
        get;
        set => SetLook(ref field, value);
    }

    /// <inheritdoc cref="Label.Style"/>
    public TextStyle? Style
    {
        get;
        set => SetLook(ref field, value);
    }

    /// <inheritdoc cref="Label.Foreground"/>
    public Brush? Foreground
    {
        get;
        set => SetLook(ref field, value);
    }

    /// <summary>Where a text that fits lies across the marquee.</summary>
    public Align TextAlignment
    {
        get;
        set => SetLook(ref field, value);
    } = Align.Start;

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Text, Text);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Text).Add(Role).Add(Style).Add(Foreground).Add(TextAlignment);

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => _line.Layout.BaselineIn(height);

    private void SetLook<T>(ref T storage, T value, [CallerMemberName] string property = "")
    {
        if (Set(ref storage, value, Affects.LayoutOnly, property))
        {
            _line.Restyle();
        }
    }
}
