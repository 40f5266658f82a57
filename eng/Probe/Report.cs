using Tft28.Ui;
using Tft28.Ui.Testing;

namespace Probe;

internal sealed class Report(string? folder)
{
    private int _count;

    /// <summary>Prints the FNV-1a hash of the glass; the hashes of System.Security would need OpenSSL.</summary>
    public void Add(string name, UiHarness ui)
    {
        var picture = ui.Capture();
        var hash = 0xCBF29CE484222325;
        for (var i = 0; i < picture.Size.Width * picture.Size.Height; i++)
        {
            var color = picture[new Point(i % picture.Size.Width, i / picture.Size.Width)];
            hash = (hash ^ (uint)((color.R << 16) | (color.G << 8) | color.B)) * 0x100000001B3;
        }

        Console.WriteLine($"{++_count:D3} {hash:x16} {name}");
        if (folder is not null)
        {
            picture.Save(Path.Combine(folder, $"{_count:D3}.png"));
        }
    }
}
