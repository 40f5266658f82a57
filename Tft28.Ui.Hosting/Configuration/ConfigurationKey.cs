using System.Diagnostics.CodeAnalysis;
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

/// <summary>Reads a value from a key's text, and says whether it could.</summary>
internal delegate bool ValueParser<T>(string text, [MaybeNullWhen(false)] out T value);

/// <summary>One key under <c>Tft28</c>: how its text is applied, and what to say if it cannot be.</summary>
internal sealed record ConfigurationKey(
    string Name,
    string Remedy,
    Func<Tft28Options, string, bool> TryApply,
    bool IsList = false
)
{
    public const string PlainTextRemedy = "Remove the control characters. In JSON, a backslash is written twice.";

    private static readonly string[] PeriodFormats = [@"h\:mm\:ss", @"d\.h\:mm\:ss"];

    /// <summary>
    /// The shape of the value, or of a list's items. With the choices, it makes the schema that editors read.
    /// </summary>
    public ValueShape Shape { get; init; }

    public IEnumerable<string> Choices { get; init; } = [];

    /// <summary>Whether a wrong value may hold a secret, and so is not quoted.</summary>
    public bool MayBeSecret { get; init; }

    /// <summary>A key that sets its option only if its text can be parsed. The other kinds are built on it.</summary>
    public static ConfigurationKey Parsed<T>(
        string name,
        string remedy,
        ValueParser<T> tryParse,
        Action<Tft28Options, T> set
    )
    {
        return new ConfigurationKey(name, remedy, TryApply);

        bool TryApply(Tft28Options options, string text)
        {
            if (!tryParse(text, out var value))
            {
                return false;
            }

            set(options, value);
            return true;
        }
    }

    public static ConfigurationKey Text(string name, Action<Tft28Options, string> set) =>
        Parsed(name, PlainTextRemedy, TryParsePlainText, set);

    /// <summary>Text that may have several lines.</summary>
    public static ConfigurationKey AnyText(string name, Action<Tft28Options, string> set) =>
        Parsed(name, "", TakeAsItIs, set);

    public static ConfigurationKey Number(string name, Action<Tft28Options, int> set) =>
        Parsed(name, "Use a whole number, with no unit.", TryParse, set) with
        {
            Shape = ValueShape.WholeNumber,
        };

    public static ConfigurationKey Fraction(string name, Action<Tft28Options, double> set) =>
        Parsed(name, "Use a number with a decimal point, and no unit.", TryParseFraction, set) with
        {
            Shape = ValueShape.Number,
        };

    public static ConfigurationKey Share(string name, Action<Tft28Options, double> set) =>
        Parsed(name, "Use a share above 0 and up to 1, such as 0.4.", TryParseShare, set) with
        {
            Shape = ValueShape.Number,
        };

    public static ConfigurationKey Bytes(string name, Action<Tft28Options, byte[]> set) =>
        Parsed(name, "Use hexadecimal bytes, such as D0 06 0B.", TryParseBytes, set);

    public static ConfigurationKey Url(string name, string example, Action<Tft28Options, Uri> set) =>
        Parsed(name, $"Use an address such as {example}.", TryParseUrl, set);

    public static ConfigurationKey Period(string name, Action<Tft28Options, TimeSpan?> set)
    {
        const string Remedy =
            "Use hours, minutes and seconds, such as 00:02:00, from a second up to 365.00:00:00, or off.";
        return Parsed(name, Remedy, TryParsePeriod, set) with { Shape = ValueShape.Period };
    }

    public static ConfigurationKey Named<T>(string name, Action<Tft28Options, T> set)
        where T : struct, Enum =>
        Choice(name, Enum.GetValues<T>().Select(value => (value.ToString().ToLowerInvariant(), value)), set);

    public static ConfigurationKey Switch(string name, Action<Tft28Options, bool> set) =>
        Choice(name, [("true", true), ("false", false)], set);

    public static ConfigurationKey Choice<T>(
        string name,
        IEnumerable<(string Text, T Value)> choices,
        Action<Tft28Options, T> set
    )
    {
        var texts = choices.Select(choice => choice.Text);
        return Parsed(name, $"Use one of: {string.Join(", ", texts)}.", TryChoose, set) with { Choices = texts };

        bool TryChoose(string text, out T value)
        {
            var chosen = choices.FirstOrDefault(choice => Matches(text, choice.Text));
            value = chosen.Value;
            return chosen.Text is not null;
        }
    }

    /// <summary>A list, as one text or as an array. The parser gives null for an item that it cannot read.</summary>
    public static ConfigurationKey List<T>(
        string name,
        string remedy,
        Func<string, string[]> split,
        Func<Tft28Options, string, T?> parse,
        Action<Tft28Options, T[]> set
    )
        where T : struct
    {
        return new(name, remedy, TryApply, IsList: true);

        bool TryApply(Tft28Options options, string text)
        {
            var items = split(text);
            var values = items.Select(item => parse(options, item)).OfType<T>().ToArray();
            if (values.Length < items.Length)
            {
                return false;
            }

            set(options, values);
            return true;
        }
    }

    public static ConfigurationKey Numbers(string name, string remedy, int count, Action<Tft28Options, double[]> set)
    {
        return Parsed(name, remedy, TryParseNumbers, set) with { IsList = true, Shape = ValueShape.Number };

        bool TryParseNumbers(string text, out double[] values) =>
            TryParseEach(SplitItems(text), TryParse, out values) && values.Length == count;
    }

    public static string[] SplitItems(string text) =>
        text.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    public static bool TryParseEach<T>(string[] items, ValueParser<T> tryParse, out T[] values)
    {
        values = new T[items.Length];
        for (var i = 0; i < items.Length; i++)
        {
            if (!tryParse(items[i], out var value))
            {
                return false;
            }

            values[i] = value;
        }

        return true;
    }

    public static bool TryParsePlainText(string text, out string value)
    {
        value = text;
        return !text.Any(char.IsControl);
    }

    /// <summary>Whether a path is this key, or an item of its array.</summary>
    public bool Covers(string path)
    {
        if (Matches(path, Name))
        {
            return true;
        }

        var colon = path.LastIndexOf(':');
        return IsList && colon > 0 && Matches(path[..colon], Name) && TryParse(path[(colon + 1)..], out int _);
    }

    private static bool Matches(string text, string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase);

    private static bool TakeAsItIs(string text, out string value)
    {
        value = text;
        return true;
    }

    private static bool TryParse<T>(string text, out T value)
        where T : struct, IParsable<T> => T.TryParse(text, CultureInfo.InvariantCulture, out value);

    private static bool TryParseFraction(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    private static bool TryParseShare(string text, out double value) =>
        TryParseFraction(text, out value) && value is > 0 and <= 1;

    private static bool TryParseByte(string text, out byte value) =>
        byte.TryParse(text, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out value);

    private static bool TryParseBytes(string text, out byte[] bytes)
    {
        var digits = text.Replace("0x", "", StringComparison.OrdinalIgnoreCase);
        return TryParseEach(SplitItems(digits), TryParseByte, out bytes);
    }

    private static bool TryParseUrl(string text, [MaybeNullWhen(false)] out Uri url) =>
        Uri.TryCreate(text, UriKind.Absolute, out url);

    /// <summary>.NET would read "120" as days and "2:00" as hours, so all three parts are asked for.</summary>
    private static bool TryParsePeriod(string text, out TimeSpan? period)
    {
        period = TimeSpan.TryParseExact(text, PeriodFormats, CultureInfo.InvariantCulture, out var time) ? time : null;
        return period is { TotalSeconds: >= 1, TotalDays: <= 365 } || Matches(text, "off");
    }
}
