using System.Globalization;
using Tft28.Ui.Hal;
using static Tft28.Ui.Hosting.ConfigurationKey;

namespace Tft28.Ui.Hosting;

/// <summary>The keys under <c>Tft28:Pins</c>.</summary>
internal static class PinKeys
{
    private const int MaxLineOfNamedChip = 999;

    public static IReadOnlyList<ConfigurationKey> All { get; } =
    [
        Text("Pins:Chip", (o, v) => o.Pins.Chip = v),
        Line("Pins:Dc", (o, v) => o.Pins.Dc = v),
        Line("Pins:Reset", (o, v) => o.Pins.Reset = v),
        Line("Pins:Backlight", SetBacklightLine),
        Line("Pins:Te", (o, v) => o.Pins.Te = v),
        Line("Pins:Cs", (o, v) => o.Pins.Cs = v),
        Line("Pins:Wr", (o, v) => o.Pins.Wr = v),
        Line("Pins:Rd", (o, v) => o.Pins.Rd = v),
        Lines("Pins:Data", "Use GPIO line numbers from D0 up, separated by commas.", (o, v) => o.Pins.Data = v),
        Line("Pins:TouchIrq", (o, v) => o.Pins.TouchIrq = v),
        Line("Pins:TouchReset", (o, v) => o.Pins.TouchReset = v),
    ];

    /// <summary>A key whose value is one GPIO line, or none.</summary>
    public static ConfigurationKey Line(string name, Action<Tft28Options, int?> set)
    {
        const string Remedy = "Use a GPIO line number such as 25, a chip and its line such as gpiochip1:4, or none.";
        return new(name, Remedy, TryApply) { Shape = ValueShape.Pin };

        bool TryApply(Tft28Options options, string text)
        {
            var line = ParseLine(options.Pins, text);
            if (line is null && !text.Equals("none", StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }

            set(options, line);
            return true;
        }
    }

    /// <summary>A key whose value is a list of GPIO lines.</summary>
    public static ConfigurationKey Lines(string name, string remedy, Action<Tft28Options, int[]> set) =>
        List(name, remedy, SplitItems, (options, item) => ParseLine(options.Pins, item), set) with
        {
            Shape = ValueShape.Pin,
        };

    /// <summary>Reads <c>LINE</c> or <c>CHIP:LINE</c>. A chip's label may have colons of its own.</summary>
    public static int? ParseLine(PinOptions pins, string text)
    {
        var colon = text.LastIndexOf(':');
        if (!int.TryParse(text[(colon + 1)..], CultureInfo.InvariantCulture, out var line))
        {
            return null;
        }

        if (colon < 0)
        {
            return line;
        }

        var chip = text[..colon].Trim();
        var isValid = chip.Length > 0 && !chip.Any(char.IsControl) && line is >= 0 and <= MaxLineOfNamedChip;
        return isValid ? pins.LineOn(chip, line) : null;
    }

    /// <summary>A line replaces a preset's backlight on the touch chip. The kind's own key is applied later.</summary>
    private static void SetBacklightLine(Tft28Options options, int? line)
    {
        options.Pins.Backlight = line;
        if (options.Backlight.Kind == BacklightKind.Stmpe610)
        {
            options.Backlight.Kind = BacklightKind.Gpio;
        }
    }
}
