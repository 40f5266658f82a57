using System.Globalization;
using Tft28.Ui.Hal;
using static Tft28.Ui.Hosting.ConfigurationKey;

namespace Tft28.Ui.Hosting;

/// <summary>The keys of the input devices and the USB bridge.</summary>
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
            PinKeys.Line("Input:Encoder:A", (o, v) => o.Input.Encoder.A = v),
            PinKeys.Line("Input:Encoder:B", (o, v) => o.Input.Encoder.B = v),
            Number("Input:Encoder:StepsPerDetent", (o, v) => o.Input.Encoder.StepsPerDetent = v),
            Switch("Input:Encoder:Reverse", (o, v) => o.Input.Encoder.Reverse = v),
            List(
                "Input:Buttons",
                $"Use pairs of a key and a GPIO line, such as Enter=5,Back=6. {KeyNames}",
                Split,
                ParseButton,
                (o, v) => o.Input.Buttons = v
            ),
            PinKeys.Lines("Input:Matrix:Rows", LineList, (o, v) => o.Input.Matrix.Rows = v),
            PinKeys.Lines("Input:Matrix:Columns", LineList, (o, v) => o.Input.Matrix.Columns = v),
            List(
                "Input:Matrix:Keys",
                $"List the keys row by row, separated by commas. {KeyNames}",
                Split,
                (_, text) => ParseLabel(text),
                (o, v) => o.Input.Matrix.Keys = v
            ),
            Number("Input:DebounceMs", (o, v) => o.Input.DebounceMs = v),
            Choice("Bridge", [("none", BridgeKind.None), ("ft232h", BridgeKind.Ft232H)], (o, v) => o.Bridge = v),
        ];

    private static IEnumerable<(string Name, KeyLabel Label)> NamedKeys =>
        [
            ("Comma", new(Key.Character, ",")),
            ("Space", new(Key.Character, " ")),
            .. Enum.GetValues<Key>()
                .Where(key => key != Key.Character)
                .Select(key => (key.ToString(), new KeyLabel(key))),
        ];

    private static string KeyNames =>
        $"A key is one character, or one of: {string.Join(", ", NamedKeys.Select(key => key.Name))}.";

    private static ConfigurationKey Devices(string name, Action<Tft28Options, string[]> set) =>
        Parsed(name, PlainTextRemedy, TryParseDevices, set) with
        {
            IsList = true,
        };

    private static bool TryParseDevices(string text, out string[] names) =>
        TryParseEach(Split(text), TryParsePlainText, out names);

    /// <summary>Only commas separate, since a device's name has spaces.</summary>
    private static string[] Split(string text) =>
        text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static KeyLabel? ParseLabel(string text) =>
        new StringInfo(text).LengthInTextElements == 1
            ? new KeyLabel(Key.Character, text)
            : NamedKeys
                .Where(key => key.Name.Equals(text, StringComparison.OrdinalIgnoreCase))
                .Select(key => (KeyLabel?)key.Label)
                .FirstOrDefault();

    private static (int Line, KeyLabel Label)? ParseButton(Tft28Options options, string text)
    {
        var equals = text.LastIndexOf('=');
        if (equals <= 0 || ParseLabel(text[..equals].Trim()) is not { } label)
        {
            return null;
        }

        return PinKeys.ParseLine(options.Pins, text[(equals + 1)..]) is { } line ? (line, label) : null;
    }
}
