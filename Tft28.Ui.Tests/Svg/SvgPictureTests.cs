using System.Text;
using SkiaSharp;
using Tft28.Ui.Svg;
using static Tft28.Ui.Tests.Svg.SvgFiles;
using static Tft28.Ui.Tests.Svg.SvgPixels;

namespace Tft28.Ui.Tests.Svg;

public class SvgPictureTests
{
    [Fact]
    public void Logos_keep_their_colours_and_icons_take_the_themes()
    {
        var dial = SvgPicture.Parse(Lucide).ToIcon();
        var exit = SvgPicture.Parse(Tabler).ToIcon(mirrors: true);
        var oven = SvgPicture.Parse(MaterialSymbol).ToIcon();
        using var ui = UiHarness.Show(
            new Column
            {
                Padding = 8,
                Gap = 8,
                Children =
                {
                    new Image(SvgPicture.Parse(Inkscape)) { Height = 80, Fit = ImageFit.Contain },
                    new Row { new Image(SvgPicture.Parse(Illustrator)), new Image(SvgPicture.Parse(Figma)) },
                    new Row
                    {
                        new Icon(oven) { Size = 48, Foreground = Brush.Accent },
                        new Icon(dial) { Size = 48 },
                        new Icon(exit) { Size = 48, Foreground = Brush.Warning },
                    },
                    new Button("Timer") { Icon = dial },
                    new MenuItem("Leave", () => { }) { Icon = exit },
                },
            }
        );

        ui.MatchSnapshot("logos-and-icons");
        ui.VerifyGlass();
    }

    [Fact]
    public void Current_colour_follows_the_theme_and_the_foreground()
    {
        var logo = SvgPicture.Parse(Around($"{Square}<rect width='12' height='24' fill='currentColor'/>"));
        var image = new Image(logo) { Fit = ImageFit.Stretch, Foreground = Brush.Accent };
        using var ui = UiHarness.Show(image);

        ui.Run(() => ui.Screen.Theme = Theme.Light with { Accent = new Color(0, 255, 0) });
        Assert.Equal(new Color(0, 255, 0), ui.Capture()[new Point(119, 0)]);
        Assert.Equal(Red, ui.Capture()[new Point(120, 319)]);

        ui.Run(() => image.Foreground = new Color(0, 0, 255));
        Assert.Equal(new Color(0, 0, 255), ui.Capture()[new Point(119, 0)]);
    }

    [Fact]
    public void A_stroked_icon_covers_its_strokes_and_is_mirrored_only_if_it_points()
    {
        var picture = SvgPicture.Parse(Around("<path d='M4 2V22' fill='none' stroke='#123' stroke-width='4'/>"));

        var plain = picture.ToIcon().Rasterize(24, isMirrored: false);
        var mirrored = picture.ToIcon(mirrors: true).Rasterize(24, isMirrored: true);

        byte[] row = [0, 0, 255, 255, 255, 255, .. new byte[18]];
        Assert.Equal(row, plain.Row(0, 12, 24).ToArray());
        Assert.Equal(Enumerable.Reverse(row), mirrored.Row(0, 12, 24).ToArray());
        Assert.False(picture.ToIcon().Mirrors);
    }

    [Fact]
    public void A_drawing_is_rasterised_once_for_each_size_however_often_it_is_shown()
    {
        var drawing = new CountedDrawing();
        var icon = drawing.ToIcon();
        using var ui = UiHarness.Show(Build());

        ui.Run(() => ui.Screen.Content = Build());
        ui.Run(() => ui.Screen.Content.Opacity = 0.5);

        Assert.Equal(3, drawing.Count);

        Column Build() => [new Image(drawing), new Image(drawing), new Icon(icon), new Icon(icon) { Size = 40 }];
    }

    [Theory]
    [InlineData("viewBox='0 0 30 20'", 30, 20)]
    [InlineData("width='30' height='20'", 30, 20)]
    [InlineData("width='100%' height='100%' viewBox='0,0,30,20'", 30, 20)]
    [InlineData("height='40px' viewBox='0 0 30 20'", 60, 40)]
    [InlineData("width='25.4mm' height='48pt' viewBox='0 0 30 20'", 96, 64)]
    [InlineData("width='3000' height='2000' viewBox='0 0 30 20'", 512, 341)]
    [InlineData("width='1.5' height='1' viewBox='0 0 30 20'", 24, 16)]
    [InlineData("", 30, 20)]
    public void The_size_comes_from_whatever_the_file_states(string attributes, int width, int height)
    {
        var picture = SvgPicture.Parse(Around("<rect width='30' height='20' fill='red'/>", attributes));

        Assert.Equal(new Size(width, height), picture.Size);
        Assert.True(picture.ToBitmap(picture.Size, Color.White).IsOpaque);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_file_with_a_byte_order_mark_and_no_namespace_loads(string encoding)
    {
        using var folder = new TempFolder();
        File.WriteAllText(
            folder["a.svg"],
            $"<svg viewBox='0 0 24 24'>{Square}</svg>\r\n",
            Encoding.GetEncoding(encoding)
        );

        Assert.Equal([0xFFFF0000], PixelsOf(SvgPicture.Load(folder["a.svg"])).Distinct());
    }

    [Fact]
    public void A_file_in_a_Windows_code_page_gives_the_same_picture_as_in_UTF_8()
    {
        var svg = Around("<text y='20' font-size='20'>€</text>");
        var declared = $"<?xml version='1.0' encoding='windows-1252'?>{svg}";

        // That code page has the euro sign at 0x80.
        using var file = new MemoryStream(Encoding.Latin1.GetBytes(declared.Replace('€', '\u0080')));

        Assert.Equal(PixelsOf(SvgPicture.Parse(svg)), PixelsOf(SvgPicture.Load(file)));
    }

    [Theory]
    [InlineData("<rect fill='url(#warm red)'/>", "warm red")]
    [InlineData("<rect style='fill: url( \"#warm red\" ); stroke: red'/>", "warm red")]
    [InlineData("<style>rect { fill: url(#warm%20red) }</style>", "warm%20red")]
    [InlineData("<rect fill='url(#Red_(2))'/>", "Red_(2")]
    [InlineData("<use href='#warm red'/>", "warm red")]
    public void An_id_that_cannot_be_referred_to_is_named_with_the_remedy(string content, string id)
    {
        var error = Assert.Throws<InvalidDataException>(() => SvgPicture.Parse(Around(Square + content)));

        Assert.Contains($"the id \"{id}\"", error.Message);
        Assert.Contains("Rename", error.Message);
    }

    [Fact]
    public void A_colour_matrix_gives_the_colour_that_it_states()
    {
        const string Filter =
            "<filter id='f' color-interpolation-filters='sRGB'>"
            + "<feColorMatrix values='0 0 0 0 1  0 0 0 0 0.2  0 0 0 0 0.6  0 0 0 1 0'/></filter>";

        var picture = SvgPicture.Parse(Around($"{Filter}<g filter='url(#f)'>{Square}</g>"));

        Assert.Equal([0xFFFF3399], PixelsOf(picture).Distinct());
    }

    [Fact]
    public void An_embedded_picture_is_drawn()
    {
        var png = Convert.ToBase64String(TestPictures.Quarters(SKEncodedImageFormat.Png, 24, 24));

        var picture = SvgPicture.Parse(Around($"<image width='24' height='24' href='data:image/png;base64,{png}'/>"));

        Assert.Equal(0xFFFF0000, PixelsOf(picture)[0]);
    }

    [Theory]
    [InlineData("Ag")]
    [InlineData("A\u05D0\u263A\u4E2D")]
    public void Text_is_drawn_in_the_embedded_font_whatever_family_it_names(string text)
    {
        string[] families = ["Inter", "DejaVu Serif", "monospace", "No Such Font", ""];

        var pictures = families.Select(family => PixelsOf(TextIn(family, text))).ToList();

        Assert.All(pictures, pixels => Assert.Equal(pictures[0], pixels));
    }

    [Fact]
    public void A_character_that_the_embedded_font_lacks_is_not_looked_for_in_the_systems_fonts()
    {
        // Most systems have a font with Armenian, and none has a character of the last private plane.
        Assert.Equal(PixelsOf(TextIn("sans-serif", "\U0010FFF0")), PixelsOf(TextIn("sans-serif", "\u0531")));
    }

    [Fact]
    public void The_package_brings_no_second_set_of_native_libraries()
    {
        var assets = File.ReadAllText(Path.Combine(RepositoryRoot, "Tft28.Ui.Svg", "obj", "project.assets.json"));
        var libraries = System.Text.Json.Nodes.JsonNode.Parse(assets)["libraries"].AsObject();

        var natives = libraries.Select(each => each.Key.Split('/')[0]).Where(name => name.Contains("Assets.Linux"));

        Assert.Equal(["HarfBuzzSharp.NativeAssets.Linux", "SkiaSharp.NativeAssets.Linux.NoDependencies"], natives);
    }

    private static SvgPicture TextIn(string family, string text) =>
        SvgPicture.Parse(
            Around($"<text y='20' font-size='20' font-family='{family}'>.{text}</text>", "viewBox='0 0 90 24'")
        );

    private sealed class CountedDrawing() : Drawing(new Size(30, 30))
    {
        public int Count { get; private set; }

        protected override void Draw(SKCanvas canvas, Color foreground)
        {
            Count++;
            canvas.Clear(foreground);
        }
    }
}
