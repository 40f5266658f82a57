namespace Tft28.Ui;

/// <summary>
/// A screenful of widgets, a dialog or a sheet. Derive from it and set <see cref="Content"/> in the constructor, which
/// may take services.
/// </summary>
public class Page : Widget
{
    /// <summary>
    /// A barcode scanner has read a code for this page. It goes past the focus, and its Enter is no key.
    /// </summary>
    /// <remarks>
    /// It is raised under an <see cref="IsEditor"/> page too. Under a dialog it waits until that has closed.
    /// </remarks>
    public event EventHandler<string>? Scanned;

    /// <summary>What the page shows. It gets all the room inside the padding.</summary>
    public Widget? Content
    {
        get;
        set => ChildWidgets.SetSlot(ref field, value, isFirst: false);
    }

    /// <summary>A bar across the top of the page, outside the padding, such as a title bar.</summary>
    public Widget? Header
    {
        get;
        set => ChildWidgets.SetSlot(ref field, value, isFirst: true);
    }

    /// <summary>Space around the content; by default the theme's spacing.</summary>
    public Insets? Padding
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    /// <summary>How the page lies on the screen.</summary>
    public PageKind Kind { get; init; }

    /// <summary>Whether the page only edits a value of the page below, as a keyboard page does.</summary>
    /// <remarks>It takes what is typed before it shows, and the page below goes on getting scans.</remarks>
    public bool IsEditor { get; init; }

    /// <summary>
    /// Whether the page stays open at a log-out although a guarded control opened it, as the page of a running job
    /// should.
    /// </summary>
    public bool OutlivesLogOut { get; init; }

    /// <summary>
    /// How the page comes and goes. By default it slides where the bus can carry that, and otherwise wipes. A dialog or
    /// an editor wipes.
    /// </summary>
    public Transition? Transition { get; init; }

    /// <summary>Where the focus starts for a user of keys or the knob; by default at the first stop.</summary>
    public Widget? FirstFocus
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    }

    /// <summary>
    /// Cancelled when the page closes. Give it to what the page awaits; the cancellation is then no error.
    /// </summary>
    public CancellationToken Closing => CurrentSession.Closing;

    /// <summary>The navigator that the page is open in.</summary>
    /// <exception cref="OperationCanceledException">
    /// The page has closed, so work that ends late cannot navigate.
    /// </exception>
    /// <exception cref="InvalidOperationException">The page is not open yet.</exception>
    public Navigator Navigator
    {
        get
        {
            Closing.ThrowIfCancellationRequested();
            if (Screen is null)
            {
                throw new InvalidOperationException(
                    $"{this} is not on a screen yet, and so has no navigator. "
                        + "Use it from a handler or from OnAttached, not from the constructor."
                );
            }

            return Screen.Navigator;
        }
    }

    internal bool IsModal => Kind is PageKind.Dialog or PageKind.Sheet;

    internal bool ListensForScans => Scanned is not null;

    /// <inheritdoc/>
    protected internal override bool TakesText => IsEditor;

    /// <inheritdoc/>
    protected override Rect OpaqueBounds => IsModal ? LocalBounds.Inflate(-Theme.CornerRadius) : LocalBounds;

    /// <inheritdoc/>
    protected override bool BlocksTouch => true;

    private protected PageSession CurrentSession { get; private set; } = new();

    private Insets ActualPadding => Padding is { } padding ? Theme.Px(padding) : DefaultPadding;

    private int DefaultPadding => Kind == PageKind.Dialog ? Theme.Spacing * 3 / 2 : Theme.Spacing;

    private Insets AroundContent => ActualPadding with { Top = ActualPadding.Top + (Header?.DesiredSize.Height ?? 0) };

    /// <summary>
    /// Closes the page and any that lie over it, without asking <see cref="CanLeaveAsync"/>. On a closed page it does
    /// nothing.
    /// </summary>
    /// <exception cref="InvalidOperationException">It is the first page, so nothing would be left.</exception>
    public void Close()
    {
        var navigator = Screen?.Navigator ?? CurrentSession.Navigator;
        navigator?.Close(this);
    }

    /// <summary>Completes when the page closes, in whatever way.</summary>
    public Task ClosedAsync() => CurrentSession.Closed;

    /// <summary>
    /// Keeps the page and its scope for work that has a time-out of its own, as a widget's command has. If the page
    /// closes meanwhile, its time for closing begins when the work ends. A stop of the screen is never delayed.
    /// </summary>
    /// <returns>Dispose of it when the work has ended. It is null if the page is on no screen.</returns>
    public IDisposable? DelayDisposal() => Work?.Hold();

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Page);

    internal void RaiseScanned(string code) => Scanned?.Invoke(this, code);

    internal Task<bool> AskToLeaveAsync() => CanLeaveAsync();

    /// <summary>A page that has been open before starts a new session.</summary>
    internal PageSession Open()
    {
        if (CurrentSession.HasEnded)
        {
            CurrentSession = new PageSession();
        }

        return CurrentSession;
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Kind).Add(Padding).Add(Transition);

    /// <summary>
    /// Asked when the user goes back. Return false to stay, perhaps after a dialog about unsaved changes.
    /// </summary>
    protected virtual Task<bool> CanLeaveAsync() => Task.FromResult(true);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var header = Header is null ? default : MeasureChild(Header, limits with { MinHeight = 0 });
        var size = AroundContent.Inflate(
            Content is null ? default : MeasureChild(Content, limits.Deflate(AroundContent))
        );
        return size with { Width = Math.Max(size.Width, header.Width) };
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        if (Header is not null)
        {
            ArrangeChild(Header, LocalBounds with { Height = Header.DesiredSize.Height });
        }

        if (Content is not null)
        {
            ArrangeChild(Content, AroundContent.Deflate(LocalBounds));
        }
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        if (!IsModal)
        {
            painter.FillRect(LocalBounds, Theme.Background with { A = 255 });
            return;
        }

        // A sheet's lower corners lie past its edge, and are cut off.
        var radius = Theme.CornerRadius * 3 / 2;
        var box =
            Kind == PageKind.Sheet
                ? LocalBounds with
                {
                    Height = Bounds.Height + (2 * radius) + Theme.OutlineWidth,
                }
                : LocalBounds;
        painter.FillRoundRect(box, radius, Theme.Surface with { A = 255 });
        painter.StrokeRoundRect(box, radius, Theme.OutlineWidth, Theme.Outline);
    }
}

/// <summary>A page that answers a question.</summary>
/// <typeparam name="TResult">The answer. Make it nullable if its default must not pass for one.</typeparam>
public class Page<TResult> : Page
{
    /// <summary>Closes the page with an answer. On a closed page it does nothing.</summary>
    public void Close(TResult result)
    {
        if (!CurrentSession.HasEnded)
        {
            CurrentSession.Result = result;
            Close();
        }
    }

    /// <summary>
    /// Completes when the page closes: with its answer, or with the type's default if it closed without one.
    /// </summary>
    public async Task<TResult?> ResultAsync()
    {
        var session = CurrentSession;
        await session.Closed;
        return session.Result is TResult result ? result : default;
    }
}
