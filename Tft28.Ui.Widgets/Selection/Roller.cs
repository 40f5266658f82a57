namespace Tft28.Ui.Widgets;

/// <summary>
/// A drum of items that is dragged or flung, and comes to rest on one. Only the rows in sight are read, so the list may
/// be long.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class Roller<T> : Chooser<T>
{
    /// <summary>A fling goes as far as the finger would have in this time.</summary>
    private const double CoastSeconds = 0.25;

    /// <summary>With fewer items, a spinning knob still takes them one by one.</summary>
    private const int LongList = 40;

    private static readonly TimeSpan CaptureTime = TimeSpan.FromSeconds(3);

    private readonly RollerRows _rows;
    private readonly DraftValue<int> _draft;

    /// <summary>The row in the middle. On a drum that wraps, it counts on past the ends.</summary>
    private readonly AnimatedValue _position;
    private double? _grabbedAt;
    private bool _isFlung;
    private bool _tapStoppedFling;
    private bool _isUnsettled;
    private bool _capturesDrags;
    private IDisposable? _captureTimer;
    private T _turnedTo = default!;

    /// <summary>Creates a roller with no items.</summary>
    public Roller()
    {
        _rows = new RollerRows(this, TextAt, index =>
            WidthSamples is { } samples ? TextOf(samples[index]) : TextAt(index)
        );
        _draft = new DraftValue<int>(this, OnDraftDropped);
        _position = new AnimatedValue(this, _ => Invalidate(Affects.LayoutOnly));
        var drag = new DragGesture(Axes.Vertical) { YieldsWhen = _ => !_capturesDrags };
        drag.Started += (_, _) =>
        {
            _grabbedAt = _position.Value;
            IsPressed = true;
        };
        drag.Moved += (_, e) =>
            _position.JumpTo(Clamp((_grabbedAt ?? 0) - ((double)e.Travel.Y / RowHeight), first: Math.Min(Shown, 0)));
        drag.Ended += (_, e) => EndDrag(-e.Velocity.Y * CoastSeconds / RowHeight);
        drag.Cancelled += (_, _) => EndDrag(null);
        Gestures.Add(drag);
        CountsEveryTap = true;
    }

    /// <summary>
    /// The user has stopped turning. It follows every run of <see cref="Chooser{T}.ValueChanged"/> once, with the last
    /// value: when the finger lifts, or half a second after the last detent.
    /// </summary>
    public event EventHandler<T>? ValueSettled;

    /// <summary>Whether the first item follows the last.</summary>
    public bool Wraps
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                OnItemsChanged();
            }
        }
    }

    /// <summary>How many rows high the roller asks to be: 1 to 9. It starts as 3.</summary>
    public int VisibleRows
    {
        get;
        set
        {
            this.RequireWithin(value, 1, 9);
            Set(ref field, value, Affects.Layout);
        }
    } = 3;

    /// <summary>Items to take the width from, so that it stays while the real ones change.</summary>
    internal IReadOnlyList<T>? WidthSamples { get; init; }

    /// <inheritdoc/>
    protected override bool IsAdjustable => true;

    /// <inheritdoc/>
    protected override Rect FocusBounds => Band;

    private int RowHeight => Math.Max(1, Theme.TouchTarget);

    private Rect Band => new(0, Align.Center.Offset(Bounds.Height, RowHeight), Bounds.Width, RowHeight);

    private int Shown => _draft.Value < Count ? _draft.Value.Value : Index;

    /// <summary>With nothing chosen, the drum stands on the blank before its first item.</summary>
    private bool Loops => Wraps && Count > 1 && Shown >= 0;

    /// <inheritdoc/>
    public override WidgetDescription Describe() => base.Describe() with { Text = Index < 0 ? null : TextAt(Index) };

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(VisibleRows).Add(Wraps);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) =>
        new(
            Math.Max(Theme.TouchTarget, _rows.WidthFor(WidthSamples?.Count ?? Count) + (2 * Theme.Spacing)),
            VisibleRows * RowHeight
        );

    /// <inheritdoc/>
    protected override void Arrange() => _rows.Arrange(Band, _position.Value, Count, Loops);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var look = StateLook.Of(this, ControlStates.Off, rest: this.SoftFill);
        look.PaintPlate(painter, Band, Theme.CornerRadius);
        if (_capturesDrags && IsEffectivelyEnabled)
        {
            painter.StrokeRoundRect(Band, Theme.CornerRadius, Theme.Px(2), Theme.Accent);
        }

        _rows.Paint(painter, look.Ink, IsEffectivelyEnabled ? Theme.Muted : Theme.Muted with { A = 96 });
    }

    /// <inheritdoc/>
    protected override void OnPressed(Point? at)
    {
        _tapStoppedFling = at is not null && _isFlung && _position.IsMoving;
        if (_tapStoppedFling)
        {
            RollTo(_position.Value);
        }
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at)
    {
        if (at is not null && this.IsInScrollingArea())
        {
            CaptureDrags();
        }

        if (at is not { } point || _tapStoppedFling)
        {
            return;
        }

        var rows = Math.Floor((double)(point.Y - Band.Y) / RowHeight);
        if (rows != 0)
        {
            RollTo(_position.Target + rows);
        }
    }

    /// <inheritdoc/>
    protected override void OnAdjusted(TurnEventArgs turn) =>
        RollTo(_position.Target + (Count >= LongList ? turn.FastSteps : turn.Steps));

    /// <inheritdoc/>
    protected override void OnFocusChanged()
    {
        base.OnFocusChanged();
        _draft.Drop();
    }

    private protected override void OnItemsChanged()
    {
        _rows.ClearCache();
        Invalidate(Affects.LayoutOnly);
        if (_grabbedAt is null)
        {
            _draft.Hold(null);
            _position.JumpTo(Shown);
            SettleIfDone();
        }
    }

    private protected override void OnChosenChanged()
    {
        Invalidate(Affects.LayoutOnly);

        // A drum that wraps goes the short way round.
        var target = Loops ? Shown + (Math.Round((_position.Target - Shown) / Count) * Count) : Shown;
        if (_grabbedAt is null && target != _position.Target)
        {
            _isFlung = false;
            _position.MoveTo(target);
        }
    }

    private double Clamp(double position, int first) =>
        Loops ? position : Math.Clamp(position, first, Math.Max(first, Count - 1));

    /// <summary>Where a drag would scroll the page, a tap gives the next drags to the roller.</summary>
    private void CaptureDrags()
    {
        Set(ref _capturesDrags, true, Affects.Paint);
        _captureTimer?.Dispose();
        _captureTimer = After(CaptureTime, () => Set(ref _capturesDrags, _grabbedAt is not null, Affects.Paint));
    }

    /// <param name="coast">How many rows it would roll on, or null if the drag is void.</param>
    private void EndDrag(double? coast)
    {
        _grabbedAt = null;
        IsPressed = false;
        if (_capturesDrags)
        {
            CaptureDrags();
        }

        if (coast is { } rows && Count > 0)
        {
            RollTo(_position.Value + rows, isFling: Math.Abs(rows) >= 1);
        }
        else
        {
            OnChosenChanged();
        }
    }

    /// <summary>
    /// The choice is made at once and the drum follows, so that a tap on "OK" never finds an older one.
    /// </summary>
    private void RollTo(double position, bool isFling = false)
    {
        if (Count == 0)
        {
            return;
        }

        var target = Clamp(Math.Round(position), first: 0);
        var index = RollerRows.Wrapped((long)target, Count);
        var before = Shown;

        // Easing out starts at three times its mean speed, so this takes over the finger's.
        _position.MoveTo(
            target,
            isFling && Theme.Motion > TimeSpan.Zero ? TimeSpan.FromSeconds(3 * CoastSeconds) : null
        );
        _isFlung = isFling;
        if (index != before)
        {
            if (IsEditing)
            {
                _draft.HoldBriefly(index);
            }

            _turnedTo = ItemAt(index);
            _isUnsettled = true;
            Choose(index);
            SettleIfDone();
        }
    }

    private void OnDraftDropped()
    {
        OnChosenChanged();
        SettleIfDone();
    }

    private void SettleIfDone()
    {
        if (_isUnsettled && _draft.Value is null)
        {
            _isUnsettled = false;
            ValueSettled?.Invoke(this, _turnedTo);
        }
    }
}
