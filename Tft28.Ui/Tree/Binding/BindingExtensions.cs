using System.ComponentModel;
using System.Windows.Input;

namespace Tft28.Ui;

/// <summary>
/// Keeps widgets in step with objects that announce their changes. A source may change on any thread and at any rate:
/// the widget gets the latest state on the UI thread, at most once a frame, and again when the language or culture
/// changes. A binding listens only while its widget is on a screen. Each call returns the widget, so it can stand in an
/// initializer.
/// </summary>
public static class BindingExtensions
{
    /// <summary>
    /// Calls <paramref name="apply"/> when the widget joins a screen, and again whenever <paramref name="source"/> has
    /// changed.
    /// </summary>
    public static TWidget Bind<TWidget, TSource>(this TWidget widget, TSource source, Action<TWidget, TSource> apply)
        where TWidget : Widget
        where TSource : class, INotifyPropertyChanged
    {
        Watch(widget, source, apply);
        return widget;
    }

    /// <summary>
    /// Calls <paramref name="apply"/> with the newest value of an observable. Its error goes to
    /// <see cref="Screen.Error"/>.
    /// </summary>
    public static TWidget Bind<TWidget, T>(this TWidget widget, IObservable<T> source, Action<TWidget, T> apply)
        where TWidget : Widget
    {
        Observe(widget, source, apply);
        return widget;
    }

    /// <summary>
    /// Binds the widget's value both ways. It is read back after each change, so a value that the source refuses does
    /// not stay on show.
    /// </summary>
    public static TWidget BindValue<TWidget, TSource, T>(
        this TWidget widget,
        TSource source,
        Func<TSource, T> get,
        Action<TSource, T> set
    )
        where TWidget : Widget, IValueInput<T>
        where TSource : class, INotifyPropertyChanged
    {
        ArgumentNullException.ThrowIfNull(get);
        ArgumentNullException.ThrowIfNull(set);
        var binding = Watch(widget, source, (input, from) => input.Value = get(from));
        WriteBack<T>(widget, binding, value => set(source, value));
        return widget;
    }

    /// <summary>
    /// Shows the newest value of an observable, and gives the user's changes to <paramref name="set"/>. They stay only
    /// if the observable takes them up.
    /// </summary>
    public static TWidget BindValue<TWidget, T>(this TWidget widget, IObservable<T> source, Action<T> set)
        where TWidget : Widget, IValueInput<T>
    {
        ArgumentNullException.ThrowIfNull(set);
        WriteBack(widget, Observe(widget, source, (input, value) => input.Value = value), set);
        return widget;
    }

    /// <summary>Runs a command at each click, and enables the widget only while the command can run.</summary>
    public static TWidget BindCommand<TWidget>(this TWidget widget, ICommand command, object? parameter = null)
        where TWidget : Widget, IClickable
    {
        ArgumentNullException.ThrowIfNull(command);
        WidgetAttachments.Add(
            new Binding(widget, () => widget.IsEnabled = command.CanExecute(parameter))
            {
                Listen = changed =>
                {
                    EventHandler handler = (_, _) => changed();
                    command.CanExecuteChanged += handler;
                    return () => command.CanExecuteChanged -= handler;
                },
            }
        );
        widget.Clicked += (_, _) =>
        {
            // The widget may be a frame behind the command.
            if (command.CanExecute(parameter))
            {
                command.Execute(parameter);
            }
        };
        return widget;
    }

    /// <summary>
    /// Marks the texts of the widget, and of those inside it, as data, such as a name that a user typed. They are shown
    /// as they are. Otherwise the texts that a widget is built with are translated.
    /// </summary>
    public static TWidget Verbatim<TWidget>(this TWidget widget)
        where TWidget : Widget
    {
        ArgumentNullException.ThrowIfNull(widget);
        WidgetTexts.MakeVerbatim(widget);
        return widget;
    }

    /// <summary>
    /// Takes the widget's present text for a key, and shows it in the screen's language from now on. A text that the
    /// widget was built with needs this only inside a <see cref="Verbatim"/> widget.
    /// </summary>
    public static TWidget Localize<TWidget>(this TWidget widget)
        where TWidget : Widget, ITextual
    {
        var key = widget.Text;
        return widget.Localize(textual => textual.Text = textual.Translate(key));
    }

    /// <summary>
    /// Calls <paramref name="apply"/> when the widget joins a screen, and again whenever the language or culture has
    /// changed.
    /// </summary>
    public static TWidget Localize<TWidget>(this TWidget widget, Action<TWidget> apply)
        where TWidget : Widget
    {
        ArgumentNullException.ThrowIfNull(apply);
        WidgetAttachments.Add(new Binding(widget, () => apply(widget)));
        return widget;
    }

    internal static Binding Watch<TWidget, TSource>(TWidget widget, TSource source, Action<TWidget, TSource> apply)
        where TWidget : Widget
        where TSource : class, INotifyPropertyChanged
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(apply);
        return WidgetAttachments.Add(
            new Binding(widget, () => apply(widget, source))
            {
                Listen = changed =>
                {
                    if (source is IQueuedSource queued)
                    {
                        queued.ChangedNow += changed;
                        return () => queued.ChangedNow -= changed;
                    }

                    PropertyChangedEventHandler handler = (_, _) => changed();
                    source.PropertyChanged += handler;
                    return () => source.PropertyChanged -= handler;
                },
            }
        );
    }

    private static Binding Observe<TWidget, T>(TWidget widget, IObservable<T> source, Action<TWidget, T> apply)
        where TWidget : Widget
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(apply);
        var latest = new LatestValue<T>(source);
        return WidgetAttachments.Add(new Binding(widget, () => latest.Apply(widget, apply)) { Listen = latest.Listen });
    }

    private static void WriteBack<T>(IValueInput<T> input, Binding binding, Action<T> set) =>
        input.ValueChanged += (_, value) =>
        {
            // An audit trail must not learn a secret from the setting that it goes into.
            using var secrecy = InputChange.BeginIfSecret((Widget)input);
            binding.Queue();
            set(value);
        };
}
