using System.Globalization;

namespace Tft28.Ui.Tests.Core;

public sealed class WrappingTests : IDisposable
{
    private readonly TextBench _bench = new() { Layout = { Wraps = true } };

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("one |two  |three")]
    [InlineData("well-|known |and/|or")]
    [InlineData("-12.5 |(3,000.00) |$(12) |50% |1/2")]
    [InlineData("12\u00A0V |a\u2060b |a\u200B|b")]
    [InlineData("Quoi ? |( a ) |“b” |c…")]
    [InlineData("温|度，|请|「检|查」。|a")]
    [InlineData("🇩🇪|🇫🇷|👍🏽|👩\u200D🔧|e\u0301e")]
    public void A_line_may_end_only_where_unicode_allows(string marked)
    {
        var text = marked.Replace("|", "");
        var mayBreak = new bool[text.Length];

        LineBreaker.Find(text, mayBreak);

        Assert.Equal(
            marked,
            string.Concat(text.Select((character, i) => mayBreak[i] ? $"|{character}" : $"{character}"))
        );
    }

    [Theory]
    [InlineData("The fan has stopped", 100, "The fan has|stopped")]
    [InlineData("The fan      has", 60, "The fan|has")]
    [InlineData("a mmmmmmmmm b", 60, "a|mmmm|mmmm|m b")]
    [InlineData("Span\u00ADnungs\u00ADregler", 100, "Span\u00ADnungs\u00AD-|regler")]
    [InlineData("温度过高，请检查风扇。", 64, "温度过|高，请检|查风扇。")]
    public void Text_wraps_between_words_or_ideographs_and_an_overlong_word_breaks(string text, int width, string lines)
    {
        Assert.Equal(lines.Split('|'), _bench.Set(text, width).Lines);
        Assert.Equal(TextFaults.None, _bench.Layout.Faults);
    }

    [Theory]
    [InlineData("one\ntwo\nthree\nfour\nfive", 2, 999, "one|two…")]
    [InlineData("one\ntwo\nthree\nfour\nfive", null, 56, "one|two…")]
    [InlineData("one\ntwo\nthree\nfour\nfive", null, 57, "one|two|three…")]
    [InlineData("one\ntwo", null, 0, "one…")]
    [InlineData("mmm mmm mmm mmm mmm", 2, 999, "mmm|mmm…")]
    [InlineData("one\ntwo\n", 2, 999, "one|two")]
    public void The_last_line_that_the_limit_or_the_height_allows_ends_in_an_ellipsis_if_there_is_more(
        string text,
        int? maxLines,
        int height,
        string lines
    )
    {
        _bench.Layout.MaxLines = maxLines;

        Assert.Equal(lines.Split('|'), _bench.Set(text, 62, height).Lines);
        Assert.Equal(lines.EndsWith('…'), _bench.Layout.Faults == TextFaults.Cut);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_text_shrunk_to_nothing_always_fits_and_never_splits_a_character(int? maxLines)
    {
        const string Text = "x\u0301\u0302 q\u0303😀👩\u200D🔧🇩🇪👍🏽 wide שָׁלוֹם \u0301";
        int[] boundaries = [.. StringInfo.ParseCombiningCharacters(Text), Text.Length];
        _bench.Layout.MaxLines = maxLines;
        for (var width = 200; width >= 0; width--)
        {
            var lines = _bench.Set(Text, width).Layout.Shaped.Lines.ToArray();

            Assert.InRange(_bench.Size.Width, 0, width);
            Assert.InRange(lines.Length, 1, maxLines ?? boundaries.Length);
            Assert.All(lines, line => Assert.Empty(new[] { line.Start, line.Start + line.Length }.Except(boundaries)));
            Assert.True(
                _bench.Layout.Shaped.IsCut || string.Concat(_bench.Lines).Replace(" ", "") == Text.Replace(" ", "")
            );
        }
    }

    [Fact]
    public void A_text_keeps_its_lines_when_it_is_given_just_the_size_that_it_asked_for()
    {
        const string Text = "AVA To. Way, over r T P. A well-known VAT try, Y A fan";
        for (var width = 45; width < 300; width++)
        {
            var lines = _bench.Set(Text, width).Lines;
            var size = _bench.Size;

            Assert.Equal(lines, _bench.Set(Text, size.Width, size.Height).Lines);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(null)]
    public void A_word_shrinks_to_the_largest_size_that_fits_before_it_is_cut_or_broken(int? maxLines)
    {
        const string Word = "Überspannung";
        var widths = Enumerable
            .Range(10, 7)
            .ToDictionary(size => size, size => _bench.Set(Word, style: new(size)).Size.Width);
        _bench.Layout.MaxLines = maxLines;
        _bench.Layout.MinFontSize = 10;

        Assert.All(widths, entry =>
            Assert.Equal((entry.Key, Word), (_bench.Set(Word, entry.Value).Glyphs[0].Size, Assert.Single(_bench.Lines)))
        );
        Assert.Equal(10, _bench.Set(Word, widths[10] - 1).Glyphs[0].Size);
        Assert.NotEqual(Word, _bench.Lines[0]);
        Assert.Equal(16, _bench.Set(Word, 500).Glyphs[0].Size);
    }

    [Fact]
    public void Spans_shrink_in_proportion_and_a_low_box_shrinks_a_text_too()
    {
        _bench.Layout.MinFontSize = 4;

        _bench.Set([new("8") { Size = 32 }, "V"], height: 20);

        Assert.Equal([16, 8], _bench.Glyphs.Select(glyph => (int)glyph.Size));
    }

    [Fact]
    public void What_was_measured_before_never_changes_the_result()
    {
        var random = new Random(1);
        for (var i = 0; i < 600; i++)
        {
            var text = TextKinds.Texts[i / 40 % TextKinds.Texts.Length];
            var width = random.Next(300);
            var height = random.Next(120);
            _bench.Layout.Wraps = i / 20 % 2 == 0;
            _bench.Layout.MaxLines = i / 10 % 3 == 0 ? 2 : null;
            _bench.Layout.MinFontSize = i / 10 % 4 == 0 ? 9 : null;
            var fresh = new TextLayout(_bench.Owner)
            {
                Wraps = _bench.Layout.Wraps,
                MaxLines = _bench.Layout.MaxLines,
                MinFontSize = _bench.Layout.MinFontSize,
            };
            fresh.Measure(text, new(16), width, height);

            Assert.Equal(fresh.Shaped.Lines, _bench.Set(text, width, height).Layout.Shaped.Lines);
        }
    }
}
