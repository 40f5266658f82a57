using Gallery;
using SkiaSharp;

namespace Tft28.Ui.Tests.Core;

public class PaintingLookTests
{
    public static TheoryData<string> Exhibits => [.. PaintingExhibits.All.Select(exhibit => exhibit.Name)];

    [Theory]
    [MemberData(nameof(Exhibits))]
    public void An_exhibit_looks_as_the_docs_show_it(string name) =>
        Looks.MatchExhibit(PaintingExhibits.All.Single(exhibit => exhibit.Name == name));

    [Fact]
    public void Effects_gradients_shadows_and_borders_look_right_in_every_theme() =>
        Looks.MatchInThemes("panels", () =>
            new Column
            {
                Children =
                {
                    PaintingExhibits.All[0].Create(),
                    PaintingExhibits.All[1].Create(),
                    PaintingExhibits.All[2].Create(),
                },
            }
        );

    [Fact]
    public void Pictures_and_their_placeholders_look_right_in_every_theme() => Looks.MatchInThemes("pictures", () =>
        {
            var fits = new Row();
            var file = TestPictures.Quarters(SKEncodedImageFormat.Png, 60, 24);
            foreach (var fit in Enum.GetValues<ImageFit>())
            {
                var image = new Image
                {
                    Fit = fit,
                    Width = 38,
                    Height = 38,
                };
                fits.Add(image.Load(file));
            }

            return new Column
            {
                fits,
                new Row
                {
                    new QrCode("HELLO") { Width = 87 },
                    new QrCode("No room") { Width = 48 },
                    new Image().Load([]),
                },
            };
        });
}
