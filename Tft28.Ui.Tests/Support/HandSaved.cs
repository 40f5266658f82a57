using System.Text;

namespace Tft28.Ui.Tests;

/// <summary>The ways in which editors save a text file, and in which disks and fingers damage one.</summary>
internal static class HandSaved
{
    public static IEnumerable<byte[]> Forms(string text) =>
    [
        Encoding.UTF8.GetBytes(text),
        Encoding.UTF8.GetBytes("\uFEFF" + text),
        Encoding.Unicode.GetBytes("\uFEFF" + text.ReplaceLineEndings("\r\n")),
        Encoding.BigEndianUnicode.GetBytes("\uFEFF" + text),
        Encoding.Unicode.GetBytes(text),
        Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
        Encoding.UTF8.GetBytes(text.Replace(' ', '\t')),
        Encoding.UTF8.GetBytes(text.Replace(' ', '\u00A0')),
        Encoding.UTF8.GetBytes(text.ToUpperInvariant()),
        Encoding.UTF8.GetBytes(text.ToLowerInvariant().TrimEnd()),
        Encoding.Latin1.GetBytes("# 90° turned; by José\n\n" + text.Replace("\n", "  # note\n  ") + "\n \n\n"),
    ];

    public static byte[] Mutate(byte[] file, Random random)
    {
        var bytes = file.ToList();
        var likely = "0123456789 \n;#x-.e,\"=\0\u001B"u8;
        for (var edits = random.Next(1, 5); edits > 0 && bytes.Count > 0; edits--)
        {
            var at = random.Next(bytes.Count);
            bytes.RemoveRange(at, random.Next(8) == 0 ? bytes.Count - at : random.Next(2));
            if (random.Next(3) > 0)
            {
                bytes.Insert(at, random.Next(3) == 0 ? (byte)random.Next(256) : likely[random.Next(likely.Length)]);
            }
        }

        return [.. bytes];
    }

    /// <summary>A cause that names the file, and a remedy; short, and safe to print.</summary>
    public static void AssertTidy(SetupException error, string source)
    {
        Assert.Matches(@"\A\P{Cc}{1,250}\n\P{Cc}{1,250}\z", error.Message);
        Assert.Contains(source, error.Message);
    }
}
