using Tft28.Ui;
using Tft28.Ui.Testing;

namespace Probe;

internal sealed class Report(string? folder)
{
    private const ulong FnvOffsetBasis = 0xCBF29CE484222325;
    private const ulong FnvPrime = 0x100000001B3;

    private int _count;

    /// <summary>Prints a hash of the display, and saves its picture if there is a folder.</summary>
    public void Add(string name, UiHarness ui)
    {
        var picture = ui.Capture();
        _count++;
        Console.WriteLine($"{_count:D3} {HashOf(picture):x16} {name}");
        if (folder is not null)
        {
            picture.Save(Path.Combine(folder, $"{_count:D3}.png"));
        }
    }

    /// <summary>FNV-1a, since the hashes of System.Security would need OpenSSL.</summary>
    private static ulong HashOf(Snapshot picture)
    {
        var hash = FnvOffsetBasis;
        for (var y = 0; y < picture.Size.Height; y++)
        {
            for (var x = 0; x < picture.Size.Width; x++)
            {
                var color = picture[new Point(x, y)];
                var rgb = (uint)((color.R << 16) | (color.G << 8) | color.B);
                hash = (hash ^ rgb) * FnvPrime;
            }
        }

        return hash;
    }
}
