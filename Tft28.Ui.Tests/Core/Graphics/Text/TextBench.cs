using Gallery;

namespace Tft28.Ui.Tests.Core;

/// <summary>A text layout on a screen, which a test measures by hand and reads back.</summary>
internal sealed class TextBench : IDisposable
{
    private readonly UiHarness _ui;

    public TextBench()
    {
        _ui = UiHarness.Show(Owner, new() { Theme = Theme.Dark with { Font = TextExhibits.WorldFont } });
        Layout = new(Owner);
    }

    public Box Owner { get; } = new();

    public TextLayout Layout { get; }

    public Size Size => Layout.Shaped.Size;

    public ShapedGlyph[] Glyphs =>
        [.. Layout.Shaped.Lines.ToArray().SelectMany(line => Layout.Shaped.GlyphsOf(line).ToArray())];

    /// <summary>The lines in reading order, with the ellipsis or the hyphen that was added.</summary>
    public string[] Lines =>
        [
            .. Layout
                .Shaped.Lines.ToArray()
                .Select(line =>
                    TextOf(line)
                    + Layout
                        .Shaped.GlyphsOf(line)
                        .ToArray()
                        .Where(glyph => glyph.Cluster < 0)
                        .Select(Added)
                        .SingleOrDefault()
                ),
        ];

    /// <summary>The characters of the glyphs from left to right, with a bar between lines.</summary>
    public string LeftToRight =>
        string.Join(
            '|',
            Layout
                .Shaped.Lines.ToArray()
                .Select(line =>
                    string.Concat(
                        Layout
                            .Shaped.GlyphsOf(line)
                            .ToArray()
                            .Select(glyph => glyph.Cluster < 0 ? Added(glyph) : $"{TextOf(line)[glyph.Cluster]}")
                    )
                )
        );

    public TextBench Set(
        string text,
        int width = Constraints.Unbounded,
        int height = Constraints.Unbounded,
        TextStyle? style = null
    ) => Place(() => Layout.Measure(text, style ?? new(16), width, height));

    public TextBench Set(TextSpan[] spans, int width = Constraints.Unbounded, int height = Constraints.Unbounded) =>
        Place(() => Layout.Measure(spans, new(16), width, height));

    public void TurnRightToLeft() => _ui.Run(() => Owner.Direction = FlowDirection.RightToLeft);

    public void Dispose() => _ui.Dispose();

    private static string Added(ShapedGlyph glyph) =>
        glyph.End - glyph.Start > glyph.Size * TextShaper.Subpixels * 2 / 3 ? "…" : "-";

    private string TextOf(TextLine line) => Layout.Shaped.Source.Text.Slice(line.Start, line.Length).ToString();

    private TextBench Place(Func<Size> measure)
    {
        Layout.Arrange(new(measure()), Align.Start);
        return this;
    }
}
