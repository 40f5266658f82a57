using System.Globalization;
using Tft28.Ui.Hal;
using static Tft28.Ui.Hosting.ConfigurationKey;

namespace Tft28.Ui.Hosting;

/// <summary>
/// The keys of the input devices and the USB bridge. A test keeps docs/configuration.md in step with this list.
/// </summary>
internal static class InputKeys
{
    private const string LineList = "Use GPIO line numbers, separated by commas.";

    public static IEnumerable<ConfigurationKey> All =>
        [
            Devices("Input:Keyboards", (o, v) => o.Input.Keyboards = v),
            Devices("Input:Knobs", (o, v) => o.Input.Knobs = v),
            Switch("Input:ReverseKnobs", (o, v) => o.Input.ReverseKnobs = v),
            Devices("Input:Scanners", (o, v) => o.Input.Scanners = v),
            Number("Input:ScanSilenceMs", (o, v) => o.Input.ScanSilenceMs = v),
            Pin("Input:Encoder:A", (o, v) => o.Input.Encoder.A = v),
            Pin("Input:Encoder:B", (o, v) => o.Input.Encoder.B = v),
            Number("Input:Encoder:StepsPerDetent", (o, v) => o.Input.Encoder.StepsPerDetent = v),
            Switch("Input:Encoder:Reverse", (o, v) => o.Input.Encoder.Reverse = v),
            Items("Input:Buttons", $"Use pairs of a key and a GPIO line, such as Enter=5,Back=6. {KeyNames}", (o, v) =>
                ParseAll(v, ParseButton) is { } buttons && (o.Input.Buttons = buttons) is not null
            ),
            List<int>("Input:Matrix:Rows", LineList, (o, v) => (o.Input.Matrix.Rows = v) is not null),
            List<int>("Input:Matrix:Columns", LineList, (o, v) => (o.Input.Matrix.Columns = v) is not null),
            Items("Input:Matrix:Keys", $"List the keys row by row, separated by commas. {KeyNames}", (o, v) =>
                ParseAll(v, ParseLabel) is { } keys && (o.Input.Matrix.Keys = keys) is not null
            ),
            Number("Input:DebounceMs", (o, v) => o.Input.DebounceMs = v),
            Choice("Bridge", [("none", BridgeKind.None), ("ft232h", BridgeKind.Ft232H)], (o, v) => o.Bridge = v),
        ];

    private static IEnumerable<(string Name, KeyLabel Label)> Named =>
        [
            ("Comma", new(Key.Character, ",")),
            ("Space", new(Key.Character, " ")),
            .. Enum.GetValues<Key>()
                .Where(key => key != Key.Character)
                .Select(key => (key.ToString(), new KeyLabel(key))),
        ];

    private static string KeyNames =>
        $"A key is one character, or one of: {string.Join(", ", Named.Select(key => key.Name))}.";

    /// <summary>Only commas separate, since a device's name has spaces.</summary>
    private static ConfigurationKey Items(string name, string remedy, Func<Tft28Options, string[], bool> set) =>
        new(
            name,
            remedy,
            (options, text) =>
                set(options, text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)),
            IsList: true
        );

    private static ConfigurationKey Devices(string name, Action<Tft28Options, string[]> set) =>
        Items(name, PlainTextRemedy, (options, names) =>
            !names.Any(device => device.Any(char.IsControl)) && Apply(set, options, names)
        );

    private static T[]? ParseAll<T>(string[] items, Func<string, T?> parse)
        where T : struct
    {
        var values = items.Select(parse).OfType<T>().ToArray();
        return values.Length == items.Length ? values : null;
    }

    private static KeyLabel? ParseLabel(string text) =>
        new StringInfo(text).LengthInTextElements == 1
            ? new KeyLabel(Key.Character, text)
            : Named
                .Where(key => key.Name.Equals(text, StringComparison.OrdinalIgnoreCase))
                .Select(key => (KeyLabel?)key.Label)
                .FirstOrDefault();

    private static (int Line, KeyLabel Label)? ParseButton(string text) =>
        text.LastIndexOf('=') is var equals and > 0
        && ParseLabel(text[..equals].Trim()) is { } label
        && int.TryParse(text[(equals + 1)..], CultureInfo.InvariantCulture, out var line)
            ? (line, label)
            : null;
}
