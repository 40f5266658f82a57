namespace Tft28.Ui;

/// <summary>A piece of a text with a look of its own. What it leaves unset is as in the rest of the text.</summary>
/// <remarks>
/// Spans wrap as one text, and shrink in proportion. The largest size on a line sets its height.
/// </remarks>
/// <param name="Text">The characters.</param>
public readonly record struct TextSpan(string Text)
{
    /// <summary>The weight.</summary>
    public FontWeight? Weight { get; init; }

    /// <summary>The font size in pixels, from 4 to 320. All sizes stand on one baseline.</summary>
    public int? Size
    {
        get;
        init => field = value is { } size ? TextStyle.Checked(size) : null;
    }

    /// <summary>The colour. In a disabled widget it gives way to the text's own.</summary>
    public Brush? Foreground { get; init; }

    /// <summary>Whether a line is drawn below it.</summary>
    public bool IsUnderlined { get; init; }

    /// <summary>A span with no look of its own.</summary>
    public static implicit operator TextSpan(string text) => new(text);
}
