using System.ComponentModel;

namespace Tft28.Ui;

/// <summary>A text that a widget draws with <see cref="TextLayoutPainting.DrawText"/>, as an eye meets it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PaintedText
{
    internal PaintedText(
        Widget widget,
        string text,
        TextFaults faults,
        bool mayBeCut,
        string missingCharacters,
        Rect bounds,
        Rect paintBounds,
        (Color Ink, Color Paper)? faintest
    )
    {
        Widget = widget;
        Text = text;
        Faults = faults;
        MayBeCut = mayBeCut;
        MissingCharacters = missingCharacters;
        Bounds = bounds;
        PaintBounds = paintBounds;
        Faintest = faintest;
    }

    /// <summary>The widget that draws it.</summary>
    public Widget Widget { get; }

    /// <summary>All of the text, or the substitute that stands for it. It may be a secret.</summary>
    public string Text { get; }

    /// <summary>What keeps a user from reading all of it.</summary>
    public TextFaults Faults { get; }

    /// <summary>Whether it is meant to be cut where it does not fit.</summary>
    public bool MayBeCut { get; }

    /// <summary>The characters that no font has.</summary>
    public string MissingCharacters { get; }

    /// <summary>Where its glyphs would lie on the screen if nothing clipped them.</summary>
    public Rect Bounds { get; }

    /// <summary>Where on the screen its widget may paint.</summary>
    public Rect PaintBounds { get; }

    /// <summary>
    /// The colours in which the glyph of least contrast, and what is behind that, reach the glass. Null if none is in
    /// sight.
    /// </summary>
    public (Color Ink, Color Paper)? Faintest { get; }
}
