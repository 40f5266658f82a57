namespace Tft28.Ui.Widgets;

/// <summary>
/// How far a widget has scrolled along one axis, in whole pixels, and the drags and flings that change that.
/// </summary>
internal sealed class Scroller
{
    /// <summary>Further than any content reaches, and still exact as a double.</summary>
    private const long MaxOffset = 1L << 52;

    // In pixels a second.
    private const double MinFlingSpeed = 120;
    private const double MaxFlingSpeed = 5000;

    /// <summary>
    /// A glide with this little left to go looks at rest, so a finger that lands means what it lands on.
    /// </summary>
    private const int UnseenPixels = 4;

    private readonly Widget _owner;
    private readonly Action _moved;
    private readonly Action _layOutAgain;
    private readonly AnimatedValue _glide;
    private DragGesture? _drag;
    private long _glideOrigin;
    private long? _wanted;
    private int _travel;

    /// <param name="owner">The widget that scrolls. It adds <see cref="Overlay"/> as its last child.</param>
    /// <param name="moved">Puts the content where the offset says.</param>
    /// <param name="layOutAgain">Has the owner call <see cref="SetExtent"/> in the next frame.</param>
    public Scroller(Widget owner, Action moved, Action layOutAgain)
    {
        _owner = owner;
        _moved = moved;
        _layOutAgain = layOutAgain;
        _glide = new AnimatedValue(owner, Glide);
        Overlay = new ScrollOverlay(this);
        owner.ClipsChildren = true;
        owner.TouchDown += (_, _) => Stop();
    }

    /// <summary>A drag has ended, at a speed in pixels a second. With a handler, there is no fling.</summary>
    public event Action<double>? Released;

    public ScrollOverlay Overlay { get; }

    public bool IsHorizontal { get; set; }

    /// <summary>Whether the thin bar shows. Setting it turns the fades on or off with it.</summary>
    public bool ShowsIndicator
    {
        get => Overlay.ShowsIndicator;
        set
        {
            Overlay.ShowsIndicator = value;
            FadesEnds = value;
            _layOutAgain();
        }
    }

    /// <summary>Whether the content fades out at an end that has more behind it.</summary>
    public bool FadesEnds
    {
        get;
        set
        {
            field = value;
            _owner.FadedEdges = default;
        }
    }

    /// <summary>How deep a full fade is. What is brought into view keeps this far from the ends.</summary>
    public int FadeDepth => FadesEnds ? Math.Min(_owner.Theme.Px(16), Viewport / 6) : 0;

    public bool IsDragged { get; private set; }

    public long Offset { get; private set; }

    /// <summary>The greatest offset. Until the first layout, any may be right.</summary>
    public long Range { get; private set; } = MaxOffset;

    public int Viewport { get; private set; }

    public bool IsMovingVisibly => _glide.IsMoving && Math.Abs(_glide.Target - _glide.Value) > UnseenPixels;

    /// <summary>
    /// The view's length with no breadth: as focus bounds it draws no ring, and still tells an outer view what to show.
    /// </summary>
    public Rect Axis => IsHorizontal ? _owner.LocalBounds with { Height = 0 } : _owner.LocalBounds with { Width = 0 };

    private int Sign => IsHorizontal && _owner.IsRightToLeft ? -1 : 1;

    /// <summary>The translation of content that has scrolled a distance.</summary>
    public Point TranslationAt(int distance) => IsHorizontal ? new(-Sign * distance, 0) : new(0, -distance);

    /// <summary>Where an area of the owner begins and ends, counted from the edge that scrolling starts at.</summary>
    public (int Start, int End) SpanOf(Rect area)
    {
        if (!IsHorizontal)
        {
            return (area.Y, area.Bottom);
        }

        return _owner.IsRightToLeft ? (Viewport - area.Right, Viewport - area.X) : (area.X, area.Right);
    }

    /// <summary>Called from the owner's Arrange, with the length of its content.</summary>
    public void SetExtent(long length)
    {
        Viewport = IsHorizontal ? _owner.Bounds.Width : _owner.Bounds.Height;
        Range = Math.Max(0, length - Viewport);
        Offset = Math.Clamp(_wanted ?? Offset, 0, Range);
        _wanted = null;
        FollowRange();
        FadeEnds();
        Overlay.Refresh();
        _moved();
    }

    public void JumpTo(long offset)
    {
        Stop();
        Show(offset);
    }

    /// <summary>
    /// Jumps for a caller who may have just added content, so that an offset past the end gets a second try after
    /// layout.
    /// </summary>
    public void Request(long offset)
    {
        JumpTo(offset);
        if (offset > Offset)
        {
            _wanted = offset;
            _layOutAgain();
        }
    }

    /// <param name="offset">Where to go.</param>
    /// <param name="fitsBus">Whether a sideways glide keeps to a pace that the bus can follow.</param>
    public void GlideTo(long offset, bool fitsBus = false)
    {
        if (Range == MaxOffset || offset > Range)
        {
            Request(offset);
            return;
        }

        var distance = Math.Max(0, offset) - Offset;
        if (!fitsBus)
        {
            Start(distance, _owner.Theme.Motion);
            return;
        }

        _glide.SlideTo(PrepareGlide(distance));
        Overlay.Refresh();
    }

    /// <summary>
    /// Keeps what is in sight in place when content before it has grown. A drag or a fling goes on; layout must follow.
    /// </summary>
    public void Shift(long distance)
    {
        Offset = Math.Max(0, Offset + distance);
        Range += Math.Max(0, distance);
        _glideOrigin += distance;
    }

    /// <summary>
    /// The nearest offset that shows a stretch of the content clear of the fades, or as much of it as fits.
    /// </summary>
    /// <param name="start">Where the stretch begins.</param>
    /// <param name="end">Where it ends.</param>
    /// <param name="minMargin">The room to leave around it where nothing fades.</param>
    public long OffsetShowing(long start, long end, int minMargin = 0)
    {
        var margin = Math.Clamp((Viewport - (end - start)) / 2, 0, Math.Max(minMargin, FadeDepth));
        var atStart = start - margin;
        var atEnd = end + margin - Viewport;
        return Math.Clamp(Math.Clamp(Offset, Math.Min(atStart, atEnd), Math.Max(atStart, atEnd)), 0, Range);
    }

    private void Stop()
    {
        _wanted = null;
        _glide.JumpTo(_glide.Value);
        Overlay.Refresh();
    }

    private void Start(double distance, TimeSpan duration)
    {
        _glide.MoveTo(PrepareGlide(distance), duration);
        Overlay.Refresh();
    }

    /// <returns>The value that the glide must reach to cover a distance.</returns>
    private double PrepareGlide(double distance)
    {
        Stop();
        _glideOrigin = Offset - (long)Math.Round(_glide.Value);
        return Math.Round(_glide.Value) + Math.Round(distance);
    }

    private void Glide(double value)
    {
        var offset = _glideOrigin + (long)Math.Round(value);
        Show(offset);
        if (offset != Offset)
        {
            Stop();
        }
    }

    private void Show(long offset)
    {
        var before = Offset;
        Offset = Math.Clamp(offset, 0, Range);
        Overlay.Refresh();
        if (Offset != before)
        {
            FadeEnds();
            _moved();
        }
    }

    /// <summary>A fade is no deeper than what lies behind it, so it grows and goes without a jump.</summary>
    private void FadeEnds()
    {
        if (!FadesEnds)
        {
            return;
        }

        var start = (int)Math.Clamp(Offset, 0, FadeDepth);
        var end = (int)Math.Clamp(Range - Offset, 0, FadeDepth);
        var sideways = _owner.IsRightToLeft ? new Insets(end, 0, start, 0) : new Insets(start, 0, end, 0);
        _owner.FadedEdges = IsHorizontal ? sideways : new Insets(0, start, 0, end);
    }

    /// <summary>Content that fits leaves drags to whatever scrolls around it.</summary>
    private void FollowRange()
    {
        if (Range > 0 && _drag is null)
        {
            _drag = new DragGesture(IsHorizontal ? Axes.Horizontal : Axes.Vertical) { YieldsWhen = IsAgainstEnd };
            _drag.Started += (_, _) =>
            {
                _travel = 0;
                IsDragged = true;
            };
            _drag.Moved += (_, drag) => Follow(Along(drag.Travel));
            _drag.Ended += Release;
            _drag.Cancelled += Release;
            _owner.Gestures.Add(_drag);
        }
        else if (Range == 0 && _drag is { } drag)
        {
            _drag = null;
            _owner.Gestures.Remove(drag);
        }
    }

    private int Along(Point travel) => Sign * (IsHorizontal ? travel.X : travel.Y);

    private bool IsAgainstEnd(Point travel) => Along(travel) > 0 ? Offset == 0 : Offset >= Range;

    /// <summary>
    /// Step by step, so that a finger that has pushed against an end moves the content as soon as it turns round.
    /// </summary>
    private void Follow(int travel)
    {
        var step = travel - _travel;
        _travel = travel;
        JumpTo(Offset - step);
    }

    private void Release(object? sender, DragEvent drag)
    {
        IsDragged = false;
        var speed = Math.Clamp(
            -Sign * (IsHorizontal ? drag.Velocity.X : drag.Velocity.Y),
            -MaxFlingSpeed,
            MaxFlingSpeed
        );
        if (Released is not null)
        {
            Released(speed);
        }
        else if (Math.Abs(speed) >= MinFlingSpeed && _owner.Theme.Motion > TimeSpan.Zero)
        {
            // The easing is cubic, and so sets off at three times its mean speed.
            var seconds = Math.Sqrt(Math.Abs(speed)) / 32;
            Start(speed * seconds / 3, TimeSpan.FromSeconds(seconds));
        }
    }
}
