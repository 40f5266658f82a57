using System.Globalization;
using System.Text;

namespace Tft28.Ui.Storage;

/// <summary>What a name, a PIN and a list of users may be. Each check gives the fault, or null.</summary>
internal static class UserRules
{
    public const int MaxUsers = 50;
    public const int MaxNameLength = 24;
    public const int MinPinLength = 4;
    public const int MaxPinLength = 16;

    public const string NameTaken = "Another user has this name.";
    public const string NoAdministrator = "There must be an administrator.";
    public const string TooMany = "There is no room for another user.";

    public static bool AreSame(string name, string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

    public static string? FaultOfName(string? name)
    {
        if (name?.Length > MaxNameLength)
        {
            return $"A name has at most {MaxNameLength} characters.";
        }

        if (string.IsNullOrWhiteSpace(name))
        {
            return "Enter a name.";
        }

        var isPlain = name == name.Trim() && name.EnumerateRunes().All(IsPrintable);
        return isPlain ? null : "A name must be one line of plain text.";
    }

    public static string? FaultOfPin(ReadOnlySpan<char> pin, int minLength)
    {
        var isValid = pin.Length >= minLength && pin.Length <= MaxPinLength && !pin.ContainsAnyExceptInRange('0', '9');
        return isValid ? null : $"A PIN has {minLength} to {MaxPinLength} digits.";
    }

    public static string? FaultOfLevel(AccessLevel level) =>
        level is >= AccessLevel.Operator and <= AccessLevel.Administrator
            ? null
            : "A user is an Operator, a Supervisor or an Administrator.";

    public static string? FaultOf(UserFile file)
    {
        var users = file.Users;
        if (users.Select(FaultOf).OfType<string>().FirstOrDefault() is { } fault)
        {
            return fault;
        }

        if (users.DistinctBy(user => user.Name, StringComparer.OrdinalIgnoreCase).Count() < users.Count)
        {
            return NameTaken;
        }

        if (users.DistinctBy(user => user.Id).Count() < users.Count)
        {
            return "Two users have the same Id.";
        }

        if (file.ConfiguredPin is { IsValid: false })
        {
            return "ConfiguredPin is not the hash of a PIN.";
        }

        return users.Any(user => user.Level == AccessLevel.Administrator) ? null : NoAdministrator;
    }

    private static string? FaultOf(Account? user) =>
        user is { Pin.IsValid: true }
            ? FaultOfName(user.Name) ?? FaultOfLevel(user.Level)
            : "A user's Pin is not the hash of a PIN.";

    /// <summary>Half of a surrogate pair reads as the replacement character.</summary>
    private static bool IsPrintable(Rune rune) =>
        rune != Rune.ReplacementChar
        && Rune.GetUnicodeCategory(rune)
            is not (UnicodeCategory.Control or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator);
}
