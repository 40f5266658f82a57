namespace Tft28.Ui.Widgets;

/// <summary>Lies over a trend's plot, and turns fingers and the knob into changes of its view.</summary>
internal sealed class TrendInput : Control
{
    private readonly TrendNavigator _navigator;
    private Viewport _start;
    private bool _dragsCursor;
    private double _pinchedAt;

    public TrendInput(TrendNavigator navigator)
    {
        _navigator = navigator;
        CountsEveryTap = true;
        var drag = new DragGesture(Axes.Horizontal);
        var pinch = new PinchGesture();
        drag.Started += (_, e) => BeginDrag(e);
        drag.Moved += (_, e) => Drag(e);
        pinch.Started += (_, e) =>
        {
            _start = navigator.Viewport;
            _pinchedAt = FractionAt(e.Center);
        };
        pinch.Moved += (_, e) => navigator.Viewport = _start.Zoomed(e.Scale, _pinchedAt);
        Gestures.Add(drag);
        Gestures.Add(pinch);
    }

    protected override bool IsAdjustable => true;

    protected override Rect PaintBounds => default;

    protected override Rect FocusBounds => LocalBounds.Inflate(3);

    protected override int FocusRadius => Math.Min(4, Theme.CornerRadius);

    /// <summary>A drag that starts this near to the cursor takes it along.</summary>
    private int GrabDistance => Theme.Px(20);

    private double Columns => Math.Max(1, Bounds.Width);

    public override WidgetDescription Describe() => new(WidgetRole.Slider, "Cursor", _navigator.Paused?.Cursor);

    public void EndEditing() => IsEditing = false;

    protected override void OnActivated(Point? at) =>
        _navigator.Viewport = _navigator.Viewport with { Cursor = FractionAt(at.GetValueOrDefault()) };

    protected override void OnFocusChanged()
    {
        base.OnFocusChanged();
        if (IsEditing)
        {
            _navigator.Pause(isByCode: false);
        }
    }

    /// <summary>The cursor moves, and near either edge pushes the view along for as far as that can go.</summary>
    protected override void OnAdjusted(TurnEventArgs turn)
    {
        var view = _navigator.Viewport;
        var last = (int)Columns - 1;
        var wanted = Math.Min((int)(view.Cursor * Columns), last) + turn.FastSteps;
        var margin = view.IsSwept ? 0 : Math.Min(GrabDistance, last / 2);
        var push =
            turn.FastSteps < 0
                ? Math.Clamp(wanted - margin, turn.FastSteps, 0)
                : Math.Clamp(wanted - last + margin, 0, turn.FastSteps);
        var moved = push == 0 ? view : view.Panned(push / Columns);
        var pannedColumns = (int)Math.Round((moved.End - view.End) / view.Span * Columns);
        _navigator.Viewport = moved with { Cursor = FractionAt(new(wanted - pannedColumns, 0)) };
    }

    private void BeginDrag(DragEvent drag)
    {
        var startX = drag.Position.X - drag.Travel.X;
        _dragsCursor = _navigator.Paused is { } view && Math.Abs(startX - (view.Cursor * Columns)) <= GrabDistance;
        _start = _navigator.Viewport;
    }

    private void Drag(DragEvent drag)
    {
        if (_dragsCursor)
        {
            _navigator.Viewport = _start with { Cursor = FractionAt(drag.Position) };
        }
        else
        {
            _navigator.Viewport = _start.Panned(-drag.Travel.X / Columns);
        }
    }

    private double FractionAt(Point point) => Math.Clamp((point.X + 0.5) / Columns, 0, 1);
}
