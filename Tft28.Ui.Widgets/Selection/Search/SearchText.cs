using System.Collections.Frozen;
using System.Globalization;
using System.Text;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Takes case and accents out of a text. It has a table of its own, since .NET neither normalises nor compares by
/// language in a program without ICU.
/// </summary>
internal static class SearchText
{
    /// <summary>Each word is a plain character, followed by the lower-case ones that count as the same.</summary>
    private const string Families =
        "aàáâãäåāăąǎǟǡǻȁȃȧḁạảấầẩẫậắằẳẵặ bḃḅḇ cçćĉċčḉ dďḋḍḏḑḓđð eèéêëēĕėęěȅȇȩḕḗḙḛḝẹẻẽếềểễệ fḟ gĝğġģǧǵḡ "
        + "hĥȟḣḥḧḩḫẖħ iìíîïĩīĭįǐȉȋḭḯỉịıİ jĵǰ kķǩḱḳḵ lĺļľḷḹḻḽłŀ mḿṁṃ nñńņňǹṅṇṉṋ "
        + "oòóôõöōŏőơǒǫǭȍȏȫȭȯȱṍṏṑṓọỏốồổỗộớờởỡợøǿ pṕṗ rŕŗřȑȓṙṛṝṟ sśŝşšșṡṣṥṧṩ tţťțṫṭṯṱẗŧ "
        + "uùúûüũūŭůűųưǔǖǘǚǜȕȗṳṵṷṹṻụủứừửữự vṽṿ wŵẁẃẅẇẉẘ xẋẍ yýÿŷȳẏẙỳỵỷỹ zźżžẑẓẕ "
        + "αά εέ ηή ιΐίϊ οό υΰϋύ ωώ σς μµ гѓґ еѐё ийѝ кќ уў ії '’ʼ -−–";

    private static readonly FrozenDictionary<char, char> PlainOf = Families
        .Split(' ')
        .SelectMany(family => family.Skip(1).Select(variant => KeyValuePair.Create(variant, family[0])))
        .ToFrozenDictionary();

    public static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (var character in text.ToLowerInvariant())
        {
            if (Replacement(character) is { } replacement)
            {
                folded.Append(replacement);
            }
            else
            {
                folded.Append(PlainOf.GetValueOrDefault(character, character));
            }
        }

        return folded.ToString();
    }

    private static string? Replacement(char character) =>
        character switch
        {
            'ß' or 'ẞ' => "ss",
            'æ' or 'ǣ' or 'ǽ' => "ae",
            'œ' => "oe",
            'ĳ' => "ij",
            'þ' => "th",
            _ when character == '_' || char.IsWhiteSpace(character) => " ",
            _ when char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => "",
            _ => null,
        };
}
