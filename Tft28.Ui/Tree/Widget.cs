using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Tft28.Ui;

/// <summary>
/// A node of the tree. A setter marks the widget, and the next frame does the layout and painting. Until a widget is on
/// a screen any thread may build it; from then on only that screen's UI thread may change it.
/// </summary>
public abstract partial class Widget : IWorkOwner, IPaintOwner
{
    /// <summary>How deeply widgets may be nested.</summary>
    internal const int MaxDepth = 100;

    internal WidgetTexts Texts;
    internal WidgetAttachments Attachments;

    private WidgetCollection? _children;
    private Theme? _theme;

    /// <summary>A name for tests and messages to find the widget by.</summary>
    public string? Name
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    }

    /// <summary>
    /// The widget that holds this one; null for a page on a screen, an overlay, and a widget that is in no tree.
    /// </summary>
    public Widget? Parent => Owner is Scaffold ? null : Owner;

    /// <summary>The screen that the widget is on, if any.</summary>
    public Screen? Screen { get; private set; }

    /// <summary>The page that the widget is, or is in.</summary>
    public Page? OwningPage => this as Page ?? Owner?.OwningPage;

    /// <summary>
    /// The theme in effect: the screen's, as changed by the <see cref="ThemeOverride"/> of the widget and of its
    /// ancestors.
    /// </summary>
    public Theme Theme => _theme ??= Overridden(Owner?.Theme ?? Context?.Theme ?? Theme.Dark);

    /// <summary>
    /// Changes the theme for this widget and its descendants, as in <c>theme =&gt; theme with { Accent = theme.Success
    /// }</c>. It follows a change of theme.
    /// </summary>
    public Func<Theme, Theme>? ThemeOverride
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                LeaveFrame();
            }
        }
    }

    /// <summary>Whether the widget is shown. A hidden one takes no room, and a press on it is cancelled.</summary>
    public bool IsVisible
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                LeaveFrame();
                Context?.RaiseReachabilityChanged();
                Owner?.OnChildAvailabilityChanged();
            }
        }
    } = true;

    /// <summary>Whether the widget is on a screen, and it and all its ancestors are visible and given room.</summary>
    public bool IsShown => IsVisible && !LayoutState.IsLeftOut && (Owner?.IsShown ?? Context is not null);

    /// <summary>What the widgets of <see cref="Screen"/> share. Code inside the library uses this instead.</summary>
    internal UiContext? Context { get; private set; }

    /// <summary>The widget that holds this one, even if that is a <see cref="Scaffold"/>.</summary>
    internal Widget? Owner { get; private set; }

    /// <summary>The first frame that shows the widget on its screen.</summary>
    internal long FirstFrame { get; private set; }

    internal int Depth { get; private set; }

    internal ReadOnlySpan<Widget> ChildSpan => _children is null ? [] : _children.AsSpan();

    /// <summary>Where the async work of the widget's handlers belongs: to its page, or else to its screen.</summary>
    internal virtual WorkGroup? Work => Owner is { } owner ? owner.Work : Context?.Dispatcher.ScreenWork;

    WorkGroup? IWorkOwner.Work => Work;

    string IWorkOwner.Path => this.Path;

    Size IPaintOwner.PaintedSize => Drawn.Bounds.Size;

    /// <summary>The widget's children, from back to front.</summary>
    protected WidgetCollection ChildWidgets => _children ??= new WidgetCollection(this);

    /// <summary>
    /// Whether the caller is a binding whose source has announced no change, as when a page opens or the language
    /// changes. What it assigns may be of any age.
    /// </summary>
    protected bool IsBindingRepeating => Context is not null && Binding.IsRepeating;

    /// <summary>Says what the widget is and shows.</summary>
    public virtual WidgetDescription Describe() => new(WidgetRole.Group);

    /// <summary>Every widget below this one, each before its own children.</summary>
    public IReadOnlyList<Widget> Descendants() => Subtree()[1..].FindAll(widget => widget is not Scaffold);

    /// <summary>Whether the widget is <paramref name="ancestor"/>, or lies below it.</summary>
    public bool IsWithin(Widget ancestor) => this == ancestor || (Owner?.IsWithin(ancestor) ?? false);

    /// <summary>
    /// A text in the screen's language, with its arguments in the screen's culture. With no translation it is the text
    /// itself. <c>Open@@door</c> is a key for one meaning of a word, and shows as <c>Open</c>.
    /// </summary>
    /// <remarks>
    /// A number that rounds to zero gets no minus sign, and the result is never translated a second time. It also works
    /// in a constructor on the UI thread, as that of a page which the navigator creates. Before there is a screen, it
    /// returns the text untranslated.
    /// </remarks>
    public string Translate(string text, params object[] arguments) =>
        (Context?.Translator ?? Translator.Current).Translate(text, arguments);

    /// <summary>The widget's type with its name or, failing that, the start of its text.</summary>
    public override string ToString() => WidgetPath.NameOf(this);

    /// <summary>
    /// Calls <paramref name="tick"/> on the UI thread at every interval while the widget is on a screen. After a stall
    /// it is called once, not once for each interval missed.
    /// </summary>
    /// <returns>Dispose of it to stop the timer for good.</returns>
    public IDisposable Every(TimeSpan interval, Action tick)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(interval, TimeSpan.FromMilliseconds(1));
        return WidgetAttachments.Add(new WidgetTimer(this, interval, repeats: true, tick));
    }

    /// <summary>
    /// Calls <paramref name="action"/> once on the UI thread, when the widget has been on a screen for
    /// <paramref name="delay"/> from now.
    /// </summary>
    /// <returns>Dispose of it to call the action off.</returns>
    public IDisposable After(TimeSpan delay, Action action)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(delay, TimeSpan.Zero);
        return WidgetAttachments.Add(new WidgetTimer(this, delay, repeats: false, action));
    }

    /// <summary>
    /// Calls <paramref name="step"/> before each frame with a progress from 0 to 1, and last with exactly 1. If the
    /// widget is hidden or removed, or the screen is dark, it jumps to the end.
    /// </summary>
    /// <returns>
    /// A task that ends with the animation. Cancelling stops it where it is; an exception from the step fails it.
    /// </returns>
    public Task AnimateAsync(
        TimeSpan duration,
        Action<double> step,
        Easing easing = Easing.Out,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(step);
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        VerifyAccess("an animation");
        if (cancellationToken.IsCancellationRequested)
        {
            return Task.FromCanceled(cancellationToken);
        }

        return new AwaitedAnimation(this, step, cancellationToken).RunAsync(duration, easing);
    }

    /// <summary>
    /// Calls <paramref name="tick"/> before each frame, or at most once an <paramref name="interval"/>, with the time
    /// since it began. It rests while the widget is hidden or scrolled out of sight, or the screen is dark.
    /// </summary>
    /// <returns>Dispose of it to stop for good.</returns>
    public IDisposable EveryFrame(Action<TimeSpan> tick, TimeSpan interval = default)
    {
        ArgumentNullException.ThrowIfNull(tick);
        ArgumentOutOfRangeException.ThrowIfLessThan(interval, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(interval, TimeSpan.FromDays(1));
        return WidgetAttachments.Add(new FrameTicker(this, interval, tick));
    }

    /// <summary>
    /// The properties of the widget's own kind, with their values as text. A secret widget has none, nor has one inside
    /// it.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<(string Name, string? Value)> ListProperties()
    {
        if (this.IsInSecret())
        {
            return [];
        }

        var properties = new PropertyList();
        DescribeProperties(properties);
        return properties.Entries;
    }

    internal void VerifyAccess([CallerMemberName] string member = "") => Context?.VerifyAccess(this, member);

    internal List<Widget> Subtree(List<Widget>? into = null)
    {
        into ??= [];
        into.Add(this);
        foreach (var child in ChildSpan)
        {
            child.Subtree(into);
        }

        return into;
    }

    /// <summary>
    /// The one way into and out of a tree. The structure is settled before any handler runs, so a handler may change
    /// the tree again.
    /// </summary>
    internal void MoveTo(Widget? owner)
    {
        var oldContext = Context;
        LeaveFrame();
        Owner = owner;
        owner?.InvalidateLayout();
        if (oldContext is not null || owner?.Context is not null)
        {
            Join(owner?.Screen, owner?.Context);
            oldContext?.RaiseReachabilityChanged();
            WidgetTexts.FollowLanguage(this);
            Subtree().ForEach(WidgetAttachments.FollowScreen);
            oldContext?.Animator.FinishOrphans();
        }
    }

    /// <summary>Puts the subtree on a screen, or with nulls takes it off.</summary>
    internal void Join(Screen? screen, UiContext? context)
    {
        Screen = screen;
        Context = context;
        Depth = Owner is null ? 0 : Owner.Depth + 1;
        FirstFrame = context is null ? 0 : context.FrameCount + 1;
        foreach (var child in ChildSpan)
        {
            child.Join(screen, context);
        }
    }

    internal void LeaveFrame()
    {
        Context?.Damage.Erase(this);
        DiscardLayout();
        Owner?.InvalidateLayout();
    }

    /// <summary>
    /// Discards the layout and footprints of the subtree, so that it is worked out afresh if it is shown again.
    /// </summary>
    internal void DiscardLayout()
    {
        _theme = null;
        WidgetLayout.Discard(this);
        foreach (var child in ChildSpan)
        {
            child.DiscardLayout();
        }
    }

    internal void CallTranslateTexts(BuiltTexts texts) => TranslateTexts(texts);

    internal void CallAttached() => OnAttached();

    internal void CallDetached() => OnDetached();

    /// <summary>Stores a property's new value and marks what it affects. An equal value marks nothing.</summary>
    /// <returns>Whether the value changed.</returns>
    /// <exception cref="InvalidOperationException">The widget is on a screen and this is not its UI thread.</exception>
    protected bool Set<T>(ref T storage, T value, Affects affects, [CallerMemberName] string property = "")
    {
        VerifyAccess(property);
        if (EqualityComparer<T>.Default.Equals(storage, value))
        {
            return false;
        }

        storage = value;
        ReportPropertySet(property);
        Invalidate(affects);
        return true;
    }

    /// <summary>
    /// Marks the widget for the next frame, when what it shows has changed without a <see cref="Set"/>.
    /// </summary>
    protected void Invalidate(Affects affects)
    {
        VerifyAccess();
        if (affects is Affects.Paint or Affects.Layout)
        {
            Damage(Drawn.Ink);
        }

        if (affects is Affects.Layout or Affects.LayoutOnly)
        {
            InvalidateLayout();
        }
    }

    /// <summary>
    /// A binding that can be ended, for a property that holds a source. It calls <paramref name="changed"/> as
    /// <c>Bind</c> would.
    /// </summary>
    /// <returns>Dispose of it when the property gets another source.</returns>
    protected IDisposable Watch(INotifyPropertyChanged source, Action changed) =>
        BindingExtensions.Watch(this, source, (_, _) => changed());

    /// <summary>
    /// Applies the widget's bindings now, so that it shows its sources again after it has changed a bound property
    /// itself.
    /// </summary>
    protected void ApplyBindings()
    {
        VerifyAccess();
        WidgetAttachments.ApplyBindings(this);
    }

    /// <summary>Called when the widget has joined a screen, before its first layout.</summary>
    protected virtual void OnAttached() { }

    /// <summary>
    /// Called when the widget has left its screen. Its timers, bindings and touches have already been stopped.
    /// </summary>
    protected virtual void OnDetached() { }

    /// <summary>
    /// Runs work that finishes later, such as an async handler. An exception goes to <see cref="Screen.Error"/> with
    /// the widget's path.
    /// </summary>
    /// <remarks>
    /// A cancellation is no error once the widget's page has closed, or the screen is stopping. The page and its scope
    /// are disposed of when the work has ended.
    /// </remarks>
    protected internal void RunAndReport(Func<Task> work) => WidgetWork.Run(this, work, OwningPage?.Closing ?? default);

    /// <summary>
    /// Adds the widget's own properties for the inspector, after those of its base class. It is called only while
    /// someone looks.
    /// </summary>
    protected virtual void DescribeProperties(PropertyList properties) { }

    /// <summary>
    /// Passes each text that the widget draws itself through <paramref name="texts"/>, as in <c>Caption =
    /// texts.Translate(Caption)</c>. It is called when the widget joins a screen, and when the language changes. By
    /// default it translates <see cref="ITextual.Text"/>.
    /// </summary>
    protected virtual void TranslateTexts(BuiltTexts texts)
    {
        ArgumentNullException.ThrowIfNull(texts);
        if (this is not ITextual textual)
        {
            return;
        }

        var text = texts.Translate(textual.Text, nameof(ITextual.Text));
        if (text != textual.Text)
        {
            textual.Text = text;
        }
    }

    private Theme Overridden(Theme inherited)
    {
        try
        {
            return ThemeOverride?.Invoke(inherited) ?? inherited;
        }
        catch (Exception error) when (Context is not null)
        {
            _theme = inherited;
            Context.Errors.Report(error, this);
            return inherited;
        }
    }

    private void ReportPropertySet(string property) => Context?.RepaintListener?.OnPropertySet(this, property);
}
