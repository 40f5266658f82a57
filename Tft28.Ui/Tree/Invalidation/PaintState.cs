namespace Tft28.Ui;

/// <summary>
/// What the damage pass and the compositor remember of one widget. It is a struct inside the widget, so that it costs
/// no object of its own.
/// </summary>
internal struct PaintState()
{
    /// <summary>Where the widget was in the last frame.</summary>
    public Footprint Drawn;

    /// <summary>Whether the widget waits for the damage pass.</summary>
    public bool IsFootprintStale;
    public bool IsChildExtentStale = true;

    /// <summary>Only a widget with many children has one.</summary>
    public ChildIndex? ChildIndex;

    /// <summary>The widget's place among its siblings, for as long as its owner's index holds.</summary>
    public int PlaceInIndex;
}
