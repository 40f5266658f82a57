using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>
/// The colours and the mark with which the built-in controls show a state. Take one in <see cref="Widget.Paint"/> to
/// give a widget of your own the same look. It allocates nothing.
/// </summary>
public readonly struct StateLook
{
    private const double MinContrast = 4.5;

    private readonly Theme _theme;
    private readonly ControlStates _states;
    private readonly bool _isEnabled;
    private readonly Color _edge;
    private readonly int _edgeWidth;

    /// <summary>Shows a press only if the states have it.</summary>
    internal StateLook(Widget widget, ControlStates states, Brush hue, Brush rest)
    {
        var theme = widget.Theme;
        var color = hue.ColorIn(theme);
        _theme = theme;
        _states = states;
        _isEnabled = widget.IsEffectivelyEnabled;
        _edge = widget.OutlineColor;
        _edgeWidth = Math.Max(theme.Px(1), theme.OutlineWidth);
        Ink = theme.Text;
        if (!_isEnabled)
        {
            _edge = theme.OutlineWidth > 0 ? _edge : theme.Outline;
            Ink = widget.DisabledInk;
            MarkInk = Ink;
        }
        else if (AlertIcon is not null)
        {
            var alert = Has(ControlStates.Danger) ? Brush.Danger : Brush.Warning;
            MarkInk = alert.ColorIn(theme);
            Fill = alert.Tint().ColorIn(theme).Mix(MarkInk, Has(ControlStates.Pressed) ? 0.2 : 0);
            _edge = MarkInk;
        }
        else if (Has(ControlStates.Pending))
        {
            Fill = IsOn ? hue.Tint().ColorIn(theme) : Color.Transparent;
            MarkInk = IsOn ? color : theme.Muted;
            _edge = MarkInk;
        }
        else if (IsOn)
        {
            Ink = theme.TextOn(color);
            Fill = Has(ControlStates.Pressed) ? color.Mix(Ink == theme.Text ? theme.OnAccent : theme.Text, 0.4) : color;
            MarkInk = Ink;
            _edgeWidth = 0;
        }
        else
        {
            Fill = Has(ControlStates.Pressed) ? theme.Control.Mix(color, 0.3) : rest.ColorIn(theme);
            MarkInk = theme.Muted;
            _edgeWidth = Fill.A > 0 ? theme.OutlineWidth : 0;
        }
    }

    /// <summary>The colour of the plate. It is transparent in a state that has no fill.</summary>
    public Color Fill { get; }

    /// <summary>The colour of text and icons on the plate.</summary>
    public Color Ink { get; }

    /// <summary>The colour of a caption or a unit: the muted one where that reads, else the ink.</summary>
    public Color MutedInk
    {
        get
        {
            var paper = _theme.Surface.Mix(Fill with { A = 255 }, Fill.A / 255.0);
            return _isEnabled && Theme.Contrast(_theme.Muted, paper) >= MinContrast ? _theme.Muted : Ink;
        }
    }

    /// <summary>The colour of the mark, and of the spinner that takes its place while the state is pending.</summary>
    public Color MarkInk { get; }

    private bool IsOn => Has(ControlStates.On);

    private IconShape? AlertIcon =>
        _states switch
        {
            _ when Has(ControlStates.Danger) => Icons.Error,
            _ when Has(ControlStates.Warning) => Icons.Warning,
            _ => null,
        };

    /// <summary>The look of a widget in some states.</summary>
    /// <param name="widget">It gives the theme, and says whether it is disabled or pressed.</param>
    /// <param name="states">The other states.</param>
    /// <param name="hue">The colour of what is on; by default the accent.</param>
    /// <param name="rest">The fill of what is off; by default <see cref="Brush.Control"/>.</param>
    public static StateLook Of(Widget widget, ControlStates states, Brush? hue = null, Brush? rest = null)
    {
        ArgumentNullException.ThrowIfNull(widget);
        var press = widget is Control { IsPressed: true } ? ControlStates.Pressed : ControlStates.Off;
        return new(widget, states | press, hue ?? Brush.Accent, rest ?? Brush.Control);
    }

    /// <summary>Draws the control's fill and its edge.</summary>
    public void PaintPlate(Painter painter, Rect box, int radius)
    {
        painter.FillRoundRect(box, radius, Fill);
        painter.StrokeRoundRect(box, radius, _edgeWidth, _edge);
    }

    /// <summary>
    /// Draws the state's shape in a square: a solid or a hollow dot, a triangle or a round exclamation mark. While the
    /// state is pending it draws nothing, and leaves the square to <see cref="Control.PaintSpinner"/>.
    /// </summary>
    public void PaintMark(Painter painter, Rect box)
    {
        if (Has(ControlStates.Pending))
        {
            return;
        }

        if (AlertIcon is { } icon)
        {
            painter.DrawIcon(icon, box, MarkInk);
            return;
        }

        var center = new Vector2(box.X + (box.Width / 2f), box.Y + (box.Height / 2f));
        var radius = Math.Min(box.Width, box.Height) * 0.36f;
        var thickness = Math.Max(1.5f, radius / 3);
        if (IsOn)
        {
            painter.FillCircle(center, radius, MarkInk);
        }
        else
        {
            painter.DrawArc(center, radius - (thickness / 2), thickness, 0, 360, MarkInk);
        }
    }

    /// <summary>The states of something that is on or off, and may have been asked to change.</summary>
    internal static ControlStates StatesOf(bool isOn, bool? pending = null)
    {
        var shown = (pending ?? isOn) ? ControlStates.On : ControlStates.Off;
        return pending is null ? shown : shown | ControlStates.Pending;
    }

    private bool Has(ControlStates state) => (_states & state) != 0;
}
