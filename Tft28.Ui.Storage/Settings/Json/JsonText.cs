using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tft28.Ui.Storage;

/// <summary>JSON as people read and edit it. No message quotes a value, since that may be a secret.</summary>
internal static class JsonText
{
    private static readonly UTF8Encoding StrictUtf8 = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    private static readonly JsonDocumentOptions Reading = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    /// <summary>Parses an object, whose keys by default can be looked up in any letter case.</summary>
    /// <exception cref="InvalidDataException">The text is not that, or has a key twice.</exception>
    public static JsonObject Parse(string text, bool ignoresCase = true)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new InvalidDataException("The file is empty.");
        }

        try
        {
            using var document = JsonDocument.Parse(text.TrimStart('\uFEFF'), Reading);
            return ToNode(document.RootElement.Clone(), path: "", ignoresCase) as JsonObject
                ?? throw new InvalidDataException("The file is not a JSON object in { }.");
        }
        catch (JsonException error)
        {
            var line = error.LineNumber.GetValueOrDefault() + 1;
            throw FileFault.InLine(
                line,
                $"Line {line} is not valid JSON, near column {error.BytePositionInLine + 1}. "
                    + "Check the commas, quotes and brackets."
            );
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            throw new InvalidDataException("A text holds half of a Unicode character. Type it again.");
        }
    }

    public static string Write(JsonNode node, bool isIndented)
    {
        // The strict encoder is for JSON inside HTML, and would escape letters, "+" and "<".
        var options = new JsonWriterOptions
        {
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Indented = isIndented,
            NewLine = "\n",
        };
        using var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes, options))
        {
            node.WriteTo(writer);
        }

        return Encoding.UTF8.GetString(bytes.ToArray()) + (isIndented ? "\n" : "");
    }

    /// <exception cref="InvalidDataException">The stream is too long, or is not text.</exception>
    public static async Task<string> ReadAsync(Stream source, int maxBytes, CancellationToken token)
    {
        ArgumentNullException.ThrowIfNull(source);
        using var bytes = new MemoryStream();
        var buffer = new byte[16 * 1024];
        int count;
        do
        {
            count = await source.ReadAsync(buffer, token).ConfigureAwait(false);
            bytes.Write(buffer, 0, count);
        } while (count > 0 && bytes.Length <= maxBytes);

        if (bytes.Length > maxBytes)
        {
            throw FileFault.TooLarge($"The file is larger than {maxBytes / 1024} KB.");
        }

        try
        {
            bytes.Position = 0;
            using var reader = new StreamReader(bytes, StrictUtf8);
            return reader.ReadToEnd();
        }
        catch (DecoderFallbackException)
        {
            throw FileFault.NotUtf8();
        }
    }

    public static async Task WriteAsync(Stream destination, string text, CancellationToken token)
    {
        ArgumentNullException.ThrowIfNull(destination);
        await destination.WriteAsync(Encoding.UTF8.GetBytes(text), token).ConfigureAwait(false);
        await destination.FlushAsync(token).ConfigureAwait(false);
    }

    /// <summary>Scripts write 80 as 80.0. In quotes, "1.000" could mean a thousand, so a text stays as it is.</summary>
    public static JsonNode WithoutZeroFraction(JsonNode node) =>
        node is JsonValue value && value.TryGetValue(out decimal number) && decimal.IsInteger(number)
            ? JsonValue.Create(decimal.Truncate(number))
            : node;

    /// <summary>A key or a name from a file, short and on one line.</summary>
    public static string Printable(string word)
    {
        const int MaxLength = 40;
        var text = new StringInfo(word);
        var start = text.LengthInTextElements > MaxLength ? text.SubstringByTextElements(0, MaxLength) + "…" : word;
        return string.Concat(start.Take(4 * MaxLength).Select(letter => char.IsControl(letter) ? '?' : letter));
    }

    public static string PathOf(string parent, string key) =>
        parent.Length == 0 ? Printable(key) : $"{parent}.{Printable(key)}";

    private static JsonNode? ToNode(JsonElement element, string path, bool ignoresCase) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => ToObject(element, path, ignoresCase),
            JsonValueKind.Array => new JsonArray([
                .. element.EnumerateArray().Select((item, index) => ToNode(item, $"{path}[{index}]", ignoresCase)),
            ]),
            JsonValueKind.String => JsonValue.Create(element.GetString()),
            _ => JsonValue.Create(element),
        };

    private static JsonObject ToObject(JsonElement element, string path, bool ignoresCase)
    {
        // A dictionary may rightly have keys that differ only in case.
        var keys = element.EnumerateObject().Select(property => property.Name).ToList();
        var canIgnoreCase = ignoresCase && keys.Distinct(StringComparer.OrdinalIgnoreCase).Count() == keys.Count;
        var node = new JsonObject(new JsonNodeOptions { PropertyNameCaseInsensitive = canIgnoreCase });
        foreach (var property in element.EnumerateObject())
        {
            var propertyPath = PathOf(path, property.Name);
            if (node.ContainsKey(property.Name))
            {
                throw FileFault.InValue(propertyPath, $"{propertyPath} is there twice. Remove one.");
            }

            node.Add(property.Name, ToNode(property.Value, propertyPath, ignoresCase));
        }

        return node;
    }
}
