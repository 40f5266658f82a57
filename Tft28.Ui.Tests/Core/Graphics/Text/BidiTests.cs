namespace Tft28.Ui.Tests.Core;

public sealed class BidiTests : IDisposable
{
    private readonly TextBench _bench = new() { Layout = { Wraps = true } };

    public void Dispose() => _bench.Dispose();

    // An editor would reorder Hebrew in these rows, so capitals stand for its letters.
    [Theory]
    [InlineData("ABCD 123", false, "123 DCBA")]
    [InlineData("abc ABC def", true, "abc CBA def")]
    [InlineData("ABC abc def DE.", false, ".ED abc def CBA")]
    [InlineData("AB 12.5%, 7", false, "7 ,12.5% BA")]
    [InlineData("AB c(d) E", false, "E c(d) BA")]
    [InlineData("ab C(D) e", false, "ab )D(C e")]
    [InlineData("AB \u2066-5 v\u2069", false, "\u2069-5 v\u2066 BA")]
    [InlineData("AB!\nab!", false, "!BA|ab!")]
    [InlineData("-12.5 v", true, "-12.5 v")]
    [InlineData("-12.5 %", true, "-12.5 %")]
    [InlineData("3 / 10", true, "3 / 10")]
    [InlineData("?!", true, "!?")]
    [InlineData("?!", false, "?!")]
    public void A_paragraph_runs_as_its_first_letter_does_and_numbers_stay_in_order(
        string text,
        bool inRightToLeftWidget,
        string leftToRight
    )
    {
        if (inRightToLeftWidget)
        {
            _bench.TurnRightToLeft();
        }

        Assert.Equal(Hebrew(leftToRight), _bench.Set(Hebrew(text)).LeftToRight);
    }

    [Fact]
    public void Lines_are_broken_in_reading_order_and_the_ellipsis_ends_the_reading()
    {
        Assert.Equal(Hebrew("12 CBA|ab FED"), _bench.Set(Hebrew("ABC 12 DEF ab"), 60).LeftToRight);

        _bench.Layout.MaxLines = 1;

        Assert.Matches(Hebrew("^….* CBA$"), _bench.Set(Hebrew("ABC DEFGHIJKLM"), 70).LeftToRight);
    }

    [Fact]
    public void Brackets_are_mirrored_in_right_to_left_text()
    {
        var open = _bench.Set("(").Glyphs[0].Id;
        var close = _bench.Set(")").Glyphs[0].Id;

        var glyphs = _bench.Set(Hebrew("(A)")).Glyphs;

        Assert.Equal(
            [(2, open), (0, close)],
            new[] { glyphs[0], glyphs[2] }.Select(glyph => (glyph.Cluster, glyph.Id))
        );
    }

    [Fact]
    public void Arabic_letters_join_even_across_spans()
    {
        const string Ain = "\u0639";
        var alone = Assert.Single(_bench.Set(Ain).Glyphs).Id;

        var joined = _bench.Set(Ain + Ain + Ain).Glyphs.Select(glyph => glyph.Id).ToArray();

        Assert.Equal(4, joined.Append(alone).Distinct().Count());
        Assert.Equal(joined, _bench.Set([Ain, new(Ain) { Foreground = Red }, Ain]).Glyphs.Select(glyph => glyph.Id));
    }

    [Theory]
    [InlineData("abc", 0, 1, 2, 3)]
    [InlineData("ABC", 3, 2, 1, 0)]
    [InlineData("AB 12", 3, 4, 5, 2, 1, 0)]
    [InlineData("a AB", 0, 1, 4, 3, 2)]
    [InlineData("e\u0301😀x", 0, 2, 4, 5)]
    [InlineData("\u0644\u0627", 2, 1, 0)]
    [InlineData("", 0)]
    public void Carets_stand_in_the_order_of_the_glyphs_and_a_touch_finds_each(string text, params int[] leftToRight)
    {
        var layout = _bench.Set(Hebrew(text)).Layout;

        var carets = leftToRight.Select(layout.CaretAt).ToArray();

        Assert.Equal(carets.OrderBy(caret => caret.X).Distinct(), carets);
        Assert.Equal(new(0, 0, 0, 19), carets[0]);
        Assert.Equal(_bench.Size.Width, carets[^1].X);
        Assert.Equal(leftToRight, Enumerable.Range(-20, 200).Select(x => layout.IndexAt(new(x, 5))).Distinct());
    }

    [Fact]
    public void A_caret_follows_lines_alignment_and_trailing_spaces_and_any_index_or_point_gives_the_nearest()
    {
        var layout = _bench.Set("e\u0301b\n\ncd ").Layout;

        layout.Arrange(new(10, 20, 100, 57), Align.End);

        Assert.Equal(
            [new(110, 20, 0, 19), new(110, 39, 0, 19), new Rect(110, 58, 0, 19)],
            new[] { 3, 4, 8 }.Select(layout.CaretAt)
        );
        Assert.True(layout.CaretAt(7).X < 108);
        Assert.Equal(
            [layout.CaretAt(0), layout.CaretAt(0), layout.CaretAt(8)],
            new[] { int.MinValue, 1, int.MaxValue }.Select(layout.CaretAt)
        );
        Assert.Equal(
            [0, 4, 8],
            new Point[] { new(int.MinValue, int.MinValue), new(0, 45), new(int.MaxValue, int.MaxValue) }.Select(
                layout.IndexAt
            )
        );
    }

    private static string Hebrew(string text) =>
        string.Concat(
            text.Select(character =>
                char.IsAsciiLetterUpper(character) ? (char)('\u05D0' + character - 'A') : character
            )
        );
}
