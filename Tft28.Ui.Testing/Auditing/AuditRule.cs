namespace Tft28.Ui.Testing;

/// <summary>What an audit looks for.</summary>
public enum AuditRule
{
    /// <summary>
    /// A control takes touches on less than 40 pixels each way. The keys of a full keyboard are excepted.
    /// </summary>
    SmallTarget,

    /// <summary>A text ends in an ellipsis, has given way to a substitute or is clipped, and is not meant to.</summary>
    CutText,

    /// <summary>No font has one of a text's characters.</summary>
    MissingGlyphs,

    /// <summary>A letter of an enabled widget has a contrast under 4.5:1 with what is behind it.</summary>
    LowContrast,

    /// <summary>Two controls share pixels, or something else takes a control's touches.</summary>
    Overlap,

    /// <summary>Some of a control is off the screen or clipped, and no scrolling brings it into sight.</summary>
    OffScreen,

    /// <summary>A widget sticks out of its parent.</summary>
    Overflow,

    /// <summary>A finger can operate a control, and the knob cannot.</summary>
    Unreachable,

    /// <summary>
    /// A screen with a localizer is not in the <see cref="HarnessOptions.SourceLanguage"/>, and a text has no
    /// translation. Data, numbers and units need none.
    /// </summary>
    Untranslated,
}
