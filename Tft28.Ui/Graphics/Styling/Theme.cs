namespace Tft28.Ui;

/// <summary>
/// Colours, text styles and spacing. Derive one with a <see langword="with"/> expression and assign it to
/// <see cref="Screen.Theme"/>.
/// </summary>
public sealed record Theme
{
    private Theme() { }

    /// <summary>Light on dark. This is the default.</summary>
    public static Theme Dark { get; } =
        new()
        {
            Background = Color.FromRgb(0x101418),
            Surface = Color.FromRgb(0x1E252C),
            Control = Color.FromRgb(0x34404C),
            Text = Color.FromRgb(0xE8EDF2),
            Muted = Color.FromRgb(0x8A96A3),
            Accent = Color.FromRgb(0x2F9BFF),
            OnAccent = Color.FromRgb(0x081018),
            Success = Color.FromRgb(0x3DD68C),
            Warning = Color.FromRgb(0xFFB020),
            Danger = Color.FromRgb(0xFF6B6B),
            Outline = Color.FromRgb(0x34404C),
            Focus = Color.White,
            Scrim = Color.FromRgb(0x000008) with { A = 168 },
        };

    /// <summary>Dark on light.</summary>
    public static Theme Light { get; } =
        new()
        {
            Background = Color.FromRgb(0xEFF3F7),
            Surface = Color.White,
            Control = Color.FromRgb(0xD0DCE0),
            Text = Color.FromRgb(0x101820),
            Muted = Color.FromRgb(0x526070),
            Accent = Color.FromRgb(0x0862C8),
            OnAccent = Color.White,
            Success = Color.FromRgb(0x107040),
            Warning = Color.FromRgb(0x905400),
            Danger = Color.FromRgb(0xC02428),
            Outline = Color.FromRgb(0xC0CCD8),
            Focus = Color.FromRgb(0x101820),
            Scrim = Color.FromRgb(0x101820) with { A = 128 },
        };

    /// <summary>
    /// White and yellow on black, with outlines, for sunlight and poor eyes. Its text has a contrast of 7:1 or more.
    /// </summary>
    public static Theme HighContrast { get; } =
        new()
        {
            Background = Color.Black,
            Surface = Color.Black,
            Control = Color.FromRgb(0x282828),
            Text = Color.White,
            Muted = Color.FromRgb(0xC0C0C0),
            Accent = Color.FromRgb(0xFFE400),
            OnAccent = Color.Black,
            Success = Color.FromRgb(0x40FF80),
            Warning = Color.FromRgb(0xFFA030),
            Danger = Color.FromRgb(0xFF8888),
            Outline = Color.FromRgb(0xC0C0C0),
            Focus = Color.FromRgb(0x00FFFF),
            Scrim = Color.Black with { A = 200 },
            OutlineWidth = 1,
        };

    /// <summary>The colour behind everything.</summary>
    public Color Background { get; init; }

    /// <summary>The colour of cards and bars.</summary>
    public Color Surface { get; init; }

    /// <summary>The colour of a button at rest and of an empty track.</summary>
    public Color Control { get; init; }

    /// <summary>The colour of ordinary text.</summary>
    public Color Text { get; init; }

    /// <summary>The colour of captions and of what is disabled.</summary>
    public Color Muted { get; init; }

    /// <summary>The colour of what is active, chosen or pressed.</summary>
    public Color Accent { get; init; }

    /// <summary>The colour of text on the accent and status colours.</summary>
    public Color OnAccent { get; init; }

    /// <summary>The colour of a good state.</summary>
    public Color Success { get; init; }

    /// <summary>The colour of a state that needs attention.</summary>
    public Color Warning { get; init; }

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
        get => field ?? Font.Default;
        init;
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

    /// <summary>The contrast of two solid colours as a 16-bit panel shows them, from 1 to 21. Text needs 4.5.</summary>
    public static double Contrast(Color ink, Color paper)
    {
        var a = Luminance(ink) + 0.05;
        var b = Luminance(paper) + 0.05;
        return Math.Max(a / b, b / a);

        static double Luminance(Color c) =>
            (0.2126 * Linear((c.R >> 3) / 31.0))
            + (0.7152 * Linear((c.G >> 2) / 63.0))
            + (0.0722 * Linear((c.B >> 3) / 31.0));

        static double Linear(double v) => v <= 0.04045 ? v / 12.92 : Math.Pow((v + 0.055) / 1.055, 2.4);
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
            _ => Body,
        };

    /// <summary>Whichever of <see cref="Text"/> and <see cref="OnAccent"/> reads better on a colour.</summary>
    public Color TextOn(Color paper) => Contrast(Text, paper) >= Contrast(OnAccent, paper) ? Text : OnAccent;
}
