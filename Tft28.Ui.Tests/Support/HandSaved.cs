using System.Text;

namespace Tft28.Ui.Tests;

/// <summary>The ways in which editors save a text file, and how an error in one must read.</summary>
internal static class HandSaved
{
    public static IEnumerable<byte[]> Forms(string text) =>
        [
            Encoding.UTF8.GetBytes(text),
            Encoding.UTF8.GetBytes("\uFEFF" + text),
            Encoding.Unicode.GetBytes("\uFEFF" + text.ReplaceLineEndings("\r\n")),
            Encoding.BigEndianUnicode.GetBytes("\uFEFF" + text),
            Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
            Encoding.UTF8.GetBytes(text.Replace(' ', '\t')),
            Encoding.UTF8.GetBytes(text.Replace(' ', '\u00A0')),
            Encoding.UTF8.GetBytes(text.ToUpperInvariant()),
            Encoding.UTF8.GetBytes(text.ToLowerInvariant().TrimEnd()),
            Encoding.Latin1.GetBytes("# 90° turned; by José\n\n" + text.Replace("\n", "  # note\n  ") + "\n \n\n"),
        ];

    /// <summary>A cause that names the file, and a remedy; short, and safe to print.</summary>
    public static void AssertTidy(SetupException error, string source)
    {
        Assert.Matches(@"\A\P{Cc}{1,250}\n\P{Cc}{1,250}\z", error.Message);
        Assert.Contains(source, error.Message);
    }
}
