namespace Tft28.Ui.Widgets;

/// <summary>What a key of a <see cref="Keyboard"/> has typed.</summary>
/// <param name="Key">
/// <see cref="Key.Character"/>, <see cref="Key.Backspace"/>, or <see cref="Key.Enter"/> for Done.
/// </param>
/// <param name="Text">The text of a character key.</param>
public readonly record struct Keystroke(Key Key, string? Text = null)
{
    /// <summary>The kind of key alone, since its text may be part of a password.</summary>
    public override string ToString() => Key.ToString();
}
