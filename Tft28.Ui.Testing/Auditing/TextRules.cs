namespace Tft28.Ui.Testing;

/// <summary>Checks that every text can be read.</summary>
internal static class TextRules
{
    private const double MinContrast = 4.5;

    /// <summary>The outermost pixels of a glyph are its faint edge.</summary>
    private const int MaxHarmlessClipping = 1;

    private const int MaxQuoteLength = 60;
    private const int MaxListedCharacters = 8;

    /// <summary>What the widgets show in place of a number, part of which would read as another.</summary>
    private const string TooWide = "###";

    private const string CutRemedy =
        "Give it more room, shorten it, or set MinFontSize. If it is meant to be cut, set MayBeCut.";

    public static IEnumerable<AuditFinding> Check(
        IEnumerable<Widget> present,
        IReadOnlyList<PaintedText> texts,
        ScreenStepper stepper
    )
    {
        var painted = texts
            .Where(text => text.Widget.IsPresent())
            .SelectMany(text =>
                new[]
                {
                    CutText(text),
                    MissingGlyphs(text),
                    LowContrast(text),
                    Untranslated(text, stepper.UntranslatedKeyOf(text)),
                }
            );
        var unpainted = present.Select(widget => NoRoom(widget, texts));
        return painted.Concat(unpainted).OfType<AuditFinding>();
    }

    /// <summary>A widget with no size paints nothing, so its text is not among the painted ones.</summary>
    private static AuditFinding? NoRoom(Widget widget, IReadOnlyList<PaintedText> texts)
    {
        var isCutAway = widget.Bounds.IsEmpty && widget.TextFaults.HasFlag(TextFaults.Cut);
        if (!isCutAway || texts.Any(text => text.Widget == widget))
        {
            return null;
        }

        return new(
            AuditRule.CutText,
            widget,
            $"has no room for its text in {widget.Bounds.Size} px",
            "Give it room, or hide it."
        );
    }

    private static AuditFinding? CutText(PaintedText text)
    {
        if (text.MayBeCut)
        {
            return null;
        }

        var widget = text.Widget;
        if (text.Text == TooWide)
        {
            return new(
                AuditRule.CutText,
                widget,
                $"shows {TooWide} for a number that does not fit in {widget.Bounds.Size} px",
                "Give it more room, smaller type or fewer digits."
            );
        }

        if (text.Faults.HasFlag(TextFaults.Cut))
        {
            return new(AuditRule.CutText, widget, $"cannot fit {Quote(text)} in {widget.Bounds.Size} px", CutRemedy);
        }

        var (pixels, edge) = Clipping(text);
        if (pixels <= MaxHarmlessClipping)
        {
            return null;
        }

        return new(
            AuditRule.CutText,
            widget,
            $"loses {pixels} px of {Quote(text)} at the edge of {edge}",
            "Give it more room, or put it in a ScrollView."
        );
    }

    private static (int Pixels, string Edge) Clipping(PaintedText text)
    {
        var overhang = WidgetVisibility.Overhang(text.Bounds, text.PaintBounds);
        if (overhang > MaxHarmlessClipping)
        {
            return (overhang, "its PaintBounds");
        }

        var (pixels, clip) = text.Widget.PermanentClipping(text.Bounds);
        return (pixels, clip is null ? "the screen" : Redaction.NameOf(clip));
    }

    private static AuditFinding? MissingGlyphs(PaintedText text)
    {
        if (!text.Faults.HasFlag(TextFaults.MissingGlyphs))
        {
            return null;
        }

        var missing = text.Widget.IsInSecret() ? "" : text.MissingCharacters;
        var codePoints = missing
            .EnumerateRunes()
            .Take(MaxListedCharacters)
            .Select(character => $"U+{character.Value:X4}");
        var characters = string.Join(", ", codePoints.DefaultIfEmpty("a character"));
        return new(
            AuditRule.MissingGlyphs,
            text.Widget,
            $"has no glyph for {characters} in {Quote(text)}",
            "Add a font with these characters to Theme.Font."
        );
    }

    private static AuditFinding? LowContrast(PaintedText text)
    {
        if (!text.Widget.IsEffectivelyEnabled || text.Faintest is not var (foreground, background))
        {
            return null;
        }

        var contrast = Theme.Contrast(foreground, background);
        if (contrast >= MinContrast)
        {
            return null;
        }

        // Rounded down, so that a contrast just under the limit does not read as the limit.
        var shown = Math.Floor(contrast * 100) / 100;
        var figures = FormattableString.Invariant($"a contrast of {shown:0.00}:1 where text needs {MinContrast}:1");
        return new(
            AuditRule.LowContrast,
            text.Widget,
            $"shows {Quote(text)} in {foreground} on {background}, {figures}",
            "Change either colour; Theme.TextOn picks one that reads."
        );
    }

    private static AuditFinding? Untranslated(PaintedText text, string? key)
    {
        if (key is null || !TranslationRule.HasWords(key))
        {
            return null;
        }

        var screen = text.Widget.Screen!;
        var quoted = text.Widget.IsInSecret() ? "its secret text" : $"\"{key.ReplaceLineEndings(" ")}\"";
        return new(
            AuditRule.Untranslated,
            text.Widget,
            $"has no translation of {quoted} for {(screen.Language ?? screen.Culture).Name}",
            "Add it to the localizer. If it is data, mark the widget with Verbatim()."
        );
    }

    private static string Quote(PaintedText text)
    {
        if (text.Widget.IsInSecret())
        {
            return "its secret text";
        }

        var shortened = text.Text.Length > MaxQuoteLength ? text.Text[..MaxQuoteLength] + "…" : text.Text;
        return $"\"{shortened.ReplaceLineEndings(" ")}\"";
    }
}
