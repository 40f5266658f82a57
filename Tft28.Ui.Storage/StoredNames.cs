namespace Tft28.Ui.Storage;

/// <summary>The rule for a name that becomes part of a file's name.</summary>
internal static class StoredNames
{
    public const int MaxLength = 40;

    public static bool IsValid(string name) =>
        name.Length is >= 1 and <= MaxLength
        && name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c == '-');
}
