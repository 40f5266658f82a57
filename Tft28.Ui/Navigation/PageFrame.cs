namespace Tft28.Ui;

/// <summary>
/// One place on the stack: it holds a page, so that hiding and moving it leave the page's own properties alone.
/// </summary>
internal sealed class PageFrame : Scaffold
{
    private const int MaxDialogWidth = 280;

    public PageFrame(Widget content, WorkGroup work, params object?[] owned)
    {
        Work = work;
        Children.Add(content);
        Content = content;
        Owned = owned;
        Session = Page?.Open();
        if (Page is { IsModal: true })
        {
            Scrim = new ScrimWidget(() => ScrimTapped?.Invoke());
        }

        if (Page?.Kind == PageKind.Dialog)
        {
            HorizontalAlignment = Align.Center;
            VerticalAlignment = Align.Center;
            Margin = 12;
        }
        else if (Page?.Kind == PageKind.Sheet)
        {
            VerticalAlignment = Align.End;
        }
    }

    /// <summary>The user has tapped beside the dialog or the sheet.</summary>
    public event Action? ScrimTapped;

    public Widget Content { get; }

    public Page? Page => Content as Page;

    /// <summary>What is disposed of, in this order, once the page has gone.</summary>
    public object?[] Owned { get; }

    /// <summary>How the navigator made the page, if it did.</summary>
    public Func<IServiceProvider, Page>? Builder { get; init; }

    public PageSession? Session { get; }

    /// <summary>Its place in the queue for disposal, once it has closed.</summary>
    public ClosedPage? Closed { get; set; }

    /// <summary>What dims the screen behind a dialog or a sheet.</summary>
    public Widget? Scrim { get; }

    /// <summary>What a user needs to see the page: its own level, or the one that it took from its opener.</summary>
    public AccessLevel Level => WidgetLevels.Higher(RequiredLevel, Page?.RequiredLevel ?? AccessLevel.Anyone);

    public bool IsModal => Scrim is not null;

    /// <summary>Where the focus was when another page came over this one.</summary>
    public Widget? Bookmark { get; set; }

    /// <summary>Whether the program has been edited since the page was built.</summary>
    public bool IsOutdated { get; set; }

    /// <summary>Whether the page is being asked if the user may leave it.</summary>
    public bool IsAsking { get; set; }

    internal override WorkGroup Work { get; }

    protected override Size Measure(Constraints limits)
    {
        if (Page?.Kind != PageKind.Dialog)
        {
            return base.Measure(limits);
        }

        var width = Math.Min(limits.MaxWidth, Theme.Px(MaxDialogWidth));
        return base.Measure(limits with { MinWidth = width, MaxWidth = width });
    }

    private sealed class ScrimWidget : Scaffold
    {
        public ScrimWidget(Action tapped)
        {
            var tap = new TapGesture();
            tap.Tapped += (_, _) => tapped();
            Gestures.Add(tap);
        }

        protected override Rect PaintBounds => LocalBounds;

        protected override void Paint(Painter painter) => painter.FillRect(LocalBounds, Theme.Scrim);
    }
}
