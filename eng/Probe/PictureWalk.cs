using Tft28.Ui;
using Tft28.Ui.Svg;
using Tft28.Ui.Testing;
using Tft28.Ui.Tests;
using Tft28.Ui.Tests.Svg;
using Tft28.Ui.Widgets;

namespace Probe;

/// <summary>Shows the tests' logos and icons, and a frame from the middle of a GIF and of a WebP.</summary>
internal static class PictureWalk
{
    public static void Run(Report report)
    {
        using var ui = UiHarness.Show(new Column());
        ShowLogo("a gradient and text", SvgFiles.Inkscape);
        ShowLogo("a clip and dashes", SvgFiles.Illustrator);
        ShowLogo("a mask and a shadow", SvgFiles.Figma);

        ui.Run(() => ui.Screen.Content = new Column { IconOf(SvgFiles.MaterialSymbol), IconOf(SvgFiles.Lucide) });
        report.Add("SVG icons", ui);

        var gif = GifFile.Of(
            new Size(30, 40),
            repeats: 0,
            new GifFrame(new Rect(0, 0, 30, 40), "RGB."),
            new GifFrame(new Rect(5, 5, 21, 20), "W.")
        );
        ui.Run(() => ui.Screen.Content = new Image { Fit = ImageFit.Contain }.Load(gif));
        ui.Advance(TimeSpan.FromMilliseconds(150));
        report.Add("GIF", ui);

        var path = Path.Combine(Path.GetTempPath(), $"probe-{Environment.ProcessId}.webp");
        ui.Run(() => ui.Screen.Content = new Spinner { Size = 100 });
        ui.Film(() => ui.Advance(TimeSpan.FromMilliseconds(200))).Save(path);
        var film = new Image().Load(path);
        File.Delete(path);
        ui.Run(() => ui.Screen.Content = film);
        ui.Advance(TimeSpan.FromMilliseconds(100));
        report.Add($"WebP{film.Error}", ui);

        void ShowLogo(string name, string text)
        {
            ui.Run(() => ui.Screen.Content = new Image(SvgPicture.Parse(text)) { Fit = ImageFit.Contain });
            report.Add($"SVG with {name}", ui);
        }
    }

    private static Icon IconOf(string text) => new(SvgPicture.Parse(text).ToIcon()) { Size = 52 };
}
