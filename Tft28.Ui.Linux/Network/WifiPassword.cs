using System.Text;

namespace Tft28.Ui.Linux;

/// <summary>What WPA allows as a password.</summary>
internal static class WifiPassword
{
    public const int MaxLength = 128;

    /// <summary>What is wrong with it, as a key to translate, or null.</summary>
    public static string? FaultOf(string password, WifiSecurity security)
    {
        if (password.Length > MaxLength)
        {
            return "The password is too long.";
        }

        var length = Encoding.UTF8.GetByteCount(password);
        var isRawKey = length == 64 && password.All(char.IsAsciiHexDigit);
        return security switch
        {
            _ when password.Contains('\0') => "The password is not valid.",
            WifiSecurity.Wpa2 when length < 8 => "Use at least 8 characters.",
            WifiSecurity.Wpa2 when length > 63 && !isRawKey => "The password is too long.",
            _ when length == 0 => "Enter the password.",
            _ => null,
        };
    }

    public static void Require(WifiNetwork network, string? password)
    {
        ArgumentNullException.ThrowIfNull(network);
        if (password is null)
        {
            return;
        }

        if (network.Security == WifiSecurity.Open)
        {
            throw new ArgumentException("An open network has no password. Pass null.", nameof(password));
        }

        if (FaultOf(password, network.Security) is { } fault)
        {
            throw new ArgumentException(fault, nameof(password));
        }
    }
}
