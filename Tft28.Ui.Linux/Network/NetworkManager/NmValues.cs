using Tmds.DBus.Protocol;
using Properties = System.Collections.Generic.Dictionary<string, Tmds.DBus.Protocol.VariantValue>;

namespace Tft28.Ui.Linux;

/// <summary>Reads the shapes of value that NetworkManager uses.</summary>
internal static class NmValues
{
    public static VariantValue? Find(this Properties properties, string key) =>
        properties.TryGetValue(key, out var value) ? value : default(VariantValue?);

    public static List<Properties> GetRecords(this VariantValue array) =>
        [.. Enumerable.Range(0, array.Count).Select(index => array.GetItem(index).GetDictionary<string, VariantValue>())];

    public static List<string> GetPaths(this VariantValue array) =>
        [.. Enumerable.Range(0, array.Count).Select(index => array.GetItem(index).GetObjectPathAsString())];
}
