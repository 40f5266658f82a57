using Tft28.Ui.Svg;
using Tft28.Ui.Tests.Svg;

namespace Tft28.Ui.Tests.Docs;

public sealed class PictureSampleTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_logo_and_an_icon_come_from_svg_files()
    {
        var folder = _folder[""];
        File.WriteAllText(_folder["logo.svg"], SvgFiles.Inkscape);
        File.WriteAllText(_folder["timer.svg"], SvgFiles.Lucide);

        var logo = SvgPicture.Load(Path.Combine(folder, "logo.svg"));
        var timer = SvgPicture.Load(Path.Combine(folder, "timer.svg")).ToIcon();
        var content = new Column
        {
            new Image(logo) { Height = 80, Fit = ImageFit.Contain },
            new Button("Timer") { Icon = timer },
        };

        using var ui = UiHarness.Show(content);
        ui.Audit();
    }

    [Fact]
    public void A_test_films_its_steps()
    {
        var path = _folder["heating.webp"];
        var state = new Label("Off");
        using var ui = UiHarness.Show(new Column { state, new Button("Heat", () => state.Text = "Heating") });

        var film = ui.Film(() =>
        {
            ui.Advance(TimeSpan.FromSeconds(1));
            ui.Tap("Heat");
            ui.Advance(TimeSpan.FromSeconds(3));
        });
        film.Save(path);

        Assert.True(new ImageFile(File.ReadAllBytes(path)).IsAnimated);
    }
}
