namespace Tft28.Ui.Hal;

/// <summary>What a button stands for.</summary>
/// <param name="Key">The key; <see cref="Key.None"/> for a gap in a matrix.</param>
/// <param name="Text">What a <see cref="Key.Character"/> key types.</param>
public readonly record struct KeyLabel(Key Key, string? Text = null);
