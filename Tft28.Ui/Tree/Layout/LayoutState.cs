namespace Tft28.Ui;

/// <summary>
/// What layout remembers of one widget. It is a struct inside the widget, so that it costs no object of its own, and
/// only <see cref="WidgetLayout"/> changes it.
/// </summary>
internal struct LayoutState()
{
    /// <summary>The constraints of the last measurement.</summary>
    public Constraints Limits;

    /// <summary>The measured size, without the margin.</summary>
    public Size OwnSize;
    public Size DesiredSize;
    public int? DesiredBaseline;

    /// <summary>The room that the parent last gave.</summary>
    public Rect Slot;
    public Rect Bounds;
    public long MeasuredInRound;
    public bool WasMeasuredTwice;
    public bool IsMeasured;
    public bool IsArranged;
    public bool NeedsMeasure = true;
    public bool NeedsArrange;

    /// <summary>Whether the parent gave it no room, so that it is not shown.</summary>
    public bool IsLeftOut;

    /// <summary>Whether the parent has measured it since the parent last began to measure.</summary>
    public bool IsMeasuredByOwner;

    /// <summary>Whether the parent has arranged it since the parent last began to arrange.</summary>
    public bool IsArrangedByOwner;
    public bool HasReportedOverflow;

    public readonly bool AwaitsMeasure => NeedsMeasure && IsMeasured;
}
