using System.Text;

namespace Tft28.Ui;

/// <summary>Makes a text accented and about a third longer, as a translation might, and leaves it readable.</summary>
internal static class PseudoLanguage
{
    /// <summary>The name that Android and Chromium give theirs.</summary>
    public const string Name = "en-XA";

    private const string Plain = "aeiouyAEIOUYcgnszCGNSZ";
    private const string Accented = "àéîöüýÅÉÎÖÜÝçğñšžÇĞÑŠŽ";
    private const string Vowels = "aeiouy";

    public static string Translate(string text)
    {
        var result = new StringBuilder();
        var isInBraces = false;
        foreach (var character in text)
        {
            isInBraces = character == '{' || (isInBraces && character != '}');
            var index = isInBraces ? -1 : Plain.IndexOf(character);
            if (index < 0)
            {
                result.Append(character);
            }
            else
            {
                result.Append(Accented[index], Vowels.Contains(character) ? 2 : 1);
            }
        }

        return result.ToString();
    }
}
