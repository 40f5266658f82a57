namespace Tft28.Ui.Tests.Core;

public sealed class TextTests : IDisposable
{
    private readonly RenderCaches _caches = new();

    public void Dispose() => _caches.Dispose();

    [Fact]
    public void Text_is_kerned_and_marks_join_their_letter()
    {
        Assert.True(Shape("AV")[^1].End < Shape("A")[0].End + Shape("V")[0].End);
        Assert.Equal(Shape("é")[0].Id, Assert.Single(Shape("e\u0301")).Id);
    }

    [Theory]
    [InlineData(12)]
    [InlineData(28)]
    [InlineData(48)]
    public void Equal_digits_are_equally_wide_in_whole_pixels(int size)
    {
        var widths = "0123456789".Select(digit => Shape($"{digit}{digit}.{digit}", new(size, HasEqualDigits: true))[^1].End).Distinct();

        Assert.Equal(0, Assert.Single(widths) % TextShaper.Subpixels);
        Assert.NotEqual(Shape("1", new(size))[0].End, Shape("0", new(size))[0].End);
    }

    [Theory]
    [InlineData(FontWeight.Regular)]
    [InlineData(FontWeight.SemiBold)]
    public void The_embedded_font_has_latin_greek_cyrillic_and_the_instrument_signs(FontWeight weight)
    {
        Assert.DoesNotContain(Shape("Größe łódź Ελλάδα Привет ї µμ ΩΩ ° ± − × … ∞ € ² ≤\u202F", new(16, weight)), glyph => glyph.Id == 0);
        Assert.Equal(0, Shape("温")[0].Id);
    }

    [Fact]
    public void A_line_shrunk_to_nothing_always_fits_and_keeps_marks_with_their_letter()
    {
        const string Text = "x\u0301\u0302 q\u0303😀 wide";
        var (whole, ellipsis, shaped) = (Shape(Text), Shape("…")[0].Id, new ShapedText());
        for (var width = 200; width >= 0; width--)
        {
            shaped.Update(Text, new(16), width, _caches);

            var kept = shaped.GlyphsOf(shaped.Lines[0]).ToArray().Count(glyph => glyph.Id != ellipsis);
            Assert.InRange(shaped.Width, 0, width);
            Assert.True(kept == 0 || kept == whole.Count || whole[kept].Cluster != whole[kept - 1].Cluster);
        }
    }

    [Theory]
    [InlineData("a\nb", 2)]
    [InlineData("a\r\nb\r\n", 3)]
    [InlineData("", 1)]
    public void Any_kind_of_line_break_starts_a_line(string text, int lines)
    {
        var label = new Label(text) { VerticalAlignment = Align.Start };

        using var ui = UiHarness.Show(label);

        Assert.Equal(19 * lines, label.Bounds.Height);
    }

    [Fact]
    public void A_megabyte_of_text_is_cut_at_the_limit()
    {
        var shaped = new ShapedText();

        shaped.Update(new string('m', 1 << 20), new(16), Constraints.Unbounded, _caches);

        Assert.InRange(shaped.Lines[0].Count, TextLayout.MaxLength, TextLayout.MaxLength + 2);
        Assert.Equal(Shape("…")[0].Id, shaped.GlyphsOf(shaped.Lines[0])[^1].Id);
    }

    [Fact]
    public void The_glyph_cache_stays_bounded()
    {
        var glyph = Shape("W")[0].Id;

        var largest = Enumerable.Range(4, 317).Max(size => _caches.Glyph(new(size), glyph, 0).Bounds.Area > 0 ? _caches.Bytes : long.MaxValue);

        Assert.InRange(largest, 1 << 19, (1 << 20) + (320 * 320));
    }

    private List<ShapedGlyph> Shape(string text, TextStyle? style = null)
    {
        List<ShapedGlyph> glyphs = [];
        _caches.Shaper.Shape(text, style ?? new(16), glyphs);
        return glyphs;
    }
}
