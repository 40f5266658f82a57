using System.Collections.Concurrent;
using System.Globalization;

namespace Tft28.Ui;

/// <summary>
/// The formats of numbers and dates for a runtime without ICU, where every culture has the invariant ones. The table
/// covers the shipped languages and their regions.
/// </summary>
internal static class CultureFormats
{
    /// <summary>Stands for a field in which a region agrees with its language.</summary>
    internal const string Shared = "=";

    private static readonly Lazy<Dictionary<string, string>> Table = new(() =>
        StockTexts.Read(typeof(CultureFormats).Assembly, "CultureFormats")
    );

    private static readonly ConcurrentDictionary<string, CultureInfo> Completed = new();

    /// <summary>The culture itself or, if it is only a name, one of that name with its formats.</summary>
    public static CultureInfo Complete(CultureInfo culture)
    {
        if (culture.Name.Length == 0 || !HasInvariantFormats(culture) || RowOf(culture.Name) is not { } row)
        {
            return culture;
        }

        return Completed.GetOrAdd(culture.Name, _ => Apply(row, new CultureInfo(culture.Name)));
    }

    internal static string? RowOf(string name)
    {
        var language = Table.Value.GetValueOrDefault(name.Split('-')[0]);
        if (language is null || !Table.Value.TryGetValue(name, out var region))
        {
            return language;
        }

        var fields = region.Split('|').Zip(language.Split('|'), (own, shared) => own == Shared ? shared : own);
        return string.Join('|', fields);
    }

    /// <summary>The formats of a culture, in the order in which <see cref="Apply"/> reads them.</summary>
    internal static string Describe(CultureInfo culture)
    {
        var numbers = culture.NumberFormat;
        var dates = culture.DateTimeFormat;
        string[] fields =
        [
            culture.TextInfo.ListSeparator,
            numbers.NumberDecimalSeparator,
            numbers.NumberGroupSeparator,
            string.Join(';', numbers.NumberGroupSizes),
            numbers.NegativeSign,
            $"{numbers.PercentPositivePattern}",
            $"{numbers.PercentNegativePattern}",
            numbers.CurrencySymbol,
            numbers.CurrencyDecimalSeparator,
            numbers.CurrencyGroupSeparator,
            $"{numbers.CurrencyDecimalDigits}",
            $"{numbers.CurrencyPositivePattern}",
            $"{numbers.CurrencyNegativePattern}",
            $"{(int)dates.FirstDayOfWeek}",
            $"{(int)dates.CalendarWeekRule}",
            dates.DateSeparator,
            dates.TimeSeparator,
            dates.AMDesignator,
            dates.PMDesignator,
            dates.ShortDatePattern,
            dates.LongDatePattern,
            dates.ShortTimePattern,
            dates.LongTimePattern,
            dates.MonthDayPattern,
            dates.YearMonthPattern,
            string.Join(';', dates.DayNames),
            string.Join(';', dates.AbbreviatedDayNames),
            string.Join(';', dates.ShortestDayNames),
            string.Join(';', dates.MonthNames),
            string.Join(';', dates.AbbreviatedMonthNames),
            string.Join(';', dates.MonthGenitiveNames),
            string.Join(';', dates.AbbreviatedMonthGenitiveNames),
        ];
        return string.Join('|', fields);
    }

    internal static CultureInfo Apply(string row, CultureInfo culture)
    {
        var fields = new Queue<string>(row.Split('|'));
        culture.TextInfo.ListSeparator = fields.Dequeue();

        var numbers = culture.NumberFormat;
        numbers.NumberDecimalSeparator = fields.Dequeue();
        numbers.NumberGroupSeparator = fields.Dequeue();
        numbers.NumberGroupSizes = Array.ConvertAll(NextList(), Parse);
        numbers.NegativeSign = fields.Dequeue();
        numbers.PercentDecimalSeparator = numbers.NumberDecimalSeparator;
        numbers.PercentGroupSeparator = numbers.NumberGroupSeparator;
        numbers.PercentGroupSizes = numbers.NumberGroupSizes;
        numbers.PercentPositivePattern = NextNumber();
        numbers.PercentNegativePattern = NextNumber();
        numbers.CurrencySymbol = fields.Dequeue();
        numbers.CurrencyDecimalSeparator = fields.Dequeue();
        numbers.CurrencyGroupSeparator = fields.Dequeue();
        numbers.CurrencyGroupSizes = numbers.NumberGroupSizes;
        numbers.CurrencyDecimalDigits = NextNumber();
        numbers.CurrencyPositivePattern = NextNumber();
        numbers.CurrencyNegativePattern = NextNumber();

        var dates = culture.DateTimeFormat;
        dates.FirstDayOfWeek = (DayOfWeek)NextNumber();
        dates.CalendarWeekRule = (CalendarWeekRule)NextNumber();
        dates.DateSeparator = fields.Dequeue();
        dates.TimeSeparator = fields.Dequeue();
        dates.AMDesignator = fields.Dequeue();
        dates.PMDesignator = fields.Dequeue();
        dates.ShortDatePattern = fields.Dequeue();
        dates.LongDatePattern = fields.Dequeue();
        dates.ShortTimePattern = fields.Dequeue();
        dates.LongTimePattern = fields.Dequeue();
        dates.FullDateTimePattern = $"{dates.LongDatePattern} {dates.LongTimePattern}";
        dates.MonthDayPattern = fields.Dequeue();
        dates.YearMonthPattern = fields.Dequeue();
        dates.DayNames = NextList();
        dates.AbbreviatedDayNames = NextList();
        dates.ShortestDayNames = NextList();
        dates.MonthNames = NextList();
        dates.AbbreviatedMonthNames = NextList();
        dates.MonthGenitiveNames = NextList();
        dates.AbbreviatedMonthGenitiveNames = NextList();
        return CultureInfo.ReadOnly(culture);

        string[] NextList() => fields.Dequeue().Split(';');

        int NextNumber() => Parse(fields.Dequeue());
    }

    private static int Parse(string number) => int.Parse(number, CultureInfo.InvariantCulture);

    /// <summary>False with ICU, and for a culture whose formats the program has set itself.</summary>
    private static bool HasInvariantFormats(CultureInfo culture) =>
        culture.DateTimeFormat.ShortDatePattern == DateTimeFormatInfo.InvariantInfo.ShortDatePattern
        && Describe(culture) == Describe(CultureInfo.InvariantCulture);
}
