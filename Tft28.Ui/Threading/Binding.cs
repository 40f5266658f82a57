using System.ComponentModel;

namespace Tft28.Ui;

/// <summary>Keeps widgets in step with objects that announce their changes.</summary>
public static class BindingExtensions
{
    /// <summary>
    /// Calls <paramref name="apply"/> when the widget joins a screen, and again whenever <paramref name="source"/> has
    /// changed. The source may change on any thread and at any rate: the call is made on the UI thread, at most once a
    /// frame. The binding listens only while the widget is on a screen.
    /// </summary>
    /// <returns>The widget, so that the call can stand inside an initializer.</returns>
    public static TWidget Bind<TWidget, TSource>(this TWidget widget, TSource source, Action<TWidget, TSource> apply)
        where TWidget : Widget
        where TSource : class, INotifyPropertyChanged
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(apply);
        widget.Keep(new Binding(widget, source, () => apply(widget, source)));
        return widget;
    }
}

internal sealed class Binding(Widget widget, INotifyPropertyChanged source, Action apply) : Attachment(widget)
{
    /// <summary>The screen that has this binding in its mailbox, which keeps a fast source from filling it.</summary>
    private Screen? _queuedOn;

    public void ApplyOn(Screen screen)
    {
        // Cleared first, so that a change during the call is queued again.
        Interlocked.CompareExchange(ref _queuedOn, null, screen);
        if (Screen == screen)
        {
            screen.Errors.Guard(Widget, apply);
        }
    }

    protected override void Start(Screen screen)
    {
        source.PropertyChanged += OnChanged;
        apply();
    }

    protected override void Stop(Screen screen) => source.PropertyChanged -= OnChanged;

    private void OnChanged(object? sender, PropertyChangedEventArgs e)
    {
        if (Screen is { } screen && Interlocked.Exchange(ref _queuedOn, screen) != screen)
        {
            screen.ChangedBindings.Add(this);
        }
    }
}
