using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace Tft28.Ui.Storage;

/// <summary>
/// Checks JSON against its type, and fills in what it lacks. The source generator would set an absent <c>init</c>
/// property to zero or null, in place of its initializer.
/// </summary>
internal static class JsonChecker
{
    /// <param name="slot">Where the node stands.</param>
    /// <param name="node">What the file has.</param>
    /// <param name="defaults">What the enclosing type's default has in this place, if anything.</param>
    /// <returns>A copy with every property, under its exact name.</returns>
    /// <exception cref="InvalidDataException">The node does not fit. The message gives the path.</exception>
    public static JsonNode? Complete(JsonSlot slot, JsonNode? node, JsonNode? defaults = null)
    {
        if (node is null)
        {
            return slot.AllowsNull ? null : throw Fault(slot, "cannot be null");
        }

        return (slot.Type?.Kind, node) switch
        {
            (null, _) => node.DeepClone(),
            (JsonTypeInfoKind.None, _) => CheckLeaf(slot, node),
            (JsonTypeInfoKind.Object, JsonObject members) => CompleteObject(slot, members, defaults as JsonObject),
            (JsonTypeInfoKind.Dictionary, JsonObject entries) => CompleteDictionary(slot, entries),
            (JsonTypeInfoKind.Enumerable, JsonArray items) => new JsonArray([
                .. items.Select((item, index) => Complete(slot.Item(index), item)),
            ]),
            (JsonTypeInfoKind.Enumerable, _) => throw Fault(slot, "must be a list in [ ]"),
            _ => throw Fault(slot, "must be an object in { }"),
        };
    }

    /// <summary>What a converter, or the type's own constructor, throws at a value that it does not take.</summary>
    public static bool IsRefusal(Exception error) => error is not OutOfMemoryException;

    private static InvalidDataException Fault(JsonSlot slot, string fault) =>
        slot.Path.Length > 0 ? FileFault.InValue(slot.Path, $"{slot.Path} {fault}.") : new($"The value {fault}.");

    private static JsonObject CompleteDictionary(JsonSlot slot, JsonObject entries)
    {
        var result = new JsonObject();
        foreach (var (key, value) in entries)
        {
            // The keys of a secret dictionary are secret too.
            var member = slot.IsSecret ? slot.Member(key) with { Path = slot.Path } : slot.Member(key);
            result[key] = Complete(member, value);
        }

        return result;
    }

    private static JsonObject CompleteObject(JsonSlot declared, JsonObject members, JsonObject? defaults)
    {
        var slot = declared.Resolve(members);
        var result = new JsonObject();
        if (declared.DiscriminatorKey is { } discriminator)
        {
            CopyDiscriminator(declared, members, result);
            defaults = JsonNode.DeepEquals(defaults?[discriminator], result[discriminator]) ? defaults : null;
        }

        defaults ??= DeclaredDefaults.Of(slot.Type!);
        foreach (var (key, value) in members)
        {
            if (key.Equals(declared.DiscriminatorKey, StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            var name = slot.FindProperty(key)?.Name
                ?? throw Fault(slot.Member(key), "is not known. Check its spelling");
            if (result.ContainsKey(name))
            {
                throw Fault(slot.Member(name), "is there twice. Remove one");
            }

            result[name] = Complete(slot.Member(name), value, defaults[name]);
        }

        foreach (var property in slot.Type!.Properties)
        {
            if (property.Get is not null && !result.ContainsKey(property.Name))
            {
                var member = slot.Member(property.Name);
                var value = defaults[property.Name];
                var hasDefault = defaults.ContainsKey(property.Name) && (value is not null || member.AllowsNull);
                result[property.Name] = hasDefault ? value?.DeepClone() : throw Fault(member, "is missing");
            }
        }

        return result;
    }

    private static void CopyDiscriminator(JsonSlot declared, JsonObject members, JsonObject result)
    {
        var key = declared.DiscriminatorKey!;
        if (declared.FindDerived(members) is { } derived)
        {
            result[key] = derived.TypeDiscriminator is int number ? number : $"{derived.TypeDiscriminator}";
        }
        else if (members[key] is not null || declared.Type!.Type.IsAbstract)
        {
            var names = declared.Type!.PolymorphismOptions!.DerivedTypes.Select(type => type.TypeDiscriminator);
            throw Fault(declared.Member(key), $"must be one of {string.Join(", ", names)}");
        }
    }

    private static JsonNode CheckLeaf(JsonSlot slot, JsonNode node)
    {
        try
        {
            // Writing it again refuses a number that was read as infinity.
            var value = (IsInteger(slot.Type!.Type) ? JsonText.WithoutZeroFraction(node) : node).Deserialize(slot.Type);
            return JsonSerializer.SerializeToNode(value, slot.Type!) ?? node.DeepClone();
        }
        catch (Exception error) when (IsRefusal(error))
        {
            throw Fault(slot, Expectation(slot.Type!.Type));
        }
    }

    private static bool IsInteger(Type type) => Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.UInt64;

    private static string Expectation(Type type) =>
        Type.GetTypeCode(type) switch
        {
            _ when type.IsEnum => $"must be one of {string.Join(", ", Enum.GetNames(type))}",
            _ when type == typeof(TimeSpan) || type == typeof(TimeOnly) => "must be a time such as \"01:30:00\"",
            _ when type == typeof(DateOnly) => "must be a date such as \"2030-12-31\"",
            _ when type == typeof(DateTime) || type == typeof(DateTimeOffset) =>
                "must be a time such as \"2030-12-31T18:00:00Z\"",
            TypeCode.Boolean => "must be true or false",
            TypeCode.String => "must be a text in quotes",
            TypeCode.Single or TypeCode.Double or TypeCode.Decimal => "must be a number such as 1.5",
            _ when IsInteger(type) => $"must be a whole number in the range of {type.Name}",
            _ => $"is not a valid {type.Name}",
        };
}
