using System.Globalization;
using System.Security;

namespace Tft28.Ui.Tests.Languages;

/// <summary>The tests run with ICU. A copy of the invariant culture stands for a culture without it.</summary>
public sealed class CultureFormatTests
{
    private static readonly string[] NumberFormats = ["G", "F2", "N1", "P1", "C", "#,##0.0"];
    private static readonly string[] DateFormats =
    [
        "d",
        "D",
        "t",
        "T",
        "g",
        "G",
        "F",
        "M",
        "Y",
        "ddd MMM",
        "MMMM",
        "d MMM",
    ];

    private static IEnumerable<CultureInfo> Cultures =>
        CultureInfo
            .GetCultures(CultureTypes.AllCultures)
            .Where(culture => StockLanguage.All.Any(each => each.Culture.Name == culture.Name.Split('-')[0]))
            .OrderBy(culture => culture.Name, StringComparer.Ordinal);

    /// <summary>The version of ICU's collator, which changes with its data.</summary>
    private static string IcuVersion => $"{CultureInfo.GetCultureInfo("de").CompareInfo.Version.FullVersion}";

    [Fact]
    public void The_table_prints_what_ICU_prints()
    {
        if (Environment.GetEnvironmentVariable("TFT28_UPDATE_SNAPSHOTS") == "1")
        {
            WriteTable();
            return;
        }

        Assert.SkipUnless(
            CultureFormats.RowOf("ICU") == IcuVersion,
            "The table comes from another ICU. TFT28_UPDATE_SNAPSHOTS=1 makes it from this one."
        );
        Assert.InRange(Cultures.Count(), 150, int.MaxValue);
        Assert.All(Cultures, culture => Assert.Equal(PrintedBy(culture), PrintedBy(FromTable(culture.Name))));
    }

    [Theory]
    [InlineData("de", "1.234,5 02.10.2026 15:04 Oktober")]
    [InlineData("de-CH", "1’234.5 02.10.2026 15:04 Oktober")]
    [InlineData("en-GB", "1,234.5 02/10/2026 15:04 October")]
    [InlineData("pl-PL", "1\u00A0234,5 2.10.2026 15:04 październik")]
    [InlineData("tr-XX", "1.234,5 2.10.2026 15:04 Ekim")]
    public void A_region_has_its_own_formats_or_those_of_its_language(string name, string expected) =>
        Assert.Equal(
            expected,
            string.Format(FromTable(name), "{0:N1} {1:g} {1:MMMM}", 1234.5, new DateTime(2026, 10, 2, 15, 4, 0))
        );

    [Fact]
    public void A_culture_that_is_only_a_name_gets_its_formats_and_one_with_formats_of_its_own_keeps_them()
    {
        var bare = new CultureInfo("de")
        {
            NumberFormat = (NumberFormatInfo)NumberFormatInfo.InvariantInfo.Clone(),
            DateTimeFormat = (DateTimeFormatInfo)DateTimeFormatInfo.InvariantInfo.Clone(),
            TextInfo = { ListSeparator = "," },
        };
        var label = new Label { Number = 1.5 };
        using var ui = UiHarness.Show(label, new() { Culture = bare });
        Assert.Equal("1,5", label.Text);

        bare.NumberFormat.NumberDecimalSeparator = "·";
        ui.Run(() => ui.Screen.Culture = bare);

        Assert.Equal("1·5", label.Text);
    }

    private static CultureInfo FromTable(string name) =>
        CultureFormats.Apply(CultureFormats.RowOf(name), (CultureInfo)CultureInfo.InvariantCulture.Clone());

    private static List<string> PrintedBy(CultureInfo culture)
    {
        var dates = Enumerable.Range(1, 12).Select(month => new DateTime(2024, month, 1, (2 * month) - 1, 4, 5));
        return
        [
            culture.TextInfo.ListSeparator,
            $"{culture.DateTimeFormat.FirstDayOfWeek}",
            .. NumberFormats.Select(format => 1234567.891.ToString(format, culture)),
            .. NumberFormats.Select(format => (-0.5).ToString(format, culture)),
            .. dates.SelectMany(date => DateFormats.Select(format => date.ToString(format, culture))),
        ];
    }

    private static string RowOf(CultureInfo culture)
    {
        var own = CultureFormats.Describe(culture).Split('|');
        var shared = CultureFormats.Describe(new(culture.Name.Split('-')[0])).Split('|');
        var isRegion = culture.Name.Contains('-');
        return string.Join(
            '|',
            own.Select((field, i) => isRegion && field == shared[i] ? CultureFormats.Shared : field)
        );
    }

    private static void WriteTable()
    {
        var rows = Cultures
            .Select(culture => (culture.Name, Row: RowOf(culture)))
            .Where(each => each.Row.Split('|').Any(field => field != CultureFormats.Shared))
            .Prepend((Name: "ICU", Row: IcuVersion))
            .Select(each => $"""  <data name="{each.Name}"><value>{SecurityElement.Escape(each.Row)}</value></data>""");
        File.WriteAllLines(
            Path.Combine(RepositoryRoot, "Tft28.Ui/Foundation/Localization/CultureFormats.resx"),
            [
                """<?xml version="1.0" encoding="utf-8"?>""",
                "<!-- Unicode CLDR data, written from ICU by CultureFormatTests. -->",
                "<root>",
                .. rows,
                "</root>",
            ]
        );
    }
}
