namespace Tft28.Ui;

/// <summary>
/// Holds a screen's focus, and knows where it goes on from after a touch, a loss or a change of page.
/// </summary>
internal sealed class FocusManager(Screen screen)
{
    private Widget? _resume;
    private Rect _resumeAt;
    private Widget? _toReveal;
    private Return _return;

    /// <summary>
    /// The control of a banner that last had the focus. A stop there is a detour, and is not remembered.
    /// </summary>
    private Widget? _bannerStop;

    /// <summary>When the focus comes back without being asked.</summary>
    private enum Return
    {
        Never,

        /// <summary>Only to the widget that lost it. A neighbour would get the second half of a double press.</summary>
        ToSameWidget,
        OnNewPage,
    }

    public Widget? Current { get; private set; }

    /// <summary>Whether a key or the knob was used more recently than a finger.</summary>
    public bool IsUsingKeys { get; set; }

    public bool HasWork => _toReveal is not null || IsReturnDue;

    /// <summary>The widget to go on from when this page is current again.</summary>
    public Widget? Bookmark => Current is null || Current == _bannerStop ? _resume : Current;

    private bool IsReturnDue =>
        IsUsingKeys
        && Current is null
        && (_return == Return.OnNewPage || (_return == Return.ToSameWidget && _resume?.CanTakeInputOn(screen) == true));

    public void Set(Widget? widget)
    {
        _return = Return.Never;
        if (Current == widget)
        {
            return;
        }

        var old = Current;
        Current = widget;
        _bannerStop = IsInBanner(widget) ? widget : _bannerStop;
        Remember(widget ?? old);
        _toReveal = widget ?? _toReveal;
        old?.FollowFocus(screen);
        if (Current == widget)
        {
            widget?.FollowFocus(screen);
        }
    }

    /// <summary>
    /// Spends one move of the knob on a banner's new control. Only one, so that the user can pass it and stop the
    /// machine first.
    /// </summary>
    /// <returns>Whether the focus went there.</returns>
    public bool VisitBanner()
    {
        var stops = screen.Overlays.OfType<Banner>().SelectMany(banner => banner.FocusStops()).ToList();
        if (stops.Count == 0 || stops.Exists(stop => stop == _bannerStop) || Current is { IsEditing: true })
        {
            return false;
        }

        Set(stops[0]);
        return true;
    }

    public void Reveal(Widget widget) => _toReveal = widget;

    /// <summary>For when all is laid out anew, so that Enter cannot click what has slipped out of sight.</summary>
    public void RevealAgain() => _toReveal ??= Current;

    public void DropIfUnreachable()
    {
        if (Current is not null && !Current.CanTakeInputOn(screen))
        {
            // After a banner, the page's control would get the second half of a double press.
            var wasInBanner = Current == _bannerStop;
            Set(null);
            _return = Current is null && !wasInBanner ? Return.ToSameWidget : Return.Never;
        }

        // Nothing here may keep a closed page alive.
        _resume = _resume?.Screen == screen ? _resume : null;
        _toReveal = _toReveal?.Screen == screen ? _toReveal : null;
    }

    /// <summary>A finger puts the ring away, and the knob goes on from what it touched.</summary>
    public void ReportTouch(Widget? target)
    {
        IsUsingKeys = false;
        if (Current is not { StaysFocusedOnTouch: true })
        {
            Set(null);
            while (target is { IsFocusable: false })
            {
                target = target.Owner;
            }

            Remember(target);
        }
    }

    public void OnPageChanged(Widget? bookmark)
    {
        if (Current is null)
        {
            _resume = bookmark?.Screen == screen ? bookmark : null;
            _resumeAt = default;
            _return = Return.OnNewPage;
        }
    }

    /// <summary>Focuses where the user left off, or the nearest stop to that, or the page's first.</summary>
    public void Resume()
    {
        var stops = screen.Root.FocusStops();
        var onPage = screen.Navigator.Top?.Content.FocusStops() is [_, ..] own ? own : stops;
        var inSight = onPage
            .Where(stop => !DamagePass.OnScreen(stop, stop.LocalBounds).IsEmpty)
            .DefaultIfEmpty(onPage.Count > 0 ? onPage[0] : null);
        Set(
            stops.FirstOrDefault(stop => stop == _resume)
                ?? (
                    _resumeAt.IsEmpty
                        ? screen.Navigator.Current?.FirstFocus?.FocusStops() is [var first, ..]
                            ? first
                            : inSight.First()
                        : inSight.MinBy(stop => stop?.ScreenBounds.Center.DistanceTo(_resumeAt.Center))
                )
        );
    }

    public void AfterLayout()
    {
        if (IsReturnDue)
        {
            _return = Return.Never;
            screen.Errors.Guard(null, Resume);
        }

        if (_toReveal is { } widget)
        {
            _toReveal = null;
            if (widget is { IsShown: true, IsArranged: true })
            {
                screen.Errors.Guard(widget, widget.RevealInAncestors);
            }
        }
    }

    public void Remember(Widget? widget)
    {
        if (widget is not null && widget != _bannerStop && !IsInBanner(widget))
        {
            _resume = widget.Screen == screen ? widget : null;
            _resumeAt = widget.Screen == screen ? widget.ScreenBounds : _resumeAt;
        }
    }

    private static bool IsInBanner(Widget? widget) =>
        widget is Banner { Owner: OverlayLayer } || (widget is not null && IsInBanner(widget.Owner));
}
