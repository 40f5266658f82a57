namespace Tft28.Ui.Testing;

/// <summary>
/// What an audit looks for. A control is a widget with a tap, long-press or drag gesture or a touch handler, or a
/// focusable widget with a control's role.
/// </summary>
public enum AuditRule
{
    /// <summary>
    /// A control takes touches on less than 40 pixels each way. Its box counts, however little it paints. A switch
    /// whose row takes the tap is excepted, and so is a keyboard with 7 or more keys in a row.
    /// </summary>
    SmallTarget,

    /// <summary>
    /// A text ends in an ellipsis, shows as <c>###</c> or is clipped by over a pixel. A text with <c>MayBeCut</c> is
    /// excepted, and so is what a user typed into a field.
    /// </summary>
    CutText,

    /// <summary>No font has one of a text's characters.</summary>
    MissingGlyphs,

    /// <summary>
    /// A letter of an enabled widget has a contrast under 4.5:1 with the pixels behind it, after any fading.
    /// </summary>
    LowContrast,

    /// <summary>
    /// Two controls share a pixel, or something else takes the touch at a control's centre. An overlay may cover a
    /// page, and a button may float over content that scrolls.
    /// </summary>
    Overlap,

    /// <summary>Some of a control is off the screen or clipped, and no scrolling brings it into sight.</summary>
    OffScreen,

    /// <summary>A widget sticks out of its parent, other than by a negative margin.</summary>
    Overflow,

    /// <summary>
    /// A finger can operate a control, and the knob cannot. Disabled controls, a stepper's buttons and a toast are
    /// excepted.
    /// </summary>
    Unreachable,

    /// <summary>
    /// A screen with a localizer is not in the <see cref="HarnessOptions.SourceLanguage"/>, and a text has no
    /// translation. Data, numbers and units need none.
    /// </summary>
    Untranslated,
}
