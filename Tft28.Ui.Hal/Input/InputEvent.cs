namespace Tft28.Ui.Hal;

/// <summary>What a user did with a key, a knob or a scanner.</summary>
public enum InputKind
{
    /// <summary>A key went down. One <see cref="KeyUp"/> or <see cref="KeyCancel"/> follows.</summary>
    KeyDown,

    /// <summary>A key is still held.</summary>
    KeyRepeat,

    /// <summary>A key came up.</summary>
    KeyUp,

    /// <summary>A key's press is void, because its device has gone.</summary>
    KeyCancel,

    /// <summary>A knob was turned.</summary>
    Turn,

    /// <summary>A code was scanned.</summary>
    Scan,
}

/// <summary>One thing that a user did with a key, a knob or a scanner.</summary>
/// <param name="Kind">What it was.</param>
/// <param name="Key">The key.</param>
/// <param name="Text">
/// What a <see cref="Key.Character"/> key types, the same at its down and its up; or the scanned code.
/// </param>
/// <param name="Steps">The detents that the knob turned; clockwise is positive.</param>
public readonly record struct InputEvent(InputKind Kind, Key Key = Key.None, string? Text = null, int Steps = 0);
