using System.Net;
using System.Net.Sockets;
using SkiaSharp;
using Tft28.Ui.Svg;
using static Tft28.Ui.Tests.Svg.SvgFiles;
using static Tft28.Ui.Tests.Svg.SvgPixels;

namespace Tft28.Ui.Tests.Svg;

/// <summary>Each file here would turn green, or call the test's own listener, if it loaded what it names.</summary>
public sealed class SvgSafetyTests : IDisposable
{
    private const string Green = "<rect id='a' width='24' height='24' fill='#0f0' style='fill:#0f0'/>";

    private readonly TempFolder _folder = new();
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    public SvgSafetyTests()
    {
        _listener.Start();
        File.WriteAllText(_folder["other.svg"], Around(Green));
        File.WriteAllText(_folder["other.xml"], Green);
        File.WriteAllText(_folder["other.css"], "rect { fill: #0f0 }");
        File.WriteAllText(_folder["other.dtd"], "<!ATTLIST rect style CDATA 'fill:#0f0'>");
    }

    public static TheoryData<string, string> Bombs =>
        new()
        {
            { "use", "10000 plain shapes" },
            { "pattern", "10000 plain shapes" },
            { "pattern by class", "10000 plain shapes" },
            { "pattern by inheritance", "10000 plain shapes" },
            { "mask", "10000 plain shapes" },
            { "marker", "10000 plain shapes" },
            { "circle", "in a circle" },
            { "entity", "entities of over 100000 characters" },
            { "default attribute", "over 2 MB" },
            { "nesting", "nested over 32 deep" },
            { "elements", "over 5000 elements" },
            { "selector", "million steps" },
            { "variable", "the style" },
            { "brackets", "the style" },
            { "filter function", "the style" },
            { "filter chain", "the style" },
            { "inherited mask", "the style" },
            { "blur", "wider than the picture" },
            { "region", "cover it over 1000 times" },
            { "enlarged blur", "cover it over 1000 times" },
            { "coats", "cover it over 1000 times" },
            { "noise", "the filter \"feTurbulence\"" },
            { "dashes", "over 20000 dashes" },
            { "dashed text", "text with a dashed outline" },
            { "joined clip", "several shapes with over 1000 points" },
            { "clipped clip", "several shapes with over 1000 points" },
            { "size", "a side of over 1000000 pixels" },
            { "embedded", "over 4 megapixels" },
            { "file", "over 2 MB" },
        };

    private string[] Places => [$"http://{_listener.LocalEndpoint}/", new Uri(_folder["x"]).AbsoluteUri[..^1], ""];

    public void Dispose()
    {
        _listener.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData("<use href='@@other.svg#a'/>")]
    [InlineData("<use xlink:href='@@other.svg#a'/>")]
    [InlineData("<image width='24' height='24' href='@@other.svg'/>")]
    [InlineData("<filter id='f'><feImage href='@@other.svg'/></filter><rect width='9' height='9' filter='url(#f)'/>")]
    [InlineData("<linearGradient id='g' xlink:href='@@other.svg#a'/>")]
    [InlineData("<rect width='9' height='9' fill='url(@@other.svg#a)'/>")]
    [InlineData("<rect width='9' height='9' style='mask: URL( \"@@other.svg#a\" )'/>")]
    [InlineData("<style>rect { clip-path: url(@@other.svg#a) }</style>")]
    [InlineData("<style>@import '@@other.css';</style>")]
    [InlineData("<style>@IMPORT url(@@other.css);</style>")]
    public void A_reference_to_another_file_or_address_is_refused_by_name(string content)
    {
        Assert.All(Places, place =>
        {
            var error = Assert.Throws<InvalidDataException>(() => Load(Around(Square + content), place));
            Assert.Matches(@"logo\.svg: The SVG refers to "".*may not load other files", error.Message);
        });

        Assert.False(_listener.Pending());
    }

    [Theory]
    [InlineData("<!DOCTYPE svg SYSTEM '@@other.dtd'>", "")]
    [InlineData("<!DOCTYPE svg [<!ENTITY % more SYSTEM '@@other.dtd'>%more;]>", "")]
    [InlineData("<!DOCTYPE svg [<!ENTITY more SYSTEM '@@other.xml'>]>", "&more;")]
    [InlineData("<?xml-stylesheet type='text/css' href='@@other.css'?>", "")]
    [InlineData("", "<link xmlns='http://www.w3.org/1999/xhtml' rel='stylesheet' href='@@other.css'/>")]
    [InlineData("", "<include xmlns='http://www.w3.org/2001/XInclude' href='@@other.xml'/>")]
    [InlineData("", "<style>@font-face { font-family: a; src: url(@@a.ttf) }</style><text font-family='a'> </text>")]
    [InlineData("", "<style>@\\69mport '@@other.css';</style>")]
    [InlineData("", "<font-face><font-face-src><font-face-uri href='@@other.svg#a'/></font-face-src></font-face>")]
    [InlineData("", "<script href='@@other.js'/><script>document.querySelector('rect').remove()</script>")]
    [InlineData("", "<a href='@@other.svg' onclick='alert(1)'/><set href='#a' attributeName='fill' to='#0f0'/>")]
    [InlineData("", "<foreignObject><img src='@@other.svg'/></foreignObject>")]
    [InlineData("", "<use xml:base='@@other.svg' href='#a'/>")]
    public void Scripts_links_fonts_and_other_dtds_are_left_out(string prolog, string content)
    {
        Assert.All(Places, place =>
        {
            var picture = Load(prolog + Around(Square + content), place);
            Assert.Equal([0xFFFF0000], PixelsOf(picture).Distinct());
        });

        Assert.False(_listener.Pending());
    }

    [Theory]
    [InlineData("<rect width='9' height='9' style='fill: \\75rl(@@other.svg#a)'/>")]
    [InlineData("<rect width='9' height='9' fill='\\75rl(@@other.svg#a)'/>")]
    [InlineData("<image href='data:image/svg+xml,&lt;svg&gt;&lt;image href=\"@@other.svg\"/&gt;&lt;/svg&gt;'/>")]
    public void What_could_hide_a_reference_is_refused(string content)
    {
        var error = Assert.Throws<InvalidDataException>(() => Load(Around(Square + content), Places[0]));

        Assert.Contains("is not supported", error.Message);
        Assert.False(_listener.Pending());
    }

    [Theory]
    [MemberData(nameof(Bombs))]
    public void A_file_that_asks_for_endless_work_is_refused_with_the_limit(string kind, string reason)
    {
        var error = Assert.Throws<InvalidDataException>(() => SvgPicture.Parse(Bomb(kind)));

        Assert.Contains(reason, error.Message);
        Assert.Contains("export it as PNG", error.Message);
    }

    [Theory]
    [InlineData("", "is damaged")]
    [InlineData("<svg viewBox='0 0 24 24'><rect", "is damaged")]
    [InlineData("M4 4h16v16H4z", "is not an SVG")]
    [InlineData("<html><body>Not found</body></html>", "Give the whole uncompressed file")]
    [InlineData("<svg viewBox='0 0 24 24'/>", "draws nothing")]
    [InlineData("<svg/>", "draws nothing")]
    [InlineData("<svg viewBox='0 0 24 24'><rect x='50' width='9' height='9'/></svg>", "draws nothing")]
    public void What_is_no_picture_gives_the_reason(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<InvalidDataException>(() => SvgPicture.Parse(text)).Message);

    [Fact]
    public void A_clip_of_one_long_outline_or_of_a_few_short_ones_is_drawn()
    {
        var oneShape = Clipped($"<clipPath id='c'><path d='M0 0h24{Times(2000, "v.012")}H0z'/></clipPath>");
        var twoShapes = Clipped($"<clipPath id='c'>{Square}<circle r='5'/></clipPath>");

        Assert.Contains(0xFFFF0000, PixelsOf(SvgPicture.Parse(oneShape)));
        Assert.Contains(0xFFFF0000, PixelsOf(SvgPicture.Parse(twoShapes)));
    }

    [Fact]
    public void A_garbled_file_gives_a_reason_or_a_picture_and_never_a_crash() =>
        Fuzz.Run(600, Fuzz.Utf8(MaterialSymbol, Lucide, Tabler, Inkscape, Illustrator, Figma), file =>
            Fuzz.Accepts(
                () => SvgPicture.Load(new MemoryStream(file)),
                picture => Assert.Equal(new Size(20, 20), picture.ToBitmap(new Size(20, 20), Color.White).Size),
                (InvalidDataException error) => Assert.Matches("^The (SVG|data is not an SVG)", error.Message)
            )
        );

    private static string Bomb(string kind) =>
        kind switch
        {
            "use" => Levels((id, next) => $"<g id='{id}'>{Times(10, $"<use href='#{next}'/>")}</g>"),
            "pattern" => Levels(
                (id, next) => $"<pattern id='{id}'>{Times(10, $"<rect fill='url(#{next})'/>")}</pattern>"
            ),
            "pattern by class" => Levels(
                (id, next) =>
                    $"<style>.{id}{{fill:url(#{next})}}</style>"
                    + $"<pattern id='{id}'>{Times(10, $"<rect class='{id}'/>")}</pattern>"
            ),
            "pattern by inheritance" => Levels(
                (id, next) => $"<g fill='url(#{next})'><pattern id='{id}'>{Times(10, "<rect/>")}</pattern></g>"
            ),
            "mask" => Levels((id, next) => $"<mask id='{id}'>{Times(10, $"<rect mask='url(#{next})'/>")}</mask>"),
            "marker" => Levels(
                (id, next) => $"<marker id='{id}'><path d='M0 0{Times(10, "h1")}' marker-mid='url(#{next})'/></marker>"
            ),
            "circle" => Around("<g id='a'><use href='#a'/></g>"),
            "entity" => "<!DOCTYPE svg [<!ENTITY e9 'ha'>"
                + string.Concat(Enumerable.Range(0, 9).Select(i => $"<!ENTITY e{i} '{Times(10, $"&e{i + 1};")}'>"))
                + $"]>{Around("<text>&e0;</text>")}",
            "default attribute" => $"<!DOCTYPE svg [<!ATTLIST g id CDATA '{Times(9000, "a")}'>]>"
                + Around(Times(4000, "<g/>")),
            "nesting" => Around(Times(100_000, "<g>") + Times(100_000, "</g>")),
            "elements" => Around(Times(6000, Square)),
            "selector" => Around($"<style>{Times(15, "g ")}{{fill:red}}</style>{Times(30, "<g>")}{Times(30, "</g>")}"),
            "variable" => Around("<g style='--a: 1; --b: var(--a) var(--a)'/>"),
            "brackets" => Around($"<g style='fill: {Times(50_000, "a(")}{Times(50_000, ")")}'/>"),
            "filter function" => Around("<g style='filter: blur(1e6px)'/>"),
            "filter chain" => Around($"<g filter='{Times(1000, "url(#f) ")}'/>"),
            "inherited mask" => Around("<g mask='inherit'/>"),
            "blur" => Filtered("", "<feGaussianBlur stdDeviation='1 1e6'/>"),
            "region" => Filtered("width='1000000%'", "<feOffset/>"),
            "enlarged blur" => Around(
                "<filter id='f'><feGaussianBlur stdDeviation='9'/></filter>"
                    + $"<g transform='scale(999)'><g filter='url(#f)'>{Square}</g></g>"
            ),
            "coats" => Around(Times(1001, Square)),
            "noise" => Filtered("", "<feTurbulence numOctaves='255'/>"),
            "dashes" => Around("<path d='M0 9H24' stroke='red' stroke-dasharray='0.0001'/>"),
            "dashed text" => Around($"<text y='20' stroke='red' stroke-dasharray='0.001'>{Times(900, "@")}</text>"),
            "joined clip" => Clipped($"<clipPath id='c'>{Scribble(1)}{Scribble(2)}</clipPath>"),
            "clipped clip" => Clipped(
                $"<clipPath id='d'>{Scribble(1)}</clipPath>"
                    + $"<clipPath id='c' clip-path='url(#d)'>{Scribble(2)}</clipPath>"
            ),
            "size" => Around(Square, "width='1e9' height='1e9'"),
            "embedded" => Around(Times(5, $"<image href='data:image/png;base64,{Megapixel()}'/>")),
            _ => Around(Square + new string(' ', 3 << 20)),
        };

    private static string Levels(Func<string, string, string> level)
    {
        var levels = Enumerable.Range(0, 9).Select(i => level($"n{i}", $"n{i + 1}"));
        return Around($"<defs>{string.Concat(levels)}</defs><rect width='9' height='9' fill='url(#n0)'/>");
    }

    private static string Filtered(string attributes, string primitive) =>
        Around($"<filter id='f' {attributes}>{primitive}</filter><g filter='url(#f)'>{Square}</g>");

    private static string Clipped(string clips) => Around($"{clips}<g clip-path='url(#c)'>{Square}</g>");

    private static string Scribble(int seed)
    {
        var random = new Random(seed);
        var numbers = Enumerable.Range(0, 4000).Select(_ => random.Next(1000));
        return $"<path d='M{string.Join(' ', numbers)}z'/>";
    }

    private static string Megapixel() =>
        Convert.ToBase64String(TestPictures.Quarters(SKEncodedImageFormat.Png, 1000, 1000));

    private static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));

    private SvgPicture Load(string text, string place)
    {
        File.WriteAllText(_folder["logo.svg"], text.Replace("@@", place));
        return SvgPicture.Load(_folder["logo.svg"]);
    }
}
