using System.Text;

namespace Tft28.Ui.Tests.Widgets;

public class SearchIndexTests
{
    [Theory]
    [InlineData("sao p", "São Paulo")]
    [InlineData("ZÜR", "Zurich")]
    [InlineData("zur", "Zu\u0308rich")]
    [InlineData("lodz", "Łódź")]
    [InlineData("izmir", "İZMİR")]
    [InlineData("DIYARBAKIR", "Diyarbakır")]
    [InlineData("strasse", "Straße")]
    [InlineData("ΑΘΗΝΑΣ", "Αθήνας")]
    [InlineData("київ", "КИЇВ")]
    [InlineData("john's", "St John’s")]
    [InlineData("york new", "America/New_York")]
    [InlineData("utc-3", "UTC−3")]
    public void Case_accents_and_the_order_of_words_do_not_matter(string query, string item) =>
        Assert.Equal([item], new SearchIndex<string>(["Oslo", item], text => text).Find(query));

    [Fact]
    public void Every_accented_latin_or_greek_letter_folds_as_its_base_letter_does()
    {
        var letters = Enumerable
            .Range(0xC0, 0x180 - 0xC0)
            .Concat(Enumerable.Range(0x386, 0x3CF - 0x386))
            .Concat(Enumerable.Range(0x1EA0, 0x5A))
            .Select(code => ((char)code).ToString())
            .Where(letter => char.IsLetter(letter[0]));

        Assert.Equal(2, "é".Normalize(NormalizationForm.FormD).Length);
        Assert.All(letters, letter =>
            Assert.Equal(SearchText.Fold(letter.Normalize(NormalizationForm.FormD)[..1]), SearchText.Fold(letter))
        );
    }
}
