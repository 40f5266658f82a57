namespace Tft28.Ui;

/// <summary>
/// Colours, text styles and spacing. Derive one with a <see langword="with"/> expression and assign it to
/// <see cref="Screen.Theme"/>.
/// </summary>
/// <remarks>
/// The built-in themes use only colours that RGB565 holds exactly, so their greys have no cast on the panel.
/// </remarks>
public sealed record Theme
{
    internal const double MaxScale = 4;
    private const double MinScale = 0.5;

    private readonly Color? _warningFill;

    private Theme() { }

    /// <summary>White and one blue on black. This is the default.</summary>
    public static Theme Dark { get; } =
        new()
        {
            Background = Color.Black,
            Surface = Color.FromRgb(0x181818),
            Control = Color.FromRgb(0x313031),
            Text = Color.FromRgb(0xF7F7F7),
            Muted = Color.FromRgb(0x9C9E9C),
            Accent = Color.FromRgb(0x39A6FF),
            OnAccent = Color.Black,
            Success = Color.FromRgb(0x39D384),
            Warning = Color.FromRgb(0xFFB221),
            Danger = Color.FromRgb(0xFF6563),
            Outline = Color.FromRgb(0x393839),
            Focus = Color.White,
            Scrim = Color.Black with { A = 168 },
        };

    /// <summary>Black and one blue on white and pale grey.</summary>
    public static Theme Light { get; } =
        new()
        {
            Background = Color.FromRgb(0xEFEFEF),
            Surface = Color.White,
            Control = Color.FromRgb(0xD6D7D6),
            Text = Color.FromRgb(0x101010),
            Muted = Color.FromRgb(0x5A595A),
            Accent = Color.FromRgb(0x0059CE),
            OnAccent = Color.White,
            Success = Color.FromRgb(0x006D39),
            Warning = Color.FromRgb(0xBD4500),
            Danger = Color.FromRgb(0xCE0831),
            Outline = Color.FromRgb(0xCECFCE),
            Focus = Color.FromRgb(0x101010),
            Scrim = Color.Black with { A = 112 },
        };

    /// <summary>
    /// A grey ground in the manner of ISA-101. What is on or good is dark grey, so that only what is abnormal has
    /// colour.
    /// </summary>
    public static Theme Grey { get; } =
        new()
        {
            Background = Color.FromRgb(0xD6D7D6),
            Surface = Color.FromRgb(0xE7E7E7),
            Control = Color.FromRgb(0xBDBEBD),
            Text = Color.FromRgb(0x101010),
            Muted = Color.FromRgb(0x4A494A),
            Accent = Color.FromRgb(0x393839),
            OnAccent = Color.White,
            Success = Color.FromRgb(0x424142),
            Warning = Color.FromRgb(0xA53800),
            Danger = Color.FromRgb(0xB50021),
            Outline = Color.FromRgb(0xA5A6A5),
            Focus = Color.Black,
            Scrim = Color.Black with { A = 112 },
        };

    /// <summary>
    /// White and yellow on black, with outlines, for sunlight and poor eyes. Its text has a contrast of 7:1 or more.
    /// </summary>
    public static Theme HighContrast { get; } =
        new()
        {
            Background = Color.Black,
            Surface = Color.Black,
            Control = Color.FromRgb(0x292829),
            Text = Color.White,
            Muted = Color.FromRgb(0xC6C7C6),
            Accent = Color.FromRgb(0xFFE700),
            OnAccent = Color.Black,
            Success = Color.FromRgb(0x42FF84),
            Warning = Color.FromRgb(0xFF9A21),
            Danger = Color.FromRgb(0xFF7D84),
            Outline = Color.FromRgb(0xC6C7C6),
            Focus = Color.FromRgb(0x00FFFF),
            Scrim = Color.Black with { A = 200 },
            OutlineWidth = 1,
        };

    /// <summary>The built-in themes by their English names, for a list to choose from.</summary>
    public static IReadOnlyDictionary<string, Theme> BuiltIn { get; } =
        new OrderedDictionary<string, Theme>
        {
            ["Dark"] = Dark,
            ["Light"] = Light,
            ["Grey"] = Grey,
            ["High contrast"] = HighContrast,
        }.AsReadOnly<string, Theme>();

    /// <summary>The colour behind everything.</summary>
    public Color Background { get; init; }

    /// <summary>The colour of cards and bars.</summary>
    public Color Surface { get; init; }

    /// <summary>The colour of a button at rest.</summary>
    public Color Control { get; init; }

    /// <summary>The colour of ordinary text.</summary>
    public Color Text { get; init; }

    /// <summary>The colour of captions and of what is disabled.</summary>
    public Color Muted { get; init; }

    /// <summary>The colour of what is active, chosen or pressed.</summary>
    public Color Accent
    {
        get;
        init
        {
            // An accent that is set by hand takes the brand's place.
            field = value;
            Brand = null;
        }
    }

    /// <summary>The colour of text on the accent and status colours.</summary>
    public Color OnAccent { get; init; }

    /// <summary>The colour of a good state.</summary>
    public Color Success { get; init; }

    /// <summary>The colour of a state that needs attention. It reads as text.</summary>
    public Color Warning { get; init; }

    /// <summary>
    /// The colour of an area that warns, such as a banner or a bar. Write on it with <see cref="TextOn"/>. By default
    /// it is <see cref="Warning"/>, or amber where that is a built-in theme's dark orange.
    /// </summary>
    public Color WarningFill
    {
        get => _warningFill ?? (Warning == Light.Warning || Warning == Grey.Warning ? Palette.Amber : Warning);
        init => _warningFill = value;
    }

    /// <summary>The colour of a fault or a risky action.</summary>
    public Color Danger { get; init; }

    /// <summary>The colour of dividers and outlines.</summary>
    public Color Outline { get; init; }

    /// <summary>The colour of the ring around the widget that keys and the knob work on.</summary>
    public Color Focus { get; init; }

    /// <summary>The translucent colour over a page while a dialog or a sheet is open.</summary>
    public Color Scrim { get; init; }

    /// <summary>The gap between widgets, and the padding of pages and cards.</summary>
    public int Spacing { get; init; } = 8;

    /// <summary>The radius of cards' and buttons' corners.</summary>
    public int CornerRadius { get; init; } = 8;

    /// <summary>The minimum side of a control. A pixel is 0.18 mm, and a finger needs 40 or more.</summary>
    public int TouchTarget { get; init; } = 44;

    /// <summary>The width of the outline around controls and cards; 0 for none.</summary>
    public int OutlineWidth { get; init; }

    /// <summary>
    /// How long a transition takes. With zero, everything jumps to its end, which also spares a slow bus.
    /// </summary>
    public TimeSpan Motion { get; init; } = TimeSpan.FromMilliseconds(200);

    /// <summary>The font of every text whose style names none. By default it is the embedded one.</summary>
    public Font Font
    {
        get => OwnFont ?? Font.Default;
        init => OwnFont = value == Font.Default ? null : value;
    }

    /// <summary>The text style of <see cref="TextRole.Caption"/>.</summary>
    public TextStyle Caption { get; init; } = new(14);

    /// <summary>The text style of <see cref="TextRole.Body"/>.</summary>
    public TextStyle Body { get; init; } = new(16);

    /// <summary>The text style of <see cref="TextRole.Control"/>.</summary>
    public TextStyle ControlText { get; init; } = new(16, FontWeight.SemiBold);

    /// <summary>The text style of <see cref="TextRole.Title"/>.</summary>
    public TextStyle Title { get; init; } = new(20, FontWeight.SemiBold);

    /// <summary>The text style of <see cref="TextRole.Value"/>.</summary>
    public TextStyle Value { get; init; } = new(28, HasEqualDigits: true);

    /// <summary>The text style of <see cref="TextRole.Display"/>.</summary>
    public TextStyle Display { get; init; } = new(48, HasEqualDigits: true);

    /// <summary>The text style of <see cref="TextRole.Huge"/>.</summary>
    public TextStyle Huge { get; init; } = new(80, HasEqualDigits: true);

    /// <summary>How much larger than designed everything is. <see cref="Scaled"/> changes it.</summary>
    public double Scale { get; private init; } = 1;

    /// <summary>Whether the background is light, so that text is dark.</summary>
    public bool IsLight => Palette.IsLight(Background);

    /// <summary>Null for the embedded font, which is then loaded only when a text needs it.</summary>
    private Font? OwnFont { get; init; }

    /// <summary>The colour that <see cref="FromBrand"/> was given, before it was fitted to the ground.</summary>
    private Color? Brand { get; init; }

    /// <summary>
    /// A theme whose accent is a brand's colour, made lighter or darker as far as it must be to read as text and to
    /// differ from the colours of alarms. Beside a red, orange or yellow brand, those may move a little too.
    /// </summary>
    /// <param name="brand">Any colour. Its opacity is ignored.</param>
    /// <param name="isLight">Whether to start from <see cref="Light"/> in place of <see cref="Dark"/>.</param>
    public static Theme FromBrand(Color brand, bool isLight = false) =>
        Branding.Apply(isLight ? Light : Dark, brand) with
        {
            Brand = brand with { A = 255 },
        };

    /// <summary>The contrast of two solid colours as a 16-bit panel shows them, from 1 to 21. Text needs 4.5.</summary>
    public static double Contrast(Color ink, Color paper)
    {
        var a = Luminance(ink) + 0.05;
        var b = Luminance(paper) + 0.05;
        return Math.Max(a / b, b / a);

        static double Luminance(Color c) =>
            (0.2126 * Oklab.Linear((c.R >> 3) / 31.0))
            + (0.7152 * Oklab.Linear((c.G >> 2) / 63.0))
            + (0.0722 * Oklab.Linear((c.B >> 3) / 31.0));
    }

    /// <summary>The text style of a role.</summary>
    public TextStyle StyleOf(TextRole role) =>
        role switch
        {
            TextRole.Caption => Caption,
            TextRole.Control => ControlText,
            TextRole.Title => Title,
            TextRole.Value => Value,
            TextRole.Display => Display,
            TextRole.Huge => Huge,
            _ => Body,
        };

    /// <summary>
    /// This theme in the colours and outlines of another, with its own font, sizes and motion. Its brand, or else
    /// an accent of its own, is fitted into the colours of <see cref="Dark"/> or <see cref="Light"/>. All others, such
    /// as <see cref="Grey"/>, stay as they are.
    /// </summary>
    /// <remarks>
    /// The result does not remember an accent that was set by hand, so always start from your own theme. The display
    /// page, the simulator and the test harness all change themes in this way.
    /// </remarks>
    public Theme WithColorsOf(Theme other)
    {
        ArgumentNullException.ThrowIfNull(other);
        var takesBrand = other == Dark || other == Light;
        var hasOwnAccent = !BuiltIn.Values.Any(theme => theme.Accent == Accent);
        var brand = Brand ?? (hasOwnAccent ? Accent : null);
        var colors = takesBrand && brand is not null ? Branding.Apply(other, brand.Value) : other;
        return colors with
        {
            Brand = Brand,
            Scale = Scale,
            Spacing = Spacing,
            CornerRadius = CornerRadius,
            TouchTarget = TouchTarget,
            OutlineWidth = Multiply(other.OutlineWidth, Scale / other.Scale),
            Motion = Motion,
            OwnFont = OwnFont,
            Caption = Caption,
            Body = Body,
            ControlText = ControlText,
            Title = Title,
            Value = Value,
            Display = Display,
            Huge = Huge,
        };
    }

    /// <summary>
    /// This theme with its text, spacing, corners and touch targets multiplied by a factor. The built-in widgets
    /// scale their other sizes to match.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The resulting scale is not from 0.5 to 4.</exception>
    public Theme Scaled(double factor)
    {
        var scale = Scale * factor;
        if (scale is not (>= MinScale and <= MaxScale))
        {
            throw new ArgumentOutOfRangeException(
                nameof(factor),
                FormattableString.Invariant($"A theme cannot have a scale of {scale}. Use {MinScale} to {MaxScale}.")
            );
        }

        return this with
        {
            Scale = scale,
            Spacing = Multiply(Spacing, factor),
            CornerRadius = Multiply(CornerRadius, factor),
            TouchTarget = Multiply(TouchTarget, factor),
            OutlineWidth = Multiply(OutlineWidth, factor),
            Caption = Multiply(Caption, factor),
            Body = Multiply(Body, factor),
            ControlText = Multiply(ControlText, factor),
            Title = Multiply(Title, factor),
            Value = Multiply(Value, factor),
            Display = Multiply(Display, factor),
            Huge = Multiply(Huge, factor),
        };
    }

    /// <summary>
    /// A length that was designed for a scale of 1, in whole pixels at this theme's scale. Use it to measure and paint.
    /// Properties such as a widget's width and margin take design pixels, and are scaled for you.
    /// </summary>
    public int Px(int designPixels) => Multiply(designPixels, Scale);

    /// <inheritdoc cref="Px(int)"/>
    public int? Px(int? designPixels) => designPixels is { } length ? Px(length) : null;

    /// <inheritdoc cref="Px(int)"/>
    public Insets Px(Insets designPixels) =>
        new(Px(designPixels.Left), Px(designPixels.Top), Px(designPixels.Right), Px(designPixels.Bottom));

    /// <summary>A text style that was designed for a scale of 1, at this theme's scale.</summary>
    public TextStyle Px(TextStyle designed) => Scale == 1 ? designed : Multiply(designed, Scale);

    /// <summary>Whichever of <see cref="Text"/> and <see cref="OnAccent"/> reads better on a colour.</summary>
    public Color TextOn(Color paper) => Contrast(Text, paper) >= Contrast(OnAccent, paper) ? Text : OnAccent;

    private static int Multiply(int length, double factor) =>
        factor == 1 ? length : (int)Math.Round(length * factor, MidpointRounding.AwayFromZero);

    private static TextStyle Multiply(TextStyle style, double factor) =>
        style with
        {
            Size = Math.Clamp(Multiply(style.Size, factor), TextStyle.MinSize, TextStyle.MaxSize),
        };
}
