using System.Collections;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Pages side by side, with dots below them. They follow a finger and settle on the nearest, or on the next after a
/// flick. It takes all the room that it is offered. Fill it with <c>new Pager { first, second }</c>.
/// </summary>
public sealed class Pager : Widget, IValueInput<int>, IEnumerable<Widget>
{
    /// <summary>In pixels a second.</summary>
    private const double MinFlickSpeed = 250;

    private readonly SelectableIndices _available = new();
    private readonly Strip _strip;
    private readonly PagerDots _dots;
    private readonly Scroller _scroller;
    private IDisposable? _confirming;
    private int _value;
    private (int Pitch, int Count) _laidOut;

    /// <summary>Creates a pager with no pages.</summary>
    public Pager()
    {
        _strip = new Strip(_available);
        _dots = new PagerDots(this) { IsVisible = false };
        _scroller = new Scroller(this, FollowOffset, () => Invalidate(Affects.LayoutOnly)) { IsHorizontal = true };
        _scroller.Overlay.ShowsIndicator = false;
        _scroller.Released += Settle;
        ChildWidgets.Add(_strip);
        ChildWidgets.Add(_scroller.Overlay);
        ChildWidgets.Add(_dots);

        // A finger that only stopped the pages lets them go on.
        TouchEnd += (_, _) => Glide();
    }

    /// <summary>
    /// The user has turned to another page, or hiding or removing a page has changed <see cref="Value"/>.
    /// </summary>
    public event EventHandler<int>? ValueChanged;

    /// <summary>
    /// The index of the page that is shown, or is coming, from 0. An index past an end means the page at that end. A
    /// hidden page gives way to the next that is not, or else to the last.
    /// </summary>
    public int Value
    {
        get => _available.NearestTo(WantedIndex);
        set
        {
            var before = Rank;
            if (Set(ref _value, value, Affects.Nothing))
            {
                _dots.Refresh();
                if (Rank != before && !CanGlideOver(Math.Abs(Rank - before)))
                {
                    WipeTowards(Rank > before ? WipeDirection.Forward : WipeDirection.Back);
                    _scroller.JumpTo(RestingOffset);
                }

                Glide();
            }
        }
    }

    /// <summary>How many pages there are, hidden ones included.</summary>
    public int Count => _strip.Children.Count;

    /// <summary>How many pages the user can turn to.</summary>
    internal int AvailableCount => _available.Count;

    /// <summary>How many of those come before the one that is shown.</summary>
    internal int Rank => Math.Max(0, _available.RankOf(Value));

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    private int WantedIndex => Math.Clamp(_value, 0, Math.Max(0, Count - 1));

    private long RestingOffset => (long)Rank * _laidOut.Pitch;

    /// <summary>Adds a page after the others.</summary>
    public void Add(Widget page)
    {
        _strip.Children.Add(
            new Holder(this)
            {
                IsVisible = false,
                ClipsChildren = true,
                Children = { page },
            }
        );
        FollowAvailability();
    }

    /// <summary>Removes a page. If another is shown, it stays.</summary>
    /// <returns>Whether it was one of the pages.</returns>
    public bool Remove(Widget page)
    {
        if (page?.Parent is not Holder holder || holder.Parent != _strip)
        {
            return false;
        }

        var index = _strip.Children.IndexOf(holder);

        var before = Value;
        _value = index < before ? before - 1 : before;
        _strip.Children.Remove(holder);
        holder.Children.Clear();
        FollowAvailability();
        _value = Value;
        if (_value != before)
        {
            ValueChanged?.Invoke(this, _value);
        }

        return true;
    }

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.List, Value: Value);

    IEnumerator<Widget> IEnumerable<Widget>.GetEnumerator() =>
        _strip.Children.SelectMany(holder => (Holder)holder).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<Widget>)this).GetEnumerator();

    /// <summary>Turns to the page of a <see cref="Rank"/>, or as near to it as there are pages.</summary>
    internal void TurnTo(int rank)
    {
        var before = Value;
        Value = AvailableCount == 0 ? before : _available[Math.Clamp(rank, 0, AvailableCount - 1)];
        Glide();
        if (Value != before)
        {
            ValueChanged?.Invoke(this, Value);
        }
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) => properties.Add(Value).Add(Count);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => Screen!.Size;

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var before = _laidOut;
        var dots = _dots.IsVisible ? Math.Min(Theme.Px(PagerDots.BarHeight), Bounds.Height) : 0;
        _laidOut = (Bounds.Width + Theme.Spacing, AvailableCount);
        _strip.Shape = (Bounds.Width, _laidOut.Pitch);
        var length = Math.Clamp(((long)AvailableCount * _laidOut.Pitch) - Theme.Spacing, 0, Constraints.Unbounded);
        _scroller.SetExtent(length);
        if (_laidOut != before)
        {
            _scroller.JumpTo(RestingOffset);
        }

        ArrangeChild(_strip, new(0, 0, (int)length, Bounds.Height - dots));
        ArrangeChild(_scroller.Overlay, LocalBounds);
        ArrangeChild(_dots, new(0, Bounds.Height - dots, Bounds.Width, dots));
    }

    private void FollowAvailability()
    {
        _available.Update(_strip.Children, holder => ((Holder)holder).IsAvailable);
        _dots.IsVisible = AvailableCount > 1;
        _laidOut.Count = -1;
        _dots.Refresh();
        _strip.Refresh();
        Invalidate(Affects.LayoutOnly);
        if (Value != WantedIndex)
        {
            // Not yet: the caller may be going through all the pages, and leave the choice as it was.
            _confirming ??= After(TimeSpan.Zero, Confirm);
        }
    }

    private bool Offers(Holder holder) => _available.RankOf(_strip.Children.IndexOf(holder)) >= 0;

    private void Confirm()
    {
        _confirming = null;
        if (Value != WantedIndex)
        {
            _value = Value;
            ValueChanged?.Invoke(this, _value);
        }
    }

    /// <summary>Pages under a finger stay there, and glide when it lets go.</summary>
    private bool CanGlideOver(int pages) => pages == 1 && (_scroller.IsDragged || CanSlideSideways());

    private void WipeTowards(WipeDirection direction)
    {
        if (!_strip.Bounds.IsEmpty)
        {
            WipeNextFrame(_strip, direction);
        }
    }

    private void Glide()
    {
        if (!_scroller.IsDragged)
        {
            _scroller.GlideTo(RestingOffset, fitsBus: true);
        }
    }

    private void Settle(double speed)
    {
        var place = (double)_scroller.Offset / Math.Max(1, _laidOut.Pitch);
        var target = speed switch
        {
            >= MinFlickSpeed => Math.Ceiling(place),
            <= -MinFlickSpeed => Math.Floor(place),
            _ => Math.Round(place),
        };
        TurnTo((int)target);
    }

    /// <summary>Pages out of sight are hidden, so that they take no focus and run no frames.</summary>
    private void FollowOffset()
    {
        _strip.Translation = _scroller.TranslationAt((int)_scroller.Offset);
        for (var index = 0; index < Count; index++)
        {
            var rank = _available.RankOf(index);
            var distance = Math.Abs(((long)rank * _laidOut.Pitch) - _scroller.Offset);
            _strip.Children[index].IsVisible = rank >= 0 && distance < _laidOut.Pitch;
        }
    }

    /// <summary>It is hidden in place of its page, whose own properties are the user's.</summary>
    private sealed class Holder(Pager pager) : Panel
    {
        /// <summary>Whether the page is there to be turned to.</summary>
        public bool IsAvailable => Children is [{ IsVisible: true }];

        protected override void OnChildAvailabilityChanged()
        {
            // Disabling a page changes nothing here, and must not stop the pages under a finger.
            if (IsAvailable != pager.Offers(this))
            {
                pager.FollowAvailability();
            }
        }
    }

    private sealed class Strip(SelectableIndices available) : Widget
    {
        public WidgetCollection Children => ChildWidgets;

        public (int Width, int Pitch) Shape
        {
            get;
            set => Set(ref field, value, Affects.LayoutOnly);
        }

        protected override Rect PaintBounds => default;

        public void Refresh() => Invalidate(Affects.LayoutOnly);

        protected override Size Measure(Constraints limits) => default;

        protected override void Arrange()
        {
            for (var rank = 0; rank < available.Count; rank++)
            {
                ArrangeChild(Children[available[rank]], new(rank * Shape.Pitch, 0, Shape.Width, Bounds.Height));
            }
        }
    }
}
