using System.Globalization;

namespace Tft28.Ui.Widgets;

// The layouts that are built in. Each of those with letters can type all of printable ASCII.
public sealed partial class KeyboardLayout
{
    private const string LatinFoot = "{123} {àé} {space} . {done}";

    /// <summary>The English layout, with two pages of accented letters and two of signs.</summary>
    public static KeyboardLayout Qwerty { get; } = Latin(English(LatinFoot));

    /// <summary>The German layout.</summary>
    public static KeyboardLayout Qwertz { get; } =
        Latin(
            new(
                "abc",
                "q w e r t z u i o p ü",
                "a s d f g h j k l ö ä",
                "{shift} y x c v b n m ß {backspace}",
                LatinFoot
            )
        );

    /// <summary>The French layout.</summary>
    public static KeyboardLayout Azerty { get; } =
        Latin(new("abc", "a z e r t y u i o p", "q s d f g h j k l m", "{shift} w x c v b n é {backspace}", LatinFoot));

    /// <summary>
    /// The Russian layout, with the other Slavic languages' letters on a second page, and a Latin page.
    /// </summary>
    public static KeyboardLayout Cyrillic { get; } =
        new([
            new(
                "абв",
                "й ц у к е н г ш щ з х",
                "ф ы в а п р о л д ж э",
                "{shift} я ч с м и т ь б ю {backspace}",
                "{123} {ёї} {abc} {space} . {done}"
            ),
            new(
                "ёї",
                "ё ъ і ї є ґ ў",
                "ђ ј љ њ ћ џ ѓ",
                "{shift} ќ ѕ ѝ ’ № {backspace}",
                "{123} {абв} {space} . {done}"
            ),
            English("{123} {абв} {space} . {done}"),
            .. Signs("абв"),
        ]);

    /// <summary>The Greek layout, with a page of accented letters and a Latin page.</summary>
    public static KeyboardLayout Greek { get; } =
        new([
            new(
                "αβγ",
                "ς|ς ε ρ τ υ θ ι ο π",
                "α σ δ φ γ η ξ κ λ",
                "{shift} ζ χ ψ ω β ν μ {backspace}",
                "{123} {άέ} {abc} {space} . {done}"
            ),
            new("άέ", "ά έ ή ί ό ύ ώ", "ϊ ϋ ΐ ΰ", "{shift} ; · « » {backspace}", "{123} {αβγ} {space} . {done}"),
            English("{123} {αβγ} {space} . {done}"),
            .. Signs("αβγ"),
        ]);

    /// <summary>
    /// A to Z in seven columns, which at 240 px are 34 px wide in place of 24: for gloves, and for resistive film.
    /// </summary>
    public static KeyboardLayout Alphabetic { get; } =
        new(
            new("abc", "a b c d e f g", "h i j k l m n", "o p q r s t u", "{shift} v w x y z {backspace}", LatinFoot),
            new(
                "àé",
                "à á â ä ã å æ",
                "ç è é ê ë ì í",
                "î ï ñ ò ó ô ö",
                "{shift} õ ø ù ú û {backspace}",
                "{123} {abc} {space} ü ß {done}"
            ),
            new(
                "123",
                "1 2 3 4 5 + -",
                "6 7 8 9 0 * /",
                "@ : ; ( ) = %",
                "_ , ? ! ' \" {backspace}",
                "{abc} {#+=} {space} . {done}"
            ),
            new(
                "#+=",
                "[ ] { } < > #",
                "\\ | ~ ^ ` & $",
                "€ £ § ° ± × ÷",
                "µ|µ Ω ² ³ ¿ ¡ {backspace}",
                "{abc} {123} {space} . {done}"
            )
        );

    /// <summary>Just the digits, for codes.</summary>
    public static KeyboardLayout Digits { get; } =
        new(new KeyboardPage("123", "1 2 3", "4 5 6", "7 8 9", "{backspace} 0 {done}"));

    /// <summary>A number pad, with signs and the culture's decimal separator.</summary>
    public static KeyboardLayout Number { get; } =
        new(new KeyboardPage("123", "1 2 3 {backspace}", "4 5 6 -", "7 8 9 +", "{decimal} 0 {done}"));

    /// <summary>The built-in layout that is usual for a language, or else <see cref="Qwerty"/>.</summary>
    public static KeyboardLayout For(CultureInfo language)
    {
        ArgumentNullException.ThrowIfNull(language);
        return language.Name.Split('-') switch
        {
            ["fr", "CA"] => Qwerty,
            ["fr", "CH" or "LU"] or ["de" or "cs" or "sk" or "hu" or "sl" or "hr" or "bs", ..] or ["sr", "Latn", ..] =>
                Qwertz,
            ["fr", ..] or ["nl", "BE"] => Azerty,
            ["ru" or "uk" or "be" or "bg" or "sr" or "mk", ..] => Cyrillic,
            ["el", ..] => Greek,
            _ => Qwerty,
        };
    }

    private static KeyboardPage English(string foot) =>
        new("abc", "q w e r t y u i o p", "a s d f g h j k l", "{shift} z x c v b n m {backspace}", foot);

    private static KeyboardLayout Latin(KeyboardPage letters) =>
        new([
            letters,
            new(
                "àé",
                "à á â ä ã å æ ç è é",
                "ê ë ì í î ï ñ ò ó ô",
                "{shift} ö õ ø œ ù ú û ü {backspace}",
                "{abc} {čł} {space} ß ÿ {done}"
            ),
            new(
                "čł",
                "ă ą ć č ď đ ę ě ğ ı|İ",
                "ĺ ľ ł ń ň ő ŕ ř ś š",
                "{shift} ş ș ť ț ů ű ý ź {backspace}",
                "{abc} {àé} {space} ż ž {done}"
            ),
            .. Signs("abc"),
        ]);

    private static KeyboardPage[] Signs(string home) =>
        [
            new(
                "123",
                "1 2 3 4 5 6 7 8 9 0",
                "- / : ; ( ) & @ \" %",
                "_ , ? ! ' + = * {backspace}",
                $"{{{home}}} {{#+=}} {{space}} . {{done}}"
            ),
            new(
                "#+=",
                "[ ] { } < > # ^ \\ |",
                "~ ` $ € £ § ¿ ¡ « »",
                "° µ|µ Ω ± × ÷ ² ³ {backspace}",
                $"{{{home}}} {{123}} {{space}} . {{done}}"
            ),
        ];
}
