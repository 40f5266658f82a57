namespace Tft28.Ui.Widgets;

/// <summary>What <see cref="PromptExtensions.PromptAsync"/> asks for.</summary>
public sealed class PromptOptions
{
    /// <summary>The text to start from.</summary>
    public string Value { get; init; } = "";

    /// <inheritdoc cref="TextField.Placeholder"/>
    public string Placeholder { get; init; } = "";

    /// <inheritdoc cref="TextField.IsPassword"/>
    public bool IsPassword { get; init; }

    /// <inheritdoc cref="TextField.CanReveal"/>
    public bool? CanReveal { get; init; }

    /// <inheritdoc cref="TextField.IsSecret"/>
    public bool IsSecret { get; init; }

    /// <summary>Whether the text wraps and can have line breaks.</summary>
    public bool IsMultiline { get; init; }

    /// <inheritdoc cref="TextField.MaxLength"/>
    public int MaxLength { get; init; } = TextEditModel.DefaultMaxLength;

    /// <inheritdoc cref="TextField.AllowedCharacters"/>
    public string? AllowedCharacters { get; init; }

    /// <inheritdoc cref="TextField.CapitalizesWords"/>
    public bool CapitalizesWords { get; init; }

    /// <inheritdoc cref="TextField.Layout"/>
    public KeyboardLayout? Layout { get; init; }

    /// <summary>
    /// Gives a message that says what is wrong with a text, or null to accept it. The page stays open to show it.
    /// </summary>
    public Func<string, string?>? Validate { get; init; }
}
