using System.Globalization;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed class SheetFormatTests
{
    private static readonly DateTimeOffset Moment = new(2027, 5, 4, 12, 0, 1, 250, TimeSpan.Zero);

    [Theory]
    [InlineData("en-US", ',', '.')]
    [InlineData("de-DE", ';', ',')]
    [InlineData("de-CH", ';', '.')]
    [InlineData("fr-FR", ';', ',')]
    [InlineData("sv-SE", ';', ',')]
    [InlineData("th-TH", ',', '.')]
    [InlineData("he-IL", ',', '.')]
    [InlineData("ar-SA", ';', '.')]
    [InlineData("fa-IR", ';', '.')]
    public void A_culture_gives_only_the_separator_and_the_decimal_mark(string culture, char separator, char mark)
    {
        var format = FormatOf(new CultureInfo(culture));

        Assert.Equal(separator, format.Separator);
        Assert.Equal($"-12345{mark}678", format.Number(-12345.678));
        Assert.Equal($"2027-05-04 08:30:01{mark}250", format.Time(Moment, withMilliseconds: true));
        Assert.Equal($"-3{mark}5", format.Offset(Moment));
    }

    [Fact]
    public void In_no_culture_does_a_number_hold_the_separator_or_lose_a_digit()
    {
        foreach (var culture in CultureInfo.GetCultures(CultureTypes.AllCultures))
        {
            var format = FormatOf(culture);
            var cell = format.Number(-1e-7 / 3);

            Assert.DoesNotContain(format.Separator, cell);
            Assert.Equal(-1e-7 / 3, double.Parse(cell.Replace(',', '.'), CultureInfo.InvariantCulture));
        }
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+A1", "'+A1")]
    [InlineData("-A1", "'-A1")]
    [InlineData("@A1", "'@A1")]
    [InlineData("\tA", "'\tA")]
    [InlineData("\rA", "'\rA")]
    [InlineData("  =A1", "'  =A1")]
    [InlineData("＝A1", "'＝A1")]
    [InlineData("a;=A1", "a;'=A1")]
    [InlineData("007", "'007")]
    [InlineData("3/4", "'3/4")]
    [InlineData("TRUE", "'TRUE")]
    [InlineData("251 °C", "251 °C")]
    [InlineData("a = b, -3", "a = b, -3")]
    [InlineData(null, "")]
    public void A_text_stays_text(string text, string cell) => Assert.Equal(cell, SheetFormat.Text(text));

    private static SheetFormat FormatOf(CultureInfo culture) =>
        new(culture, culture, null, TimeZoneInfo.CreateCustomTimeZone("West", TimeSpan.FromHours(-3.5), null, null));
}
