namespace Tft28.Ui;

/// <summary>
/// Marked widgets by their depth, so that a pass finds them without walking the clean part of the tree.
/// </summary>
internal sealed class DepthQueue
{
    private readonly List<Stack<Widget>> _levels = [];
    private int _deepest = -1;
    private int _count;

    public bool IsEmpty => _count == 0;

    public void Push(Widget widget)
    {
        while (_levels.Count <= widget.Depth)
        {
            _levels.Add([]);
        }

        _levels[widget.Depth].Push(widget);
        _deepest = Math.Max(_deepest, widget.Depth);
        _count++;
    }

    public Widget? PopDeepest()
    {
        while (_deepest >= 0)
        {
            if (_levels[_deepest].TryPop(out var widget))
            {
                _count--;
                return widget;
            }

            _deepest--;
        }

        return null;
    }
}
