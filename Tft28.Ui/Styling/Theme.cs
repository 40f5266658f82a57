namespace Tft28.Ui;

/// <summary>Colours, type and spacing. Derive one with a <see langword="with"/> expression and assign it to <see cref="Screen.Theme"/>.</summary>
public sealed record Theme
{
    private Theme()
    {
    }

    /// <summary>Light on dark. This is the default.</summary>
    public static Theme Dark { get; } = new()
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
    };

    /// <summary>Dark on light.</summary>
    public static Theme Light { get; } = new()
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

    /// <summary>The type of <see cref="TextRole.Caption"/>.</summary>
    public TextStyle Caption { get; init; } = new(14);

    /// <summary>The type of <see cref="TextRole.Body"/>.</summary>
    public TextStyle Body { get; init; } = new(16);

    /// <summary>The type of <see cref="TextRole.Control"/>.</summary>
    public TextStyle ControlText { get; init; } = new(16, FontWeight.SemiBold);

    /// <summary>The type of <see cref="TextRole.Title"/>.</summary>
    public TextStyle Title { get; init; } = new(20, FontWeight.SemiBold);

    /// <summary>The type of <see cref="TextRole.Value"/>.</summary>
    public TextStyle Value { get; init; } = new(28, HasEqualDigits: true);

    /// <summary>The type of <see cref="TextRole.Display"/>.</summary>
    public TextStyle Display { get; init; } = new(48, HasEqualDigits: true);

    /// <summary>The gap between widgets, and the padding of pages and cards.</summary>
    public int Spacing { get; init; } = 8;

    /// <summary>The radius of cards' and buttons' corners.</summary>
    public int CornerRadius { get; init; } = 8;

    /// <summary>The least side of a control. A pixel is 0.18 mm, and a finger needs 40 or more.</summary>
    public int TouchTarget { get; init; } = 44;

    /// <summary>The type of a role.</summary>
    public TextStyle StyleOf(TextRole role) => role switch
    {
        TextRole.Caption => Caption,
        TextRole.Control => ControlText,
        TextRole.Title => Title,
        TextRole.Value => Value,
        TextRole.Display => Display,
        _ => Body,
    };
}
