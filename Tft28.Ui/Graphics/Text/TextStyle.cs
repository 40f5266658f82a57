namespace Tft28.Ui;

/// <summary>How text is set.</summary>
/// <param name="Size">The font size in pixels, from 4 to 320.</param>
/// <param name="Weight">The weight.</param>
/// <param name="HasEqualDigits">Whether all digits are equally wide, so that a changing number stays in place.</param>
public readonly record struct TextStyle(int Size, FontWeight Weight = FontWeight.Regular, bool HasEqualDigits = false)
{
    internal const int MinSize = 4;
    internal const int MaxSize = 320;

    /// <summary>The font size in pixels, from 4 to 320.</summary>
    public int Size
    {
        get;
        init => field = Checked(value);
    } = Checked(Size);

    /// <summary>A font in place of <see cref="Theme.Font"/>.</summary>
    public Font? Font { get; init; }

    internal static int Checked(int size)
    {
        if (size is < MinSize or > MaxSize)
        {
            throw new ArgumentOutOfRangeException(
                nameof(size),
                $"A font size of {size} is not possible. Use {MinSize} to {MaxSize} pixels."
            );
        }

        return size;
    }
}

/// <summary>How heavy letters are. <see cref="Font.WithSemiBold"/> gives a font of your own both weights.</summary>
public enum FontWeight
{
    /// <summary>For running text and numbers.</summary>
    Regular,

    /// <summary>For titles and controls.</summary>
    SemiBold,
}

/// <summary>What a text is for. The theme has a style for each.</summary>
public enum TextRole
{
    /// <summary>Ordinary text.</summary>
    Body,

    /// <summary>A small text that names something else.</summary>
    Caption,

    /// <summary>The text on a control.</summary>
    Control,

    /// <summary>A heading.</summary>
    Title,

    /// <summary>A reading among others.</summary>
    Value,

    /// <summary>The main reading of a screen.</summary>
    Display,

    /// <summary>A reading that has the screen to itself, and is read from across the room.</summary>
    Huge,
}
