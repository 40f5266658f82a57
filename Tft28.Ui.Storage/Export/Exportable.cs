using System.ComponentModel;

namespace Tft28.Ui.Storage;

/// <summary>A service for each type of settings and of recipes, so that a page can list them.</summary>
/// <param name="Name">The name in the type's options.</param>
/// <param name="IsRecipes">Whether it is of recipes, and not of settings.</param>
/// <param name="ExportAsync">The type's export.</param>
/// <param name="ImportAsync">The type's import. Recipes whose names clash are both kept.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record Exportable(
    string? Name,
    bool IsRecipes,
    Func<Stream, CancellationToken, Task> ExportAsync,
    Func<Stream, CancellationToken, Task> ImportAsync
)
{
    /// <summary>The level in the type's options.</summary>
    public AccessLevel ImportLevel { get; init; }
}
