namespace Tft28.Ui.Testing;

/// <summary>Finds widgets as a user would, by what they show, and explains why one was not found.</summary>
internal sealed class WidgetFinder(FramePump pump)
{
    private const int MaxListed = 30;

    public T Find<T>(string? nameOrText)
        where T : Widget
    {
        var found = FindAll<T>(nameOrText);
        if (found.Count == 1)
        {
            return found[0];
        }

        var wanted = nameOrText is null ? typeof(T).Name : $"{typeof(T).Name} named or showing \"{nameOrText}\"";
        if (found.Count > 1)
        {
            var paths = Join("\n", found.Select(widget => widget.Path));
            throw new UiTestException($"There are {found.Count} of {wanted}. Give the right one a Name:\n{paths}");
        }

        var hint = HintForMissing<T>(nameOrText);
        var shown = Join(", ", pump.Screen.ShownWidgets().Where(IsWorthListing).Select(widget => widget.ToString()));
        throw new UiTestException($"No {wanted} is on the screen. {hint}It shows: {shown}.");
    }

    public List<T> FindAll<T>(string? nameOrText)
        where T : Widget
    {
        pump.CatchUp();
        var candidates = pump.Screen.ShownWidgets().OfType<T>().ToList();
        if (nameOrText is null)
        {
            return PreferUncovered(candidates);
        }

        var matches = candidates.FindAll(widget => widget.Name == nameOrText);
        if (matches.Count == 0)
        {
            matches = candidates.FindAll(widget => widget.Describe().Text == nameOrText);
        }

        if (matches.Count == 0)
        {
            matches = candidates.FindAll(widget => ShowsTranslationOf(widget, nameOrText));
        }

        // A row and the label inside it are one thing to a user.
        var found = PreferUncovered(matches);
        return found.FindAll(widget => !found.Exists(outer => outer != widget && widget.IsWithin(outer)));
    }

    /// <summary>Widgets behind a dialog count only if there are no others.</summary>
    private static List<T> PreferUncovered<T>(List<T> widgets)
        where T : Widget
    {
        var uncovered = widgets.FindAll(widget => !widget.IsCovered);
        return uncovered.Count > 0 ? uncovered : widgets;
    }

    /// <summary>So one test can find its way in every language.</summary>
    private static bool ShowsTranslationOf(Widget widget, string source) =>
        widget.Describe().Text is { } text && Translator.SourceTextOf(Translator.KeyOf(text)) == source;

    private static bool IsWorthListing(Widget widget) =>
        widget.Name is not null || widget.Describe().Role is not (WidgetRole.Group or WidgetRole.Page);

    private static string Join(string separator, IEnumerable<string> items) =>
        string.Join(separator, items.Take(MaxListed).DefaultIfEmpty("nothing"));

    private string HintForMissing<T>(string? nameOrText)
        where T : Widget
    {
        var hidden = pump
            .Screen.Descendants()
            .OfType<T>()
            .LastOrDefault(widget => nameOrText is null || widget.HasNameOrText(nameOrText));
        if (hidden is not null)
        {
            return $"There is {hidden.Path}, but {Reachability.WhyHidden(hidden)}. ";
        }

        var mayBeInList = nameOrText is not null && pump.Screen.ShownWidgets().Any(widget => widget is IScrollable);
        return mayBeInList
            ? "If it is in a ListView or a Table, whose rows exist only in sight, call ScrollToItem first. "
            : "";
    }
}
