using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace Tft28.Ui.Storage;

/// <summary>A place in a stored value, with what its type says about it.</summary>
/// <param name="Type">Null where a program's own converter decides the shape.</param>
/// <param name="Path">Such as <c>Steps[2].Target</c>, and empty for the whole value.</param>
/// <param name="IsSecret">Whether what is here must never be shown.</param>
/// <param name="AllowsNull">Whether null may stand here.</param>
internal sealed record JsonSlot(JsonTypeInfo? Type, string Path = "", bool IsSecret = false, bool AllowsNull = false)
{
    /// <summary>The key that says which derived type an object is, if the type has any.</summary>
    public string? DiscriminatorKey => Type?.PolymorphismOptions?.TypeDiscriminatorPropertyName;

    /// <summary>The same place, with the derived type that the node names.</summary>
    public JsonSlot Resolve(JsonNode? node) =>
        FindDerived(node) is { } derived ? this with { Type = Type!.Options.GetTypeInfo(derived.DerivedType) } : this;

    public JsonDerivedType? FindDerived(JsonNode? node)
    {
        if (DiscriminatorKey is not { } key || (node as JsonObject)?[key]?.ToString().Trim() is not { } name)
        {
            return null;
        }

        return Type!
            .PolymorphismOptions!.DerivedTypes.Where(type =>
                name.Equals($"{type.TypeDiscriminator}", StringComparison.OrdinalIgnoreCase)
            )
            .OrderBy(type => name != $"{type.TypeDiscriminator}")
            .Cast<JsonDerivedType?>()
            .FirstOrDefault();
    }

    public JsonPropertyInfo? FindProperty(string key) =>
        Type?.Properties.FirstOrDefault(property =>
            property.Get is not null && property.Name.Equals(key.Trim(), StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>A property of an object, or an entry of a dictionary.</summary>
    public JsonSlot Member(string key)
    {
        var path = JsonText.PathOf(Path, key);
        if (FindProperty(key) is not { } property)
        {
            return Element(path, IsSecret || JsonSecrets.IsSecretName(key));
        }

        var type = property.CustomConverter is null ? InfoOf(property.PropertyType) : null;
        var allowsNull = property.IsGetNullable || property.IsSetNullable;
        return new JsonSlot(type, path, IsSecret || JsonSecrets.IsSecret(property), allowsNull);
    }

    public JsonSlot Item(int index) => Element($"{Path}[{index}]", IsSecret);

    /// <summary>The metadata does not tell a list of strings from one of nullable strings.</summary>
    private JsonSlot Element(string path, bool isSecret) =>
        Type?.ElementType is { } type
            ? new JsonSlot(InfoOf(type), path, isSecret, AllowsNull: Nullable.GetUnderlyingType(type) is not null)
            : new JsonSlot(Type: null, path, isSecret, AllowsNull: true);

    private JsonTypeInfo InfoOf(Type type) => Type!.Options.GetTypeInfo(Nullable.GetUnderlyingType(type) ?? type);
}
