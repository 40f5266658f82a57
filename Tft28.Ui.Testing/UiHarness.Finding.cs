namespace Tft28.Ui.Testing;

// Finding widgets as a user would: by what they show.
public sealed partial class UiHarness
{
    /// <summary>The one shown widget with this name or, if none has it, with this text.</summary>
    /// <exception cref="UiTestException">There is none, or more than one.</exception>
    public Widget Find(string nameOrText) => Find<Widget>(nameOrText);

    /// <summary>
    /// The one shown widget of a type with this name or text or, with neither given, the only one of that type.
    /// </summary>
    /// <exception cref="UiTestException">There is none, or more than one.</exception>
    public T Find<T>(string? nameOrText = null)
        where T : Widget
    {
        var wanted = nameOrText is null ? typeof(T).Name : $"{typeof(T).Name} named or showing \"{nameOrText}\"";
        return FindAll<T>(nameOrText) switch
        {
            [var only] => only,
            [] => throw new UiTestException(
                $"No {wanted} is on the screen. {Hidden()}It shows: {List(Shown().Where(IsWorthListing), ", ")}."
            ),
            var many => throw new UiTestException(
                $"There are {many.Count} of {wanted}. Give the right one a Name:\n{List(many, "\n", widget => widget.Path)}"
            ),
        };

        string Hidden() =>
            Screen
                .Descendants()
                .OfType<T>()
                .LastOrDefault(widget =>
                    nameOrText is null || widget.Name == nameOrText || widget.Describe().Text == nameOrText
                )
                is { } hidden
                ? $"There is {hidden.Path}, but {Reachability.WhyHidden(hidden)}. "
            : nameOrText is not null && Shown().Any(widget => widget is IScrollable)
                ? "If it is in a ListView or a Table, whose rows exist only in sight, call ScrollToItem first. "
            : "";

        static bool IsWorthListing(Widget widget) =>
            widget.Name is not null || widget.Describe().Role is not (WidgetRole.Group or WidgetRole.Page);
    }

    /// <summary>
    /// The shown widgets of a type that have this name or, if none has it, this text; with neither given, all of them.
    /// Those behind a dialog count only if there are no others.
    /// </summary>
    public IReadOnlyList<T> FindAll<T>(string? nameOrText = null)
        where T : Widget
    {
        CatchUp();
        var candidates = Shown().OfType<T>().ToList();
        var found = candidates.FindAll(widget => nameOrText is null || widget.Name == nameOrText);
        found = found.Count > 0 ? found : candidates.FindAll(widget => widget.Describe().Text == nameOrText);
        found = found.Exists(widget => !widget.IsCovered) ? found.FindAll(widget => !widget.IsCovered) : found;

        // A row and the label inside it are one thing to a user.
        return nameOrText is null
            ? found
            : found.FindAll(widget => !found.Exists(outer => outer != widget && widget.IsWithin(outer)));
    }

    private static string List(IEnumerable<Widget> widgets, string separator, Func<Widget, string>? describe = null) =>
        string.Join(
            separator,
            widgets.Take(30).Select(describe ?? (widget => widget.ToString())).DefaultIfEmpty("nothing")
        );

    private IEnumerable<Widget> Shown() => Screen.Descendants().Where(widget => widget.IsShown);
}
