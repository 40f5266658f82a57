using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>The row for a type of settings or recipes.</summary>
internal static class StoredRow
{
    public static MenuItem Create(Exportable stored, Func<Task> action)
    {
        var row = new MenuItem("", action) { Icon = stored.IsRecipes ? Icons.List : Icons.Settings };
        return row.Localize(_ => row.Text = TextOf(row, stored));
    }

    private static string TextOf(Widget row, Exportable stored)
    {
        if (stored.Name is not { } name)
        {
            return row.Translate(stored.IsRecipes ? "Recipes" : "Settings");
        }

        // The name "fan-curve" gives the key "Fan curve".
        var words = row.Translate(char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' '));
        return row.Translate(stored.IsRecipes ? "Recipes: {0}" : "Settings: {0}", words);
    }
}
