namespace Tft28.Ui.Widgets;

/// <summary>
/// Lets the knob and keys read all of a scroll view. Where the next control is far off they scroll in its place, and
/// once the focused control is out of sight the view holds the focus, so that Enter cannot click what nobody sees.
/// </summary>
internal sealed class ScrollKeyNavigator
{
    private readonly ScrollView _view;
    private readonly Scroller _scroller;

    public ScrollKeyNavigator(ScrollView view, Scroller scroller)
    {
        _view = view;
        _scroller = scroller;
        view.IsFocusable = true;
        scroller.Overlay.IsFocusable = true;
        scroller.Overlay.TakesFocusWhen = () => ShowsOnlyText && Stops().Count > 0;
        view.Turned += (_, turn) => turn.Handled = Move(turn.Steps, isTurn: true);
        view.KeyDown += OnKeyDown;
    }

    /// <summary>Whether there is more than fits, and no control in sight for the focus to come to.</summary>
    public bool ShowsOnlyText => _scroller.Viewport > 0 && _scroller.Range > 0 && !Stops().Exists(IsInSight);

    private int Stride => Math.Max(1, _scroller.Viewport / 2);

    public void Reveal(Rect area)
    {
        var (start, end) = _scroller.SpanOf(area);
        var offset = _scroller.Offset;
        var target = _scroller.OffsetShowing(offset + start, offset + end, _view.Theme.Spacing);
        if (target == offset)
        {
            return;
        }

        // A heading before the first control, or a note after the last, comes along if it fits.
        var stops = Stops();
        var focus = _view.Screen!.Focus;
        var isFirst = focus is not null && stops.FirstOrDefault() == focus;
        var isLast = focus is not null && stops.LastOrDefault() == focus;
        if (target < offset && isFirst && offset + end <= _scroller.Viewport)
        {
            target = 0;
        }
        else if (target > offset && isLast && offset + start >= _scroller.Range)
        {
            target = _scroller.Range;
        }

        _scroller.JumpTo(target);
    }

    private void OnKeyDown(object? sender, KeyEventArgs key)
    {
        if (key.Key is Key.Up or Key.Down && !_scroller.IsHorizontal)
        {
            key.Handled = Move(key.Key == Key.Up ? -1 : 1, isTurn: false);
        }
    }

    private bool IsInSight(Widget widget)
    {
        var (start, end) = SpanOf(widget);
        return end > 0 && start < _scroller.Viewport;
    }

    private List<Widget> Stops() => [.. _view.Content?.FocusStops() ?? []];

    private (int Start, int End) SpanOf(Widget widget) =>
        _scroller.SpanOf(widget.ScreenBounds.Offset(default(Point) - _view.ScreenBounds.Origin));

    /// <summary>
    /// A widget's span, counted in the direction of travel from the edge of the view that lies behind.
    /// </summary>
    private (int Near, int Far) Ahead(Widget widget, int direction)
    {
        var (start, end) = SpanOf(widget);
        return direction > 0 ? (start, end) : (_scroller.Viewport - end, _scroller.Viewport - start);
    }

    /// <summary>Whether the view itself holds the focus, in place of a control that is out of sight.</summary>
    private bool IsParked(Widget focus) => focus == _view || focus == _scroller.Overlay;

    private Widget? NextStop(List<Widget> stops, Widget focus, int direction, bool isTurn)
    {
        if (direction < 0)
        {
            stops.Reverse();
        }

        if (IsParked(focus))
        {
            return stops.Find(stop => Ahead(stop, direction).Near >= 0);
        }

        if (isTurn)
        {
            return stops.ElementAtOrDefault(stops.IndexOf(focus) + 1);
        }

        // An arrow key passes over the controls that lie beside the focused one.
        var focusEnd = Ahead(focus, direction).Far;
        return stops.Find(stop =>
        {
            var (near, far) = Ahead(stop, direction);
            return (near + far) / 2 >= focusEnd;
        });
    }

    /// <summary>Whether a widget is in sight, or no more than one stride from being wholly so.</summary>
    private bool IsNear(Widget widget, int direction)
    {
        var (near, far) = Ahead(widget, direction);
        return near <= _scroller.Viewport || far - _scroller.Viewport <= Stride;
    }

    /// <returns>False to let the focus move as it would anywhere else.</returns>
    private bool Move(int steps, bool isTurn)
    {
        if (
            _view.Screen is not { Focus: { IsEditing: false } focus } screen
            || _scroller.Range == 0
            || _scroller.Viewport == 0
        )
        {
            return false;
        }

        var direction = Math.Sign(steps);
        var stops = Stops();
        var isParked = IsParked(focus);
        var next = NextStop(stops, focus, direction, isTurn);
        if (next is not null && IsNear(next, direction))
        {
            screen.Focus = isParked ? next : focus;
            return isParked;
        }

        var before = _scroller.Offset;
        var unread = next is null ? long.MaxValue : Ahead(next, direction).Near;
        _scroller.JumpTo(before + (direction * Math.Min(unread, (long)Math.Abs(steps) * Stride)));

        // The view comes before its content in the order of the focus and the overlay after it, so each leads out at
        // its own end.
        var park = direction > 0 && stops.Count > 0 ? _scroller.Overlay : (Widget)_view;
        var hasScrolled = _scroller.Offset != before;
        if (isParked || (hasScrolled && Ahead(focus, direction).Near < 0))
        {
            screen.Focus = isTurn || hasScrolled ? park : focus;
        }

        return hasScrolled || screen.Focus != focus;
    }
}
