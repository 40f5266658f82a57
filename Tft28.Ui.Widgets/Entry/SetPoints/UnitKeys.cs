namespace Tft28.Ui.Widgets;

/// <summary>Works out which multiples of a unit are worth a key.</summary>
internal static class UnitKeys
{
    private const int MaxOthers = 2;
    private const int NoPrefix = 4;

    private static readonly string[] Prefixes = ["p", "n", "µ", "m", "", "k", "M", "G"];
    private static readonly string[] Units =
    [
        "V",
        "A",
        "W",
        "\u03A9",
        "\u2126",
        "Hz",
        "F",
        "H",
        "s",
        "VA",
        "Wh",
        "Ah",
        "Vpp",
        "J",
        "N",
        "Pa",
        "g",
        "m",
        "l",
        "L",
        "bar",
    ];
    private static readonly (int Shift, decimal Factor)[] Neighbours =
    [
        (-1, 0.001m),
        (1, 1000),
        (-2, 0.000001m),
        (2, 1_000_000),
    ];

    /// <summary>The multiples beside the unit itself, largest first; null for a unit that takes no prefix.</summary>
    public static (string Name, decimal Factor)[]? OthersOf(string unit, decimal largest, decimal step)
    {
        var own = PrefixIndexOf(unit);
        if (own < 0)
        {
            return null;
        }

        var bare = own == NoPrefix ? unit : unit[1..];
        var highest = bare switch
        {
            "s" or "l" or "L" or "bar" => NoPrefix,
            "g" or "m" => NoPrefix + 1,
            _ => Prefixes.Length - 1,
        };

        // A multiple is of use if some allowed value is from 1 to 999 of it.
        return
        [
            .. Neighbours
                .Where(other =>
                    own + other.Shift >= 0
                    && own + other.Shift <= highest
                    && other.Factor <= largest
                    && other.Factor * 1000 > step
                )
                .Take(MaxOthers)
                .OrderByDescending(other => other.Factor)
                .Select(other => (Prefixes[own + other.Shift] + bare, other.Factor)),
        ];
    }

    /// <returns>The index in <see cref="Prefixes"/>, or -1 for a unit that takes no prefix.</returns>
    private static int PrefixIndexOf(string unit)
    {
        if (Units.Contains(unit))
        {
            return NoPrefix;
        }

        if (unit.Length < 2 || !Units.Contains(unit[1..]))
        {
            return -1;
        }

        // The Greek mu counts as the micro sign.
        return Array.IndexOf(Prefixes, unit[0] == '\u03BC' ? "µ" : unit[..1]);
    }
}
