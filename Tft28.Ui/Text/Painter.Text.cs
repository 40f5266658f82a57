namespace Tft28.Ui;

public sealed partial class Painter
{
    /// <summary>Draws a text that has been measured and arranged.</summary>
    public void DrawText(TextLayout text, Brush brush)
    {
        foreach (var glyph in text.Glyphs)
        {
            FillThrough(glyph.Mask, glyph.Area.Origin, glyph.Area, brush);
        }
    }
}
