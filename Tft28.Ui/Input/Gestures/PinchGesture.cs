namespace Tft28.Ui;

/// <summary>Where two fingers are.</summary>
public readonly record struct PinchEvent
{
    internal PinchEvent(Point center, double scale)
    {
        Center = center;
        Scale = scale;
    }

    /// <summary>The point between them, in the coordinates of the gesture's widget.</summary>
    public Point Center { get; }

    /// <summary>Their distance, as a multiple of what it was when the second landed.</summary>
    public double Scale { get; }
}

/// <summary>
/// Two fingers on the widget. It wins as the second lands, even over a drag. A resistive film feels only one.
/// </summary>
public sealed class PinchGesture : Gesture
{
    private PinchEvent? _latest;
    private double _firstDistance;

    /// <summary>
    /// The second finger has landed. Exactly one <see cref="Ended"/> or <see cref="Cancelled"/> follows.
    /// </summary>
    public event EventHandler<PinchEvent>? Started;

    /// <summary>Either finger has moved.</summary>
    public event EventHandler<PinchEvent>? Moved;

    /// <summary>Either finger has lifted.</summary>
    public event EventHandler<PinchEvent>? Ended;

    /// <summary>The pinch is void.</summary>
    public event EventHandler<PinchEvent>? Cancelled;

    private double Distance => Math.Max(1, Arena!.Stroke.Position.DistanceTo(Arena.SecondPosition));

    internal void OnSecondDown()
    {
        var hasWon = Arena!.Claim(this);
        if (hasWon)
        {
            _firstDistance = Distance;
            Report(Started);
        }
    }

    internal override void OnMove()
    {
        if (_latest is not null)
        {
            Report(Moved);
        }
    }

    internal override void OnUp()
    {
        Arena!.Leave(this);
        Finish(Ended);
    }

    internal override void OnCancel() => Finish(Cancelled);

    private void Report(EventHandler<PinchEvent>? handlers)
    {
        var sum = Arena!.Stroke.Position + Arena.SecondPosition;
        _latest = new PinchEvent(InWidget(new Point(sum.X / 2, sum.Y / 2)), Distance / _firstDistance);
        handlers?.Invoke(Widget, _latest.Value);
    }

    private void Finish(EventHandler<PinchEvent>? verdict)
    {
        if (_latest is { } pinch)
        {
            _latest = null;
            verdict?.Invoke(Widget, pinch);
        }
    }
}
