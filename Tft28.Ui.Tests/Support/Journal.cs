namespace Tft28.Ui.Tests;

/// <summary>Records the events that gestures and handlers get, in order.</summary>
internal sealed class Journal : List<string>
{
    public TapGesture Tap(Widget widget, string prefix = "")
    {
        var tap = new TapGesture();
        tap.Pressed += (_, _) => Add($"{prefix}press");
        tap.Released += (_, _) => Add($"{prefix}release");
        tap.Cancelled += (_, _) => Add($"{prefix}cancel");
        tap.Tapped += (_, _) => Add($"{prefix}tap");
        widget.Gestures.Add(tap);
        return tap;
    }

    public DragGesture Drag(Widget widget, Axes axes = Axes.Both)
    {
        var drag = new DragGesture(axes);
        drag.Started += (_, _) => Add("drag");
        drag.Ended += (_, _) => Add("drag end");
        drag.Cancelled += (_, _) => Add("drag cancel");
        widget.Gestures.Add(drag);
        return drag;
    }

    public void LongPress(Widget widget)
    {
        var hold = new LongPressGesture();
        hold.LongPressed += (_, _) => Add("long press");
        widget.Gestures.Add(hold);
    }

    public void Touches(Widget widget, string name)
    {
        widget.TouchDown += (_, _) => Add($"{name} down");
        widget.TouchEnd += (_, e) => Add(e.IsCancelled ? $"{name} cancel" : $"{name} up");
    }

    /// <summary>Checks all that was recorded since the last check.</summary>
    public void Expect(params string[] entries)
    {
        Assert.Equal(entries, this);
        Clear();
    }
}
