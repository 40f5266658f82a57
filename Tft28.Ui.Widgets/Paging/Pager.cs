using System.Collections;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Pages side by side, with dots below them. They follow a finger and settle on the nearest, or on the next after a flick.
/// It takes all the room that it is offered. Fill it with <c>new Pager { first, second }</c>.
/// </summary>
public sealed class Pager : Widget, IValueInput<int>, IEnumerable<Widget>
{
    /// <summary>In pixels a second.</summary>
    private const double SlowestFlick = 250;

    private readonly Strip _strip = new();
    private readonly PagerDots _dots;
    private readonly Scroller _scroller;
    private int _value;
    private (int Pitch, int Count) _laidOut;

    /// <summary>Creates a pager with no pages.</summary>
    public Pager()
    {
        _dots = new PagerDots(this) { IsVisible = false };
        _scroller = new Scroller(this, FollowOffset, () => Invalidate(Affects.LayoutOnly)) { IsHorizontal = true };
        _scroller.Overlay.ShowsIndicator = false;
        _scroller.Released += Settle;
        Array.ForEach<Widget>([_strip, _scroller.Overlay, _dots], ChildWidgets.Add);

        // A finger that only stopped the pages lets them go on.
        TouchEnd += (_, _) => Glide();
    }

    /// <inheritdoc/>
    public event EventHandler<int>? ValueChanged;

    /// <summary>The place of the page that is shown, or is coming, from 0. A place past an end means the page at that end.</summary>
    public int Value
    {
        get => Math.Clamp(_value, 0, Math.Max(0, Count - 1));
        set
        {
            var before = Value;
            if (Set(ref _value, value, Affects.Nothing))
            {
                _dots.Refresh();
                if (Math.Abs(Value - before) > 1)
                {
                    _scroller.JumpTo(RestingOffset);
                }

                Glide();
            }
        }
    }

    /// <summary>How many pages there are.</summary>
    public int Count => _strip.Children.Count;

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    private long RestingOffset => (long)Value * _laidOut.Pitch;

    /// <summary>Adds a page after the others.</summary>
    public void Add(Widget page)
    {
        _strip.Children.Add(new Stack { IsVisible = false, ClipsChildren = true, Children = { page } });
        FollowCount();
    }

    /// <summary>Removes a page. If another is shown, it stays.</summary>
    /// <returns>Whether it was one of the pages.</returns>
    public bool Remove(Widget page)
    {
        if (page?.Parent is not Stack holder || _strip.Children.IndexOf(holder) is not (>= 0 and var index))
        {
            return false;
        }

        _value = index < Value ? Value - 1 : Value;
        _strip.Children.Remove(holder);
        holder.Children.Clear();
        _value = Value;
        FollowCount();
        return true;
    }

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.List, Value: Value);

    IEnumerator<Widget> IEnumerable<Widget>.GetEnumerator() => _strip.Children.SelectMany(holder => (Stack)holder).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<Widget>)this).GetEnumerator();

    internal void Choose(int index)
    {
        var before = Value;
        Value = Math.Clamp(index, 0, Math.Max(0, Count - 1));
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
        var (before, dots) = (_laidOut, _dots.IsVisible ? Math.Min(PagerDots.BarHeight, Bounds.Height) : 0);
        _laidOut = (Bounds.Width + Theme.Spacing, Count);
        _strip.Shape = (Bounds.Width, _laidOut.Pitch);
        var length = Math.Clamp(((long)Count * _laidOut.Pitch) - Theme.Spacing, 0, Constraints.Unbounded);
        _scroller.SetExtent(length);
        if (_laidOut != before)
        {
            _scroller.JumpTo(RestingOffset);
        }

        ArrangeChild(_strip, new(0, 0, (int)length, Bounds.Height - dots));
        ArrangeChild(_scroller.Overlay, LocalBounds);
        ArrangeChild(_dots, new(0, Bounds.Height - dots, Bounds.Width, dots));
    }

    private void FollowCount()
    {
        (_dots.IsVisible, _laidOut.Count) = (Count > 1, -1);
        _dots.Refresh();
        Invalidate(Affects.LayoutOnly);
    }

    private void Glide()
    {
        if (!_scroller.IsDragged)
        {
            _scroller.GlideTo(RestingOffset);
        }
    }

    private void Settle(double speed)
    {
        var place = (double)_scroller.Offset / Math.Max(1, _laidOut.Pitch);
        Choose((int)(speed >= SlowestFlick ? Math.Ceiling(place) : speed <= -SlowestFlick ? Math.Floor(place) : Math.Round(place)));
    }

    /// <summary>Pages out of sight are hidden, so that they take no focus and run no frames.</summary>
    private void FollowOffset()
    {
        _strip.Translation = _scroller.TranslationAt((int)_scroller.Offset);
        for (var index = 0; index < Count; index++)
        {
            _strip.Children[index].IsVisible = Math.Abs(((long)index * _laidOut.Pitch) - _scroller.Offset) < _laidOut.Pitch;
        }
    }

    private sealed class Strip : Widget
    {
        public WidgetCollection Children => ChildWidgets;

        public (int Width, int Pitch) Shape { get; set => Set(ref field, value, Affects.LayoutOnly); }

        protected override Rect PaintBounds => default;

        protected override Size Measure(Constraints limits) => default;

        protected override void Arrange()
        {
            for (var index = 0; index < Children.Count; index++)
            {
                ArrangeChild(Children[index], new(index * Shape.Pitch, 0, Shape.Width, Bounds.Height));
            }
        }
    }
}
