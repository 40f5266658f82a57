namespace Tft28.Ui.Tests.Core;

public sealed class TextTests : IDisposable
{
    private readonly TextBench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void Text_is_kerned_and_marks_join_their_letter()
    {
        Assert.True(Shape("AV")[^1].End < Shape("A")[0].End + Shape("V")[0].End);
        Assert.Equal(Shape("é")[0].Id, Assert.Single(Shape("e\u0301")).Id);
    }

    [Theory]
    [InlineData(FontWeight.Regular, false)]
    [InlineData(FontWeight.Regular, true)]
    [InlineData(FontWeight.SemiBold, false)]
    [InlineData(FontWeight.SemiBold, true)]
    public void Text_set_from_remembered_pairs_is_as_harfbuzz_sets_it_whole(FontWeight weight, bool equalDigits)
    {
        // The same file, loaded as a user's font, is always shaped whole.
        var copy = Font.Load(Path.Combine(RepositoryRoot, $"Tft28.Ui/Graphics/Text/Fonts/Inter-{weight}.otf"));
        var style = new TextStyle(64, weight, equalDigits) { Font = Font.Default };
        var random = new Random(1);
        char[] alphabet = [.. Enumerable.Range(' ', 95).Select(code => (char)code), .. "°µ±…"];
        var everyPair = alphabet.Select(first => string.Concat(alphabet.Select(second => $"{first}{second}")));

        foreach (
            var text in everyPair.Concat(
                Enumerable.Range(0, 2000).Select(_ => new string(random.GetItems(alphabet, random.Next(1, 9))))
            )
        )
        {
            Assert.True(Glyphs(text, style).SequenceEqual(Glyphs(text, style with { Font = copy })), text);
        }

        ShapedGlyph[] Glyphs(string text, TextStyle type)
        {
            _bench.Layout.Measure(text, type, Constraints.Unbounded);
            return [.. _bench.Glyphs.Select(glyph => glyph with { Face = null })];
        }
    }

    [Theory]
    [InlineData(12)]
    [InlineData(28)]
    [InlineData(48)]
    public void Equal_digits_are_equally_wide_in_whole_pixels(int size)
    {
        var widths = "0123456789"
            .Select(digit => Shape($"{digit}{digit}.{digit}", new(size, HasEqualDigits: true))[^1].End)
            .Distinct();

        Assert.Equal(0, Assert.Single(widths) % TextShaper.Subpixels);
        Assert.NotEqual(Shape("1", new(size))[0].End, Shape("0", new(size))[0].End);
    }

    [Theory]
    [InlineData(FontWeight.Regular)]
    [InlineData(FontWeight.SemiBold)]
    public void The_embedded_font_has_latin_greek_cyrillic_and_the_instrument_signs(FontWeight weight)
    {
        var style = new TextStyle(16, weight) { Font = Font.Default };

        Assert.Equal(
            TextFaults.None,
            _bench
                .Set("Größe łódź\tΕλλάδα Привет ї µμ ΩΩ ° ± − × … ∞ € ² ≤\u202F\u200E\u2066", style: style)
                .Layout.Faults
        );
        Assert.Equal(TextFaults.MissingGlyphs, _bench.Set("温", style: style).Layout.Faults);
    }

    [Theory]
    [InlineData("a\nb", 2)]
    [InlineData("a\r\nb\r\n", 3)]
    [InlineData("a\u2028b\u0085c", 3)]
    [InlineData("", 1)]
    public void Any_kind_of_line_break_starts_a_line(string text, int lines) =>
        Assert.Equal(19 * lines, _bench.Set(text).Size.Height);

    [Theory]
    [InlineData("m", false)]
    [InlineData("m", true)]
    [InlineData("\n", true)]
    [InlineData("a שלום (温) ", true)]
    [InlineData("😀", true)]
    public void A_megabyte_of_text_is_cut_at_the_limit_between_two_characters(string piece, bool wraps)
    {
        _bench.Layout.Wraps = wraps;

        _bench.Set(
            string.Concat(Enumerable.Repeat(piece, (1 << 20) / piece.Length)),
            wraps ? 200 : Constraints.Unbounded
        );

        var last = _bench.Layout.Shaped.Lines[^1];
        Assert.InRange(last.Start + last.Length, TextSource.MaxLength - 20, TextSource.MaxLength);
        Assert.Matches(@"(^|\P{Cs}|😀)…$", _bench.Lines[^1]);
    }

    [Theory]
    [InlineData("\u0301")]
    [InlineData("\u2067(\u202A")]
    [InlineData("\u200D")]
    [InlineData(" ")]
    public void A_megabyte_of_marks_or_controls_is_cut_and_keeps_to_its_width(string piece)
    {
        _bench.Layout.Wraps = true;
        _bench.Layout.MinFontSize = 12;

        _bench.Set(string.Concat(Enumerable.Repeat(piece, (1 << 20) / piece.Length)), 100);

        Assert.True(_bench.Layout.Faults.HasFlag(TextFaults.Cut));
        Assert.InRange(_bench.Size.Width, 1, 100);
    }

    [Fact]
    public void A_long_text_in_huge_type_holds_a_bounded_amount_of_masks()
    {
        _bench.Set(string.Concat(Enumerable.Range(0, 4000).Select(i => (char)('A' + (i % 26)))), style: new(320));

        Assert.Equal(163 + 1, _bench.Layout.Glyphs.Length);
    }

    [Fact]
    public void The_glyph_cache_stays_bounded()
    {
        using var caches = new RenderCaches();
        var glyph = Shape("W")[0];

        var largest = Enumerable
            .Range(4, 317)
            .Max(size => caches.Glyph(glyph.Face, size, glyph.Id, 0).Bounds.Area > 0 ? caches.Bytes : long.MaxValue);

        Assert.InRange(largest, 1 << 19, (1 << 20) + (320 * 320));
    }

    [Fact]
    public void Changing_wrapped_mixed_and_styled_texts_allocates_nothing()
    {
        string[] texts =
        [
            "Row 17",
            "The fan has stopped, and the unit is too hot",
            "מתח (12 V) درجة الحرارة 温度过高，请检查风扇。",
        ];
        TextSpan[] spans =
        [
            new("12.5") { Size = 30, IsUnderlined = true },
            new(" volts and more") { Foreground = Brush.Muted },
        ];
        var layout = _bench.Layout;
        layout.Wraps = true;
        layout.MaxLines = 2;
        layout.MinFontSize = 12;
        Play();
        Play();
        var before = GC.GetAllocatedBytesForCurrentThread();

        Play();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Play()
        {
            foreach (var text in texts)
            {
                layout.Arrange(new(layout.Measure(text, new(16), 90)), Align.Start);
                layout.IndexAt(layout.CaretAt(3).Center);
                layout.Arrange(new(layout.Measure(spans, new(16), 90)), Align.Start);
            }
        }
    }

    [Fact]
    public void Spans_of_any_size_stand_on_one_baseline_and_the_largest_sets_the_lines_height()
    {
        var large = _bench.Set("H", style: new(40)).Size.Height;

        _bench.Set(["H", new("H") { Size = 40 }, new("H") { Size = 8, Weight = FontWeight.SemiBold }, default, "\nH"]);

        var boxes = _bench.Layout.Glyphs.ToArray()[..3].Select(glyph => glyph.Area).ToArray();
        Assert.All(boxes, box => Assert.Equal(_bench.Layout.BaselineIn(_bench.Size.Height), box.Bottom));
        Assert.True(boxes[2].Height < boxes[0].Height && boxes[0].Height < boxes[1].Height);
        Assert.Equal(large + 19, _bench.Size.Height);
        Assert.NotSame(_bench.Glyphs[0].Face, _bench.Glyphs[2].Face);
    }

    [Fact]
    public void A_line_that_a_large_span_makes_too_high_is_left_out()
    {
        Assert.Equal(["a…"], _bench.Set(["a\n", new("b") { Size = 40 }], height: 50).Lines);
        Assert.Equal(["a", "b"], _bench.Set(["a\n", new("b") { Size = 40 }], height: 70).Lines);
    }

    [Fact]
    public void The_faults_of_a_widgets_texts_add_up_until_it_is_arranged_again()
    {
        var second = new TextLayout(_bench.Owner);
        _bench.Set("too long", 30);
        second.Arrange(new(second.Measure("😀", new(16), 100)), Align.Start);
        Assert.Equal(TextFaults.Cut | TextFaults.MissingGlyphs, _bench.Owner.TextFaults);

        _bench.Set("ok", 30);

        Assert.Equal(TextFaults.None, _bench.Owner.TextFaults);
    }

    [Fact]
    public void Limits_that_make_no_sense_are_refused_with_the_remedy()
    {
        Assert.Contains(
            "1 or more",
            Assert.Throws<ArgumentOutOfRangeException>(() => new Label { MaxLines = 0 }).Message
        );
        Assert.Contains(
            "4 to 320",
            Assert.Throws<ArgumentOutOfRangeException>(() => new Label { MinFontSize = -1 }).Message
        );
        Assert.Contains(
            "4 to 320",
            Assert.Throws<ArgumentOutOfRangeException>(() => new TextSpan("a") { Size = 9999 }).Message
        );
        Assert.Contains(
            "4 to 320",
            Assert.Throws<ArgumentOutOfRangeException>(() => _bench.Set("a", style: default(TextStyle))).Message
        );
        Assert.Equal(new(0, 19), _bench.Set("a", int.MinValue, int.MinValue).Size);
    }

    private ShapedGlyph[] Shape(string text, TextStyle? style = null) => _bench.Set(text, style: style).Glyphs;
}
