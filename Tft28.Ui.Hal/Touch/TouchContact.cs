namespace Tft28.Ui.Hal;

/// <summary>
/// A stage of one finger's touch. Every <see cref="Down"/> ends in one <see cref="Up"/> or one <see cref="Cancel"/>.
/// </summary>
public enum TouchPhase
{
    /// <summary>The finger has landed.</summary>
    Down,

    /// <summary>The finger has moved.</summary>
    Move,

    /// <summary>The finger has lifted.</summary>
    Up,

    /// <summary>The touch is void, and must not act.</summary>
    Cancel,
}

/// <summary>What one finger did, after filtering, calibration and rotation.</summary>
/// <param name="Finger">0 or 1.</param>
/// <param name="Phase">What it did.</param>
/// <param name="Position">Where, in pixels of the turned picture; always on the screen.</param>
/// <param name="Raw">The sensor's reading behind the position.</param>
/// <param name="Time">When, on the reader's <see cref="Clock"/>.</param>
public readonly record struct TouchContact(int Finger, TouchPhase Phase, Point Position, Point Raw, TimeSpan Time);
