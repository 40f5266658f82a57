using Tmds.DBus.Protocol;
using Properties = System.Collections.Generic.Dictionary<string, Tmds.DBus.Protocol.VariantValue>;

namespace Tft28.Ui.Linux;

/// <summary>Reads and writes the shapes of value that NetworkManager uses.</summary>
internal static class NmValues
{
    public static VariantValue? Find(this Properties properties, string key) =>
        properties.TryGetValue(key, out var value) ? value : default(VariantValue?);

    public static List<Properties> GetRecords(this VariantValue array) =>
        [
            .. Enumerable
                .Range(0, array.Count)
                .Select(index => array.GetItem(index).GetDictionary<string, VariantValue>()),
        ];

    public static List<string> GetPaths(this VariantValue array) =>
        [.. Enumerable.Range(0, array.Count).Select(index => array.GetItem(index).GetObjectPathAsString())];

    public static void WriteSettings(ref MessageWriter writer, IEnumerable<KeyValuePair<string, VariantValue>> settings)
    {
        var start = writer.WriteDictionaryStart();
        foreach (var (key, value) in settings)
        {
            writer.WriteDictionaryEntryStart();
            writer.WriteString(key);
            if (value is { Type: VariantValueType.Array, ItemType: VariantValueType.Dictionary })
            {
                WriteRecords(ref writer, value.GetRecords());
            }
            else
            {
                writer.WriteVariant(value);
            }
        }

        writer.WriteDictionaryEnd(start);
    }

    /// <summary>Tmds.DBus.Protocol 0.95 misaligns a variant of this shape, and the bus then hangs up.</summary>
    private static void WriteRecords(ref MessageWriter writer, List<Properties> records)
    {
        writer.WriteSignature("aa{sv}");
        var start = writer.WriteArrayStart(DBusType.Array);
        foreach (var record in records)
        {
            writer.WriteDictionary(record);
        }

        writer.WriteArrayEnd(start);
    }
}
