using System.Globalization;

namespace Tft28.Ui.Testing;

/// <summary>Whether every text can be read.</summary>
internal static class TextRules
{
    private const double MinContrast = 4.5;

    /// <summary>The outermost pixels of a glyph are its faint edge.</summary>
    private const int HarmlessLoss = 1;
    private const int MaxQuoteLength = 60;
    private const int MaxCharacters = 8;

    /// <summary>What the widgets show in place of a number, part of which would read as another.</summary>
    private const string TooWide = "###";
    private const string CutRemedy =
        "Give it more room, shorten it, or set MinFontSize. If it is meant to be cut, set MayBeCut.";

    public static IEnumerable<AuditFinding> Check(IEnumerable<Widget> present, IReadOnlyList<PaintedText> texts) =>
        [
            .. texts
                .Where(text => text.Widget.IsPresent())
                .SelectMany(text => new[] { Cut(text), Missing(text), Faint(text) })
                .OfType<AuditFinding>(),
            .. present
                .Where(widget =>
                    widget.Bounds.IsEmpty
                    && widget.TextFaults.HasFlag(TextFaults.Cut)
                    && !texts.Any(text => text.Widget == widget)
                )
                .Select(widget => new AuditFinding(
                    AuditRule.CutText,
                    widget,
                    $"has no room for its text in {widget.Bounds.Size} px",
                    "Give it room, or hide it."
                )),
        ];

    private static AuditFinding? Cut(PaintedText text)
    {
        var widget = text.Widget;
        var ownLoss = WidgetVisibility.Overhang(text.Bounds, text.PaintBounds);
        var (loss, clip) = ownLoss > HarmlessLoss ? (ownLoss, widget) : widget.ClippedBy(text.Bounds);
        return text switch
        {
            { MayBeCut: true } => null,
            { Text: TooWide } => new(
                AuditRule.CutText,
                widget,
                $"shows {TooWide} for a number that does not fit in {widget.Bounds.Size} px",
                "Give it more room, smaller type or fewer digits."
            ),
            _ when text.Faults.HasFlag(TextFaults.Cut) => new(
                AuditRule.CutText,
                widget,
                $"cannot fit {Quote(text)} in {widget.Bounds.Size} px",
                CutRemedy
            ),
            _ when loss > HarmlessLoss => new(
                AuditRule.CutText,
                widget,
                $"loses {loss} px of {Quote(text)} at the edge of {(clip is null ? "the screen" : clip == widget ? "its PaintBounds" : Redaction.NameOf(clip))}",
                "Give it more room, or put it in a ScrollView."
            ),
            _ => null,
        };
    }

    private static AuditFinding? Missing(PaintedText text)
    {
        if (!text.Faults.HasFlag(TextFaults.MissingGlyphs))
        {
            return null;
        }

        var characters = text.Widget.IsInSecret()
            ? "a character"
            : string.Join(
                ", ",
                text.MissingCharacters.EnumerateRunes()
                    .Take(MaxCharacters)
                    .Select(character => $"U+{character.Value:X4}")
                    .DefaultIfEmpty("a character")
            );
        return new(
            AuditRule.MissingGlyphs,
            text.Widget,
            $"has no glyph for {characters} in {Quote(text)}",
            "Add a font with these characters to Theme.Font."
        );
    }

    private static AuditFinding? Faint(PaintedText text) =>
        text is { Widget.IsEffectivelyEnabled: true, Faintest: var (ink, paper) }
        && Theme.Contrast(ink, paper) is < MinContrast and var contrast
            ? new(
                AuditRule.LowContrast,
                text.Widget,
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"shows {Quote(text)} in {ink} on {paper}, a contrast of {Math.Floor(contrast * 100) / 100:0.00}:1 where text needs {MinContrast}:1"
                ),
                "Change either colour; Theme.TextOn picks one that reads."
            )
            : null;

    private static string Quote(PaintedText text) =>
        text.Widget.IsInSecret()
            ? "its secret text"
            : $"\"{(text.Text.Length > MaxQuoteLength ? text.Text[..MaxQuoteLength] + "…" : text.Text).ReplaceLineEndings(" ")}\"";
}
