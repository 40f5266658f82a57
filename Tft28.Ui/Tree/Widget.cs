using System.Runtime.CompilerServices;

namespace Tft28.Ui;

/// <summary>
/// A node of the tree. Setters only mark, and the next frame does the work. Until a widget is on a screen any thread
/// may build it; from then on only that screen's UI thread may change it.
/// </summary>
public abstract partial class Widget : IWorkOwner, IPaintOwner
{
    /// <summary>How deeply widgets may be nested.</summary>
    internal const int MaxDepth = 100;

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
    public bool IsShown => IsVisible && !_isLeftOut && (Owner?.IsShown ?? Context is not null);

    /// <summary>What the widgets of <see cref="Screen"/> share. Code inside the library uses this instead.</summary>
    internal UiContext? Context { get; private set; }

    /// <summary>The widget that holds this one, even if that is a <see cref="Scaffold"/>.</summary>
    internal Widget? Owner { get; private set; }

    /// <summary>The first frame that shows the widget on its screen.</summary>
    internal long FirstFrame { get; private set; }

    internal int Depth { get; private set; }

    internal ReadOnlySpan<Widget> ChildSpan => _children is null ? [] : _children.AsSpan();

    WorkGroup? IWorkOwner.Work => Work;

    string IWorkOwner.Path => this.Path;

    Size IPaintOwner.PaintedSize => Drawn.Bounds.Size;

    /// <summary>The widget's children, from back to front.</summary>
    protected WidgetCollection ChildWidgets => _children ??= new WidgetCollection(this);

    /// <summary>Says what the widget is and shows.</summary>
    public virtual WidgetDescription Describe() => new(WidgetRole.Group);

    /// <summary>Every widget below this one, each before its own children.</summary>
    public IReadOnlyList<Widget> Descendants() => Subtree()[1..].FindAll(widget => widget is not Scaffold);

    /// <summary>Whether the widget is <paramref name="ancestor"/>, or lies below it.</summary>
    public bool IsWithin(Widget ancestor) => this == ancestor || (Owner?.IsWithin(ancestor) ?? false);

    /// <summary>
    /// A text in the screen's language, with its arguments in the screen's culture. With no translation it is the text
    /// itself.
    /// </summary>
    public string Translate(string text, params object[] arguments) =>
        (Context?.Translator ?? Translator.Current).Translate(text, arguments);

    /// <summary>The widget's type with its name or, failing that, the start of its text.</summary>
    public override string ToString()
    {
        const int Longest = 32;
        var type = GetType().Name.Split('`')[0];
        return Name is not null ? $"{type} #{Name}"
            : Describe() is { IsSecret: false, Text: { Length: > 0 } text }
                ? $"{type} \"{(text.Length > Longest ? text[..Longest] + "…" : text).ReplaceLineEndings(" ")}\""
            : type;
    }

    internal void VerifyAccess([CallerMemberName] string member = "") => Context?.VerifyAccess(this, member);

    internal List<Widget> Subtree(List<Widget>? into = null)
    {
        (into ??= []).Add(this);
        foreach (var child in ChildSpan)
        {
            child.Subtree(into);
        }

        return into;
    }

    internal void RequireCanAdopt(Widget child)
    {
        ArgumentNullException.ThrowIfNull(child);
        if (child.Owner is { } owner)
        {
            throw new InvalidOperationException(
                $"Cannot add {child} to {this}: it is already in {owner}, and a widget has one parent. "
                    + $"Remove it from there first, or create a second {child.GetType().Name}."
            );
        }

        var depth = child.CountLevels();
        for (var ancestor = this; ancestor is not (null or Scaffold); ancestor = ancestor.Owner, depth++)
        {
            if (ancestor == child)
            {
                throw new InvalidOperationException($"Cannot add {child} to {this}: a widget cannot be inside itself.");
            }
        }

        if (depth > MaxDepth)
        {
            throw new InvalidOperationException(
                $"Cannot add {child} to {this}: widgets would be nested {depth} deep, and {MaxDepth} is the limit. Flatten the tree."
            );
        }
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
            Subtree().ForEach(widget => widget.FollowScreen());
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
        Forget();
        Owner?.InvalidateLayout();
    }

    /// <summary>
    /// Discards the layout and footprints of the subtree, so that it is worked out afresh if it is shown again.
    /// </summary>
    internal void Forget()
    {
        _theme = null;
        ForgetLayout();
        ForgetPlace();
        foreach (var child in ChildSpan)
        {
            child.Forget();
        }
    }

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
        OnChange(property);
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
    /// Changes the child in one of a widget's named places. If the new one is refused, the old one stays.
    /// </summary>
    private protected void SetSlot(
        ref Widget? slot,
        Widget? child,
        bool isFirst,
        [CallerMemberName] string property = ""
    )
    {
        VerifyAccess(property);
        if (slot == child)
        {
            return;
        }

        if (child is not null)
        {
            RequireCanAdopt(child);
        }

        // A handler that a removal sets off may fill the place itself, and this call comes later.
        while (slot is { } old)
        {
            slot = null;
            ChildWidgets.Remove(old);
        }

        if ((slot = child) is not null)
        {
            ChildWidgets.Insert(isFirst ? 0 : ChildWidgets.Count, slot);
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

    private int CountLevels()
    {
        var below = 0;
        foreach (var child in ChildSpan)
        {
            below = Math.Max(below, child.CountLevels());
        }

        return this is Scaffold ? 0 : below + 1;
    }
}
