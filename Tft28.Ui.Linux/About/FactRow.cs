using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>A fact's name, and its value beside it or, if that is long, beneath it.</summary>
internal sealed class FactRow : Widget
{
    private const string Unknown = "–";

    private readonly Label _name;
    private readonly Label _value = new(Unknown) { TextAlignment = Align.End };

    public FactRow(string name)
    {
        _name = new Label(name) { Foreground = Brush.Muted };
        ChildWidgets.Add(_name);
        ChildWidgets.Add(_value);
    }

    /// <summary>The value; empty if it is not known.</summary>
    public string Value
    {
        get => _value.Text;
        set => _value.Text = value == "" ? Unknown : value;
    }

    private int ValueTop { get; set; }

    protected override Size Measure(Constraints limits)
    {
        var loose = new Constraints(0, limits.MaxWidth, 0, Constraints.Unbounded);
        var name = MeasureChild(_name, loose);
        var value = MeasureChild(_value, loose);
        var width = name.Width + Theme.Spacing + value.Width;
        ValueTop = width <= limits.MaxWidth ? 0 : name.Height;
        return new(Math.Min(width, limits.MaxWidth), Math.Max(name.Height, ValueTop + value.Height));
    }

    protected override void Arrange()
    {
        var value = _value.DesiredSize;
        ArrangeChild(_name, new Rect(_name.DesiredSize));
        ArrangeChild(_value, new Rect(Bounds.Width - value.Width, ValueTop, value.Width, value.Height));
    }
}
