namespace Tft28.Ui;

/// <summary>A part of the screen's own structure. It paints nothing, and users see neither it nor its name.</summary>
internal class Scaffold : Widget
{
    public WidgetCollection Children => ChildWidgets;

    protected override Rect PaintBounds => default;

    public override string ToString() => "the screen";
}
