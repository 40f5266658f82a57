using System.Text.Json.Nodes;

namespace Tft28.Ui.Storage;

/// <summary>How a type of settings, recipes or checkpoint is named, checked and brought up to date.</summary>
/// <typeparam name="T">The type.</typeparam>
public class StoredTypeOptions<T>
    where T : class
{
    internal StoredTypeOptions() { }

    /// <summary>
    /// Tells this type from the program's other settings or recipes, so one of each may go without. The data is stored
    /// under it, so it must never change. It has up to 40 lower-case letters, digits and hyphens.
    /// </summary>
    public string? Name
    {
        get;
        init
        {
            if (value is not null && !StoredNames.IsValid(value))
            {
                throw new ArgumentException(
                    $"This cannot be the Name of {typeof(T).Name}. Use 1 to {StoredNames.MaxLength} lower-case "
                        + "letters, digits and hyphens, such as 'display'.",
                    nameof(Name)
                );
            }

            field = value;
        }
    }

    /// <summary>Gives the reason why a value is not allowed, or null if it is. Any thread may call it.</summary>
    public Func<T, string?>? Validate { get; init; }

    /// <summary>The version of the type. It starts as 1. Raise it whenever the properties change.</summary>
    public int Version { get; init; } = 1;

    /// <summary>
    /// For each version, what turns the JSON of the version before into its own. A version that only adds properties
    /// needs none.
    /// </summary>
    public IDictionary<int, Action<JsonObject>> Migrations { get; } = new Dictionary<int, Action<JsonObject>>();

    /// <summary>Such as <c>settings</c> or <c>display.settings</c>.</summary>
    internal string Qualify(string noun) => Name is null ? noun : $"{Name}.{noun}";
}
