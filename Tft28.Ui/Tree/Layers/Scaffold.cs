namespace Tft28.Ui;

/// <summary>A part of the screen's own structure. It paints nothing, and users see neither it nor its name.</summary>
internal class Scaffold : Widget
{
    /// <summary>Whether it holds a page of the log-in, which no level further out may lock.</summary>
    public bool IsLogIn { get; set; }

    public WidgetCollection Children => ChildWidgets;

    /// <summary>Whether, as a layer of the root, it lies over the banners' room too.</summary>
    public virtual bool FillsScreen => false;

    protected override Rect PaintBounds => default;

    public override string ToString() => "the screen";
}
