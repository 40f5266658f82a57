namespace Tft28.Ui.Testing;

// Finding widgets as a user would: by what they show.
public sealed partial class UiHarness
{
    /// <summary>The one shown widget with this name or, if none has it, with this text.</summary>
    /// <exception cref="UiTestException">There is none, or more than one.</exception>
    public Widget Find(string nameOrText) => Find<Widget>(nameOrText);

    /// <summary>The one shown widget of a type with this name or text or, with neither given, the only one of that type.</summary>
    /// <exception cref="UiTestException">There is none, or more than one.</exception>
    public T Find<T>(string? nameOrText = null)
        where T : Widget
    {
        var wanted = nameOrText is null ? typeof(T).Name : $"{typeof(T).Name} named or showing \"{nameOrText}\"";
        return FindAll<T>(nameOrText) switch
        {
            [var only] => only,
            [] => throw new UiTestException($"No {wanted} is on the screen. It shows: {List(Shown().Where(IsWorthListing), ", ")}."),
            var many => throw new UiTestException(
                $"There are {many.Count} of {wanted}. Give the right one a Name:\n{List(many, "\n", widget => widget.Path)}"),
        };

        static bool IsWorthListing(Widget widget) => widget.Name is not null || widget.Describe().Role is not (WidgetRole.Group or WidgetRole.Page);
    }

    /// <summary>The shown widgets of a type that have this name or, if none has it, this text; with neither given, all of them.</summary>
    public IReadOnlyList<T> FindAll<T>(string? nameOrText = null)
        where T : Widget
    {
        Settle();
        var candidates = Shown().OfType<T>().ToList();
        var named = candidates.FindAll(widget => nameOrText is null || widget.Name == nameOrText);
        return named.Count > 0 ? named : candidates.FindAll(widget => widget.Describe().Text == nameOrText);
    }

    private static string List(IEnumerable<Widget> widgets, string separator, Func<Widget, string>? describe = null) =>
        string.Join(separator, widgets.Take(30).Select(describe ?? (widget => widget.ToString())).DefaultIfEmpty("nothing"));

    private IEnumerable<Widget> Shown() =>
        Screen.Content is { } content ? content.Descendants().Prepend(content).Where(widget => widget.IsShown) : [];
}
