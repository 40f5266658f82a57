using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tft28.Ui.Storage;

/// <summary>One leaf that has changed. A text is null where there is no value, and always for a secret.</summary>
internal sealed record LeafChange(string Path, string? From, string? To, AuditFormat Format)
{
    public AuditEntry ToEntry(AuditKind kind, ScreenUser? user) =>
        new(kind, Path)
        {
            User = user?.Name,
            From = From,
            To = To,
            Format = Format,
        };
}

/// <summary>Compares two states of a stored value.</summary>
internal static class JsonChanges
{
    public static List<LeafChange> Between(JsonSlot slot, JsonNode? from, JsonNode? to)
    {
        var changes = new List<LeafChange>();
        Compare(slot, from, to, changes);
        return changes;
    }

    /// <summary>Gives theirs, with what was changed from the origin to ours.</summary>
    public static JsonNode? Merge(JsonNode? origin, JsonNode? ours, JsonNode? theirs)
    {
        if (JsonNode.DeepEquals(origin, ours))
        {
            return theirs?.DeepClone();
        }

        if (origin is not JsonObject before || ours is not JsonObject after || theirs is not JsonObject other)
        {
            return ours?.DeepClone();
        }

        var result = other.DeepClone().AsObject();
        foreach (var key in KeysOf(before).Union(KeysOf(after)))
        {
            if (!after.ContainsKey(key))
            {
                result.Remove(key);
            }
            else if (!JsonNode.DeepEquals(before[key], after[key]))
            {
                result[key] = Merge(before[key], after[key], other[key]);
            }
        }

        return result;
    }

    private static void Compare(JsonSlot slot, JsonNode? from, JsonNode? to, List<LeafChange> changes)
    {
        if (JsonNode.DeepEquals(from, to))
        {
            return;
        }

        if (slot.IsSecret)
        {
            changes.Add(new LeafChange(slot.Path, From: null, To: null, AuditFormat.Secret));
            return;
        }

        var countBefore = changes.Count;
        CompareMembers(slot, from as JsonObject, to as JsonObject, changes);
        CompareItems(slot, from as JsonArray, to as JsonArray, changes);
        if (from is JsonValue || to is JsonValue || changes.Count == countBefore)
        {
            changes.Add(new LeafChange(slot.Path, TextOf(from), TextOf(to), FormatOf(slot, to ?? from)));
        }
    }

    private static void CompareMembers(JsonSlot slot, JsonObject? from, JsonObject? to, List<LeafChange> changes)
    {
        foreach (var key in KeysOf(from).Union(KeysOf(to)))
        {
            // The two may be of different derived types, and either may hold a secret under this key.
            var before = slot.Resolve(from).Member(key);
            var after = slot.Resolve(to).Member(key);
            var member = to?[key] is null || (before.IsSecret && from?[key] is not null) ? before : after;
            Compare(member, from?[key], to?[key], changes);
        }
    }

    private static void CompareItems(JsonSlot slot, JsonArray? from, JsonArray? to, List<LeafChange> changes)
    {
        var count = Math.Max(from?.Count ?? 0, to?.Count ?? 0);
        for (var index = 0; index < count; index++)
        {
            Compare(slot.Item(index), from?.ElementAtOrDefault(index), to?.ElementAtOrDefault(index), changes);
        }
    }

    private static IEnumerable<string> KeysOf(JsonObject? node) => node?.Select(member => member.Key) ?? [];

    private static AuditFormat FormatOf(JsonSlot slot, JsonNode? node) =>
        node?.GetValueKind() switch
        {
            JsonValueKind.Number => AuditFormat.Number,
            JsonValueKind.True or JsonValueKind.False => AuditFormat.Boolean,
            _ => slot.Type is { Type.IsEnum: true } ? AuditFormat.Term : AuditFormat.Text,
        };

    private static string? TextOf(JsonNode? node) =>
        node?.GetValueKind() switch
        {
            JsonValueKind.Object => "{}",
            JsonValueKind.Array => "[]",
            _ => node?.ToString(),
        };
}
