namespace Tft28.Ui.Simulator;

/// <summary>
/// Takes <c>wheel X Y PIXELS</c>, and scrolls the innermost view at that point that can still move. It plays no finger,
/// whose drag would move a slider that lay there.
/// </summary>
internal sealed class WheelTool(Screen screen) : ITool
{
    private readonly Lock _lock = new();
    private Point _point;
    private long _distance;
    private bool _isPosted;

    public ValueTask<bool> TryHandleAsync(string type, string argument, CancellationToken cancellationToken)
    {
        if (type != "wheel")
        {
            return new(false);
        }

        var numbers = Array.ConvertAll(argument.Split(' '), MessageArguments.ParseInteger);
        if (numbers is not [int x, int y, int distance])
        {
            return new(false);
        }

        // One post waits at most, however long the UI thread is blocked.
        lock (_lock)
        {
            _point = new Point(x, y);
            _distance += distance;
            if (!_isPosted)
            {
                _isPosted = true;
                screen.Post(Scroll);
            }
        }

        return new(true);
    }

    private void Scroll()
    {
        Point point;
        long distance;
        lock (_lock)
        {
            point = _point;
            distance = _distance;
            _distance = 0;
            _isPosted = false;
        }

        screen.Wake();
        for (var widget = screen.HitTest(point); widget is not null; widget = widget.Parent)
        {
            if (widget is IScrollable view && widget.IsEffectivelyEnabled)
            {
                var before = view.Offset;
                view.Offset = Math.Max(0, before + distance);
                if (view.Offset != before)
                {
                    return;
                }
            }
        }
    }
}
