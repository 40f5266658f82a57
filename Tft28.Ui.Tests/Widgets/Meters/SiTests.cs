using System.Globalization;

namespace Tft28.Ui.Tests.Widgets;

public class SiTests
{
    [Theory]
    [InlineData(1500, 4, SiPrefix.Auto, "1.5 kΩ")]
    [InlineData(0.99996, 4, SiPrefix.Auto, "1 Ω")]
    [InlineData(0.99994, 4, SiPrefix.Auto, "999.9 mΩ")]
    [InlineData(-4.7e-6, 3, SiPrefix.Auto, "-4.7 µΩ")]
    [InlineData(123_456, 2, SiPrefix.Auto, "120 kΩ")]
    [InlineData(2.675, 3, SiPrefix.Auto, "2.68 Ω")]
    [InlineData(-0.0, 4, SiPrefix.Auto, "0 Ω")]
    [InlineData(0, 4, SiPrefix.Milli, "0 mΩ")]
    [InlineData(0.00123, 4, SiPrefix.None, "0.00123 Ω")]
    [InlineData(12, 4, SiPrefix.Milli, "12000 mΩ")]
    [InlineData(double.MaxValue, 4, SiPrefix.Auto, "1.798E308 Ω")]
    [InlineData(double.Epsilon, 4, SiPrefix.Auto, "5E-324 Ω")]
    [InlineData(double.NaN, 4, SiPrefix.Auto, "NaN Ω")]
    public void A_quantity_is_written_with_its_prefix(double value, int digits, SiPrefix prefix, string expected) =>
        Assert.Equal(expected, Si.Format(value, "Ω", digits, prefix, CultureInfo.InvariantCulture));

    [Fact]
    public void It_follows_a_culture() => Assert.Equal("1,5 kΩ", Si.Format(1500, "Ω", culture: Phrases.German));

    [Fact]
    public void Wrong_digits_and_prefixes_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Si.Format(1, "V", 0, culture: CultureInfo.InvariantCulture));
        Assert.Throws<ArgumentOutOfRangeException>(() => Si.Format(1, "V", 16, culture: CultureInfo.InvariantCulture));
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            Si.Format(1, "V", prefix: (SiPrefix)2, culture: CultureInfo.InvariantCulture)
        );
    }
}
