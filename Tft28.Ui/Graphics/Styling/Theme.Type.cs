namespace Tft28.Ui;

// The type of a theme.
public sealed partial record Theme
{
    /// <summary>The font of every text whose style names none. By default it is the embedded one.</summary>
    public Font Font
    {
        get => field ?? Font.Default;
        init;
    }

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

    /// <summary>The type of a role.</summary>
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
}
