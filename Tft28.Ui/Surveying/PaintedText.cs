namespace Tft28.Ui;

/// <summary>A text that a widget draws with <see cref="Painter.DrawText"/>, as an eye meets it.</summary>
/// <param name="Widget">The widget that draws it.</param>
/// <param name="Text">All of the text, or the substitute that stands for it. It may be a secret.</param>
/// <param name="Faults">What keeps a user from reading all of it.</param>
/// <param name="MayBeCut">Whether it is meant to be cut where it does not fit.</param>
/// <param name="MissingCharacters">The characters that no font has.</param>
/// <param name="Bounds">Where its glyphs would lie on the screen if nothing clipped them.</param>
/// <param name="PaintBounds">Where on the screen its widget may paint.</param>
/// <param name="Faintest">The colours in which the glyph of least contrast, and what is behind that, reach the glass. Null if none is in sight.</param>
public sealed record PaintedText(
    Widget Widget, string Text, TextFaults Faults, bool MayBeCut, string MissingCharacters, Rect Bounds, Rect PaintBounds, (Color Ink, Color Paper)? Faintest);
