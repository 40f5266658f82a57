using System.Globalization;
using System.Text.RegularExpressions;

namespace Tft28.Ui.Tests.Core;

public sealed partial class CultureCoverageTests
{
    private static readonly string[] NumberFormats = ["C", "E", "N", "P", "0‰"];
    private static readonly string[] DateFormats = ["F", "G", "M", "Y", "ddd MMM MMMM tt gg"];
    private static readonly double[] Numbers = [-1234567.891, double.NaN, double.NegativeInfinity];

    [Theory]
    [InlineData("tr-TR", "₺")]
    [InlineData("uk-UA", "ʼ")]
    [InlineData("vi-VN", "ứ")]
    [InlineData("kk-KZ", "ұ")]
    public void A_price_and_a_fridays_date_show_no_box(string name, string character)
    {
        var culture = CultureInfo.GetCultureInfo(name);
        var label = new Label(string.Format(culture, "{0:C} {1:dddd} {1:D}", 12.5, new DateTime(2026, 10, 2)));

        using var ui = UiHarness.Show(label);

        Assert.Contains(character, label.Text, StringComparison.Ordinal);
        Assert.Equal(TextFaults.None, label.TextFaults);
    }

    [Theory]
    [InlineData(FontWeight.Regular)]
    [InlineData(FontWeight.SemiBold)]
    public void The_font_has_all_that_Latin_Greek_and_Cyrillic_cultures_print(FontWeight weight)
    {
        var face = Font.Default.FirstFace(weight);
        var cultures = CultureInfo
            .GetCultures(CultureTypes.AllCultures)
            .Where(culture => !OtherScript().IsMatch(culture.NativeName + culture.Parent.NativeName))
            .Where(culture => !culture.DateTimeFormat.DayNames.Any(OtherScript().IsMatch))
            .ToList();

        var missing = cultures.SelectMany(culture =>
            PrintedBy(culture)
                .Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.Format && !face.Covers([letter]))
                .Select(letter => $"U+{(int)letter:X4} of {culture.Name}")
        );

        Assert.InRange(cultures.Count, 400, int.MaxValue);
        Assert.False(missing.Any(), $"Add these to eng/subset-fonts: {string.Join(", ", missing)}");
    }

    /// <summary>A letter outside the blocks of the three scripts.</summary>
    [GeneratedRegex(@"[\p{L}\p{Cs}-[\u0000-\u052F\u1E00-\u1FFF\uA720-\uA7FF]]")]
    private static partial Regex OtherScript();

    private static IEnumerable<char> PrintedBy(CultureInfo culture)
    {
        // The first of each month of a leap year falls on every day of the week.
        var dates = Enumerable.Range(1, 12).Select(month => new DateTime(2024, month, 1, (2 * month) - 1, 4, 5));
        string[] texts =
        [
            culture.NativeName,
            .. culture.DateTimeFormat.ShortestDayNames,
            .. NumberFormats.SelectMany(format => Numbers.Select(number => number.ToString(format, culture))),
            .. DateFormats.SelectMany(format => dates.Select(date => date.ToString(format, culture))),
        ];
        return string.Concat(texts).Distinct();
    }
}
