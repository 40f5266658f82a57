namespace Tft28.Ui;

/// <summary>The widgets that must be laid out again. Widgets add themselves, and the layout pass takes them.</summary>
internal sealed class LayoutQueue
{
    private DepthQueue _marked = new();
    private DepthQueue _taken = new();

    /// <summary>Counts the rounds, so that a widget can tell being measured twice in one from once in two.</summary>
    public long Round { get; set; }

    public bool HasWork => !_marked.IsEmpty;

    public void Mark(Widget widget) => _marked.Push(widget);

    /// <summary>Hands over what is marked. Empty it before the next call; new marks wait for that call.</summary>
    public DepthQueue TakeMarked()
    {
        (_taken, _marked) = (_marked, _taken);
        return _taken;
    }
}
