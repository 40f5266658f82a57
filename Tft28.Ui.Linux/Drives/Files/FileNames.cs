using System.Text;
using System.Text.RegularExpressions;

namespace Tft28.Ui.Linux;

/// <summary>Makes names that FAT, ext4 and Windows all accept.</summary>
internal static partial class FileNames
{
    /// <summary>A name has up to 255 bytes, and needs room for an ending, a number and <c>.part</c>.</summary>
    private const int MaxStemBytes = 200;
    private const int MaxEndingLength = 10;

    public static string MakeSafe(string name)
    {
        var ending = Path.GetExtension(name);
        var hasEnding = ending.Length <= MaxEndingLength && ending.Skip(1).All(char.IsAsciiLetterOrDigit);
        ending = hasEnding ? ending : "";

        var stem = new StringBuilder();
        var bytes = 0;
        foreach (var letter in name.AsSpan(0, name.Length - ending.Length).EnumerateRunes())
        {
            bytes += letter.Utf8SequenceLength;
            if (bytes > MaxStemBytes)
            {
                break;
            }

            var isRefused = Rune.IsControl(letter) || (letter.IsAscii && "\\/:*?\"<>|".Contains((char)letter.Value));
            stem.Append(isRefused ? "_" : letter.ToString());
        }

        var trimmed = stem.ToString().Trim(' ', '.');
        var prefix = trimmed.Length == 0 || DeviceOfWindows().IsMatch(trimmed) ? "_" : "";
        return prefix + trimmed + ending;
    }

    /// <summary>The path of the name in a folder, or else of <c>name (2)</c>, and so on.</summary>
    public static string FindFree(string folder, string name, string suffix = "")
    {
        var path = Path.Join(folder, name + suffix);
        for (var number = 2; Path.Exists(path); number++)
        {
            var numbered = $"{Path.GetFileNameWithoutExtension(name)} ({number}){Path.GetExtension(name)}";
            path = Path.Join(folder, numbered + suffix);
        }

        return path;
    }

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM\d|LPT\d) *(\.|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DeviceOfWindows();
}
