namespace Tft28.Ui;

public sealed partial class Painter
{
    /// <summary>Takes over the drawing of texts, in a painter that is not for the glass.</summary>
    internal TextProbe? Survey { get; init; }

    /// <summary>
    /// Draws a text that has been measured and arranged. A span with a colour of its own keeps that, unless the text's
    /// widget is disabled.
    /// </summary>
    public void DrawText(TextLayout text, Brush brush)
    {
        if (Survey is { } survey)
        {
            survey.Draw(this, _widget!, text, brush);
            return;
        }

        foreach (ref readonly var glyph in text.Glyphs)
        {
            var ink = glyph.Foreground is { } own && text.ShowsSpanColors ? own : brush;
            if (glyph.Mask is { } mask)
            {
                FillThrough(mask, glyph.Area.Origin, glyph.Area, ink);
            }
            else
            {
                FillRect(glyph.Area, ink);
            }
        }
    }
}
