using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;

namespace Tft28.Ui.Storage;

/// <summary>Finds the secrets in a stored value, and keeps them out of exports, imports and messages.</summary>
internal static partial class JsonSecrets
{
    public static bool IsSecret(JsonPropertyInfo property)
    {
        var mark = MarkOf(property.AttributeProvider) ?? MarkOf(property.AssociatedParameter?.AttributeProvider);
        if (mark is not null)
        {
            return mark.IsSecret;
        }

        // A switch such as RequiresPin is no secret, and an auditor wants to see it.
        var isSwitch = property.PropertyType == typeof(bool) || property.PropertyType == typeof(bool?);
        var declaredName = (property.AttributeProvider as MemberInfo)?.Name ?? "";
        return !isSwitch && (IsSecretName(property.Name) || IsSecretName(declaredName));
    }

    public static bool IsSecretName(string name)
    {
        var words = Word().Matches(name).Select(word => word.Value);
        return SecretWord().IsMatch(string.Join(' ', words));
    }

    /// <summary>A copy with no secret in it.</summary>
    public static JsonNode? Remove(JsonSlot slot, JsonNode? node)
    {
        slot = slot.Resolve(node);
        return node switch
        {
            JsonObject members => new JsonObject(
                members
                    .Where(member => !slot.Member(member.Key).IsSecret)
                    .Select(member => KeyValuePair.Create(member.Key, Remove(slot.Member(member.Key), member.Value)))
            ),
            JsonArray items => new JsonArray([.. items.Select((item, index) => Remove(slot.Item(index), item))]),
            _ => node?.DeepClone(),
        };
    }

    /// <summary>A copy of <paramref name="imported"/> with the secrets of <paramref name="present"/>.</summary>
    public static JsonNode? Restore(JsonSlot slot, JsonNode? imported, JsonNode? present)
    {
        var result = Remove(slot, imported);
        CopySecrets(slot, present, result);
        return result;
    }

    /// <summary>Blanks the secrets out of a text that the program's own code wrote about a value.</summary>
    public static string Hide(string message, JsonSlot slot, JsonNode? node)
    {
        var secrets = Find(slot, node).Where(secret => secret.Length > 0).OrderByDescending(secret => secret.Length);
        return secrets.Aggregate(message, (text, secret) => text.Replace(secret, "***", StringComparison.Ordinal));
    }

    private static IEnumerable<string> Find(JsonSlot slot, JsonNode? node) =>
        node switch
        {
            JsonObject members => members.SelectMany(member =>
                Find(slot.Resolve(node).Member(member.Key), member.Value)
            ),
            JsonArray items => items.SelectMany((item, index) => Find(slot.Item(index), item)),
            not null when slot.IsSecret => [node.ToString()],
            _ => [],
        };

    private static void CopySecrets(JsonSlot slot, JsonNode? from, JsonNode? to)
    {
        if (from is JsonArray fromItems && to is JsonArray toItems)
        {
            CopySecretsOfItems(slot, fromItems, toItems);
        }

        var resolved = slot.Resolve(from);
        if (from is not JsonObject source || to is not JsonObject target || slot.Resolve(to).Type != resolved.Type)
        {
            return;
        }

        var isObject = resolved.Type?.Kind == JsonTypeInfoKind.Object;
        foreach (var (key, value) in source)
        {
            var member = resolved.Member(key);
            var comparison = isObject ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
            var targetKey = target
                .Select(pair => pair.Key)
                .FirstOrDefault(other => other.Trim().Equals(key, comparison));
            if (member.IsSecret)
            {
                target[key] = value?.DeepClone();
            }
            else if (targetKey is not null)
            {
                CopySecrets(member, value, target[targetKey]);
            }
            else if (isObject && value is JsonObject && Find(member, value).Any())
            {
                // An object that the file leaves out takes its defaults, but keeps its secrets.
                target[key] = new JsonObject();
                CopySecrets(member, value, target[key]);
            }
        }
    }

    /// <summary>A secret follows an item that has moved. One that was edited is known by its position.</summary>
    private static void CopySecretsOfItems(JsonSlot slot, JsonArray from, JsonArray to)
    {
        if (!Find(slot, from).Any())
        {
            return;
        }

        var visible = Remove(slot, from)!.AsArray();
        var unclaimed = Enumerable.Range(0, from.Count).ToList();
        var sources = new int?[to.Count];
        for (var index = 0; index < to.Count; index++)
        {
            var position = unclaimed.FindIndex(candidate => JsonNode.DeepEquals(visible[candidate], to[index]));
            if (position >= 0)
            {
                sources[index] = unclaimed[position];
                unclaimed.RemoveAt(position);
            }
        }

        for (var index = 0; index < to.Count; index++)
        {
            if (sources[index] is not null || unclaimed.Contains(index))
            {
                CopySecrets(slot.Item(index), from[sources[index] ?? index], to[index]);
            }
        }
    }

    private static SecretAttribute? MarkOf(ICustomAttributeProvider? member) =>
        member?.GetCustomAttributes(typeof(SecretAttribute), inherit: false).OfType<SecretAttribute>().FirstOrDefault();

    [GeneratedRegex("[A-Z]+s?(?![a-z])|[A-Z]?[a-z]+")]
    private static partial Regex Word();

    [GeneratedRegex(
        @"pass ?(word|phrase|code)|passwd|(api|private|access|shared) ?key"
            + @"|\b(pin|pincode|pwd|psk|token|secret|credential)s?\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SecretWord();
}
