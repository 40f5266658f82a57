using System.ComponentModel;

namespace Tft28.Ui.Storage;

/// <summary>
/// Says in the user's language what is wrong with a file of settings or recipes. An exception's message is exact and in
/// English, and the exception carries a plainer stock text for the other languages.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FileFault
{
    internal const string NewerText = "The file is from a newer version of the program.";

    /// <summary>The fault of a file that could not be imported, in a widget's language.</summary>
    public static string Describe(Widget widget, InvalidDataException error)
    {
        ArgumentNullException.ThrowIfNull(widget);
        ArgumentNullException.ThrowIfNull(error);
        return error.Data[nameof(FileFault)] switch
        {
            RecipeFault recipe => widget.Translate("Recipe '{0}': {1}", recipe.Name, Describe(widget, recipe.Fault)),
            Summary summary => Translate(summary),
            _ => Translate(new Summary("The file is damaged, or is not an export.")),
        };

        string Translate(Summary summary)
        {
            var hasTranslation = widget.Translate(summary.Key) != summary.Key;
            return hasTranslation ? widget.Translate(summary.Key, summary.Arguments) : error.Message;
        }
    }

    internal static InvalidDataException InLine(long line, string message) =>
        Create(message, new Summary("The file has an error in line {0}.", line));

    internal static InvalidDataException InValue(string path, string message) =>
        Create(message, new Summary("{0} is missing or wrong in the file.", path));

    internal static InvalidDataException InRecipe(string name, InvalidDataException fault, string message) =>
        Create(message, new RecipeFault(name, fault));

    internal static InvalidDataException NotUtf8() => Refused("The file is not UTF-8 text. Save it as UTF-8.");

    internal static InvalidDataException TooLarge(string message) =>
        Create(message, new Summary("The file is too large."));

    internal static InvalidDataException OtherKind(string message) =>
        Create(message, new Summary("The file holds another kind of data."));

    internal static InvalidDataException Newer(string message) => Create(message, new Summary(NewerText));

    /// <summary>For a reason that is a key itself, such as one from the program's validation.</summary>
    internal static InvalidDataException Refused(string reason) => Create(reason, new Summary(reason));

    private static InvalidDataException Create(string message, object fault) =>
        new(message) { Data = { [nameof(FileFault)] = fault } };

    private sealed record Summary(string Key, params object[] Arguments);

    private sealed record RecipeFault(string Name, InvalidDataException Fault);
}
