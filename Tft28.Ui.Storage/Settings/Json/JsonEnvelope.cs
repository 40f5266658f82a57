using System.Text.Json.Nodes;

namespace Tft28.Ui.Storage;

/// <summary>The outside of a file: what kind it is, its version, and its values.</summary>
internal static class JsonEnvelope
{
    private const string KindKey = "Kind";
    private const string VersionKey = "Version";
    private const string ValuesKey = "Values";

    public static string Write(string kind, int version, JsonObject values)
    {
        var file = new JsonObject
        {
            [KindKey] = kind,
            [VersionKey] = version,
            [ValuesKey] = values.DeepClone(),
        };
        return JsonText.Write(file, isIndented: true);
    }

    /// <exception cref="InvalidDataException">The text is not a file of this kind.</exception>
    public static (int Version, JsonObject Values) Read(string text, string kind)
    {
        var file = JsonText.Parse(text);
        var kindNode = Take(file, KindKey) as JsonValue;
        var versionNode = JsonText.WithoutZeroFraction(Take(file, VersionKey) ?? "");
        var values = Take(file, ValuesKey) as JsonObject;
        if (kindNode is null || !kindNode.TryGetValue(out string? actualKind))
        {
            throw new InvalidDataException($"The file does not say its {KindKey}, which must be \"{kind}\".");
        }

        if (!kind.Equals(actualKind.Trim(), StringComparison.OrdinalIgnoreCase))
        {
            throw FileFault.OtherKind($"The file holds '{JsonText.Printable(actualKind)}', not '{kind}'.");
        }

        if (!int.TryParse(versionNode.ToString(), provider: null, out var version) || version < 1)
        {
            throw new InvalidDataException($"The file needs a {VersionKey}, which is a whole number from 1.");
        }

        if (values is null)
        {
            throw new InvalidDataException($"The file needs its {ValuesKey}, in {{ }}.");
        }

        if (file.Count > 0)
        {
            var key = JsonText.Printable(file.GetAt(0).Key);
            throw new InvalidDataException($"{key} does not belong beside {KindKey}, {VersionKey} and {ValuesKey}.");
        }

        return (version, values);
    }

    private static JsonNode? Take(JsonObject file, string key)
    {
        var node = file[key];
        file.Remove(key);
        return node;
    }
}
