using System.Collections;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A widget that holds others. Fill it with <c>new Column { a, b }</c> or, beside other properties, with
/// <c>new Column { Gap = 4, Children = { a, b } }</c>.
/// </summary>
public abstract class Panel : Widget, IEnumerable<Widget>
{
    /// <summary>The children, from back to front.</summary>
    public WidgetCollection Children => ChildWidgets;

    /// <summary>Space inside the panel's edges. Null is none, or on a card the theme's spacing.</summary>
    public Insets? Padding
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    /// <summary>What the panel is filled with. With a background it keeps touches from the widgets behind it.</summary>
    public Brush Background
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>The radius of the background's corners. Null is square, or on a card the theme's radius.</summary>
    public int? CornerRadius
    {
        get;
        set => Set(ref field, RequireLength(value), Affects.Paint);
    }

    /// <summary>
    /// The colour of a frame just inside the panel's edges, which takes no room. Null is none, or on a card the theme's
    /// outline.
    /// </summary>
    public Brush? Border
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>The width of the <see cref="Border"/>.</summary>
    public int BorderWidth
    {
        get;
        set => Set(ref field, RequireLength(value) ?? 0, Affects.Paint);
    } = 1;

    /// <summary>A shadow around the panel. It takes no room and no touch, so leave a margin for it.</summary>
    public DropShadow? Shadow
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    private protected virtual Insets ActualPadding => Theme.Px(Padding ?? 0);

    private protected virtual int ActualCornerRadius => Theme.Px(CornerRadius ?? 0);

    private protected virtual (Brush Brush, int Width) ActualBorder =>
        Border is { } border ? (border, Theme.Px(BorderWidth)) : default;

    /// <inheritdoc/>
    protected override bool BlocksTouch => Background != Brush.None;

    /// <inheritdoc/>
    protected override Rect PaintBounds
    {
        get
        {
            var face = Background == Brush.None && ActualBorder.Width == 0 ? default : LocalBounds;
            var shadow = Shadow?.BoundsOf(LocalBounds) ?? default;
            return face.Union(shadow);
        }
    }

    /// <inheritdoc/>
    protected override Rect OpaqueBounds =>
        Background.ColorIn(Theme).A < 255 ? default : LocalBounds.Inflate(-CornerDepth);

    /// <summary>A round corner cuts 0.3 radii deep.</summary>
    private int CornerDepth => ActualCornerRadius == 0 ? 0 : (ActualCornerRadius / 3) + 2;

    /// <summary>Adds a child after the others.</summary>
    public void Add(Widget child) => Children.Add(child);

    IEnumerator<Widget> IEnumerable<Widget>.GetEnumerator() => Children.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => Children.GetEnumerator();

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Padding).Add(Background).Add(Border).Add(BorderWidth).Add(CornerRadius).Add(Shadow);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var radius = ActualCornerRadius;
        var border = ActualBorder;
        if (Shadow is { } shadow)
        {
            painter.DrawShadow(LocalBounds, radius, shadow);
        }

        painter.FillRoundRect(LocalBounds, radius, Background);
        painter.StrokeRoundRect(LocalBounds, radius, border.Width, border.Brush);
    }
}
