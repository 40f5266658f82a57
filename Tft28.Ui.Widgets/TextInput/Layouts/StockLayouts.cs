namespace Tft28.Ui.Widgets;

/// <summary>The keys of the built-in layouts. Each of those with letters can type all of printable ASCII.</summary>
internal static class StockLayouts
{
    private const string LatinBottomRow = "{123} {àé} {space} . {done}";

    public static KeyboardLayout Qwerty() => Latin(English(LatinBottomRow));

    public static KeyboardLayout Qwertz() =>
        Latin(
            new(
                "abc",
                "q w e r t z u i o p ü",
                "a s d f g h j k l ö ä",
                "{shift} y x c v b n m ß {backspace}",
                LatinBottomRow
            )
        );

    public static KeyboardLayout Azerty() =>
        Latin(
            new(
                "abc",
                "a z e r t y u i o p",
                "q s d f g h j k l m",
                "{shift} w x c v b n é {backspace}",
                LatinBottomRow
            )
        );

    public static KeyboardLayout Spanish() =>
        Latin(
            new(
                "abc",
                "q w e r t y u i o p",
                "a s d f g h j k l ñ",
                "{shift} z x c v b n m {backspace}",
                LatinBottomRow
            )
        );

    public static KeyboardLayout Polish() =>
        Latin(
            English("{123} {ąę} {space} . {done}"),
            new KeyboardPage(
                "ąę",
                "ą ć ę ł ń ó ś ź ż",
                "{shift} „ ” – , ? ! {backspace}",
                "{abc} {àé} {space} . {done}"
            )
        );

    /// <summary>The capitals of i and ı are stated, since only ICU knows them.</summary>
    public static KeyboardLayout Turkish() =>
        Latin(
            new(
                "abc",
                "q w e r t y u ı|I o p ğ ü",
                "a s d f g h j k l ş i|İ",
                "{shift} z x c v b n m ö ç {backspace}",
                LatinBottomRow
            )
        );

    public static KeyboardLayout Ukrainian() =>
        new([
            new(
                "абв",
                "й ц у к е н г ш щ з х ї",
                "ф і в а п р о л д ж є ґ",
                "{shift} я ч с м и т ь б ю {backspace}",
                "{123} {ёы} {abc} {space} ’ . {done}"
            ),
            new("ёы", "ё ъ ы э ў № – « »", "{shift} , ? ! {backspace}", "{123} {абв} {space} . {done}"),
            English("{123} {абв} {space} . {done}"),
            .. Symbols("{абв} {abc}"),
        ]);

    public static KeyboardLayout Cyrillic() =>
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
            .. Symbols("{абв} {abc}"),
        ]);

    public static KeyboardLayout Greek() =>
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
            .. Symbols("{αβγ} {abc}"),
        ]);

    public static KeyboardLayout Alphabetic() =>
        new(
            new(
                "abc",
                "a b c d e f g",
                "h i j k l m n",
                "o p q r s t u",
                "{shift} v w x y z {backspace}",
                LatinBottomRow
            ),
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

    public static KeyboardLayout Digits() =>
        new(new KeyboardPage("123", "1 2 3", "4 5 6", "7 8 9", "{backspace} 0 {done}"));

    public static KeyboardLayout Number() =>
        new(new KeyboardPage("123", "1 2 3 {backspace}", "4 5 6 -", "7 8 9 +", "{decimal} 0 {done}"));

    private static KeyboardPage English(string bottomRow) =>
        new("abc", "q w e r t y u i o p", "a s d f g h j k l", "{shift} z x c v b n m {backspace}", bottomRow);

    private static KeyboardLayout Latin(KeyboardPage letters, params KeyboardPage[] ownAccents) =>
        new([
            letters,
            .. ownAccents,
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
            .. Symbols("{abc}", lastSigns: "ª º ."),
        ]);

    /// <param name="homeKeys">The keys that lead back to each alphabet.</param>
    /// <param name="lastSigns">The keys beside the space bar on the second page.</param>
    private static KeyboardPage[] Symbols(string homeKeys, string lastSigns = ".") =>
        [
            new(
                "123",
                "1 2 3 4 5 6 7 8 9 0",
                "- / : ; ( ) & @ \" %",
                "_ , ? ! ' + = * {backspace}",
                $"{homeKeys} {{#+=}} {{space}} . {{done}}"
            ),
            new(
                "#+=",
                "[ ] { } < > # ^ \\ |",
                "~ ` $ € £ § ¿ ¡ « »",
                "° µ|µ Ω ± × ÷ ² ³ {backspace}",
                $"{homeKeys} {{123}} {{space}} {lastSigns} {{done}}"
            ),
        ];
}
