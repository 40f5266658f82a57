using System.Globalization;

namespace Tft28.Ui.Hosting;

/// <summary>What a key's value is in a JSON file.</summary>
internal enum ValueShape
{
    Text,
    WholeNumber,
    Number,
    Pin,
    Period,
}

/// <summary>One key under <c>Tft28</c>: how its text is applied, and what to say if it cannot be.</summary>
internal sealed record ConfigurationKey(
    string Name,
    string Remedy,
    Func<Tft28Options, string, bool> TryApply,
    bool IsList = false
)
{
    public const string PlainTextRemedy = "Remove the control characters. In JSON, a backslash is written twice.";

    private const string Nothing = "none";

    /// <summary>
    /// The shape of the value, or of a list's items. With the choices, it makes the schema that editors read.
    /// </summary>
    public ValueShape Shape { get; init; }

    public IEnumerable<string> Choices { get; init; } = [];

    /// <summary>Whether a wrong value may hold a secret, and so is not quoted.</summary>
    public bool MayBeSecret { get; init; }

    public static ConfigurationKey Text(string name, Action<Tft28Options, string> set) =>
        new(name, PlainTextRemedy, (options, text) => !text.Any(char.IsControl) && Apply(set, options, text));

    public static ConfigurationKey Number(string name, Action<Tft28Options, int> set) =>
        new(name, "Use a whole number, with no unit.", (options, text) =>
            TryParse(text, out int number) && Apply(set, options, number)
        )
        {
            Shape = ValueShape.WholeNumber,
        };

    public static ConfigurationKey Fraction(string name, Action<Tft28Options, double> set) =>
        new(name, "Use a number with a decimal point, and no unit.", (options, text) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && Apply(set, options, number)
        )
        {
            Shape = ValueShape.Number,
        };

    public static ConfigurationKey Bytes(string name, Action<Tft28Options, byte[]> set) =>
        new(name, "Use hexadecimal bytes, such as D0 06 0B.", (options, text) =>
        {
            var items = text.Replace("0x", "", StringComparison.OrdinalIgnoreCase)
                .Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            var bytes = new byte[items.Length];
            return items
                    .Index()
                    .All(item =>
                        byte.TryParse(
                            item.Item,
                            NumberStyles.HexNumber,
                            CultureInfo.InvariantCulture,
                            out bytes[item.Index]
                        )
                    ) && Apply(set, options, bytes);
        });

    public static ConfigurationKey Named<T>(string name, Action<Tft28Options, T> set)
        where T : struct, Enum =>
        Choice(name, Enum.GetValues<T>().Select(value => (value.ToString().ToLowerInvariant(), value)), set);

    public static ConfigurationKey Pin(string name, Action<Tft28Options, int?> set) =>
        new(name, $"Use a GPIO line number such as 25, or {Nothing}.", (options, text) =>
            Matches(text, Nothing)
                ? Apply(set, options, null)
                : TryParse(text, out int line) && Apply(set, options, line)
        )
        {
            Shape = ValueShape.Pin,
        };

    /// <summary>.NET would read "120" as days and "2:00" as hours, so all three parts are asked for.</summary>
    public static ConfigurationKey Period(string name, Action<Tft28Options, TimeSpan?> set) =>
        new(
            name,
            "Use hours, minutes and seconds, such as 00:02:00, from a second up to 365.00:00:00, or off.",
            (options, text) =>
                Matches(text, "off")
                    ? Apply(set, options, null)
                    : TimeSpan.TryParseExact(
                        text,
                        [@"h\:mm\:ss", @"d\.h\:mm\:ss"],
                        CultureInfo.InvariantCulture,
                        out var time
                    )
                        && time is { TotalSeconds: >= 1, TotalDays: <= 365 }
                        && Apply(set, options, time)
        )
        {
            Shape = ValueShape.Period,
        };

    public static ConfigurationKey Switch(string name, Action<Tft28Options, bool> set) =>
        Choice(name, [("true", true), ("false", false)], set);

    public static ConfigurationKey Choice<T>(
        string name,
        IEnumerable<(string Text, T Value)> choices,
        Action<Tft28Options, T> set
    ) =>
        new(name, $"Use one of: {string.Join(", ", choices.Select(choice => choice.Text))}.", (options, text) =>
            choices.Any(choice => Matches(text, choice.Text) && Apply(set, options, choice.Value))
        )
        {
            Choices = choices.Select(choice => choice.Text),
        };

    public static ConfigurationKey List<T>(string name, string remedy, Func<Tft28Options, T[], bool> set)
        where T : struct, IParsable<T> => new(name, remedy, IsList: true, TryApply: (options, text) =>
        {
            var items = text.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            var values = new T[items.Length];
            return items.Index().All(item => TryParse(item.Item, out values[item.Index])) && set(options, values);
        }) { Shape = typeof(T) == typeof(int) ? ValueShape.WholeNumber : ValueShape.Number };

    public static bool Apply<T>(Action<Tft28Options, T> set, Tft28Options options, T value)
    {
        set(options, value);
        return true;
    }

    public bool Covers(string path) =>
        Matches(path, Name)
        || (
            IsList
            && path.LastIndexOf(':') is var colon and > 0
            && Matches(path[..colon], Name)
            && TryParse(path[(colon + 1)..], out int _)
        );

    private static bool Matches(string text, string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase);

    private static bool TryParse<T>(string text, out T value)
        where T : struct, IParsable<T> => T.TryParse(text, CultureInfo.InvariantCulture, out value);
}
