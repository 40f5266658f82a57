using System.ComponentModel;

namespace Tft28.Ui.Hal;

/// <summary>
/// One thing in an <see cref="InputRecording"/>: a touch, an input or a rotation, or else the place of a secret.
/// </summary>
/// <param name="time">When it happened, from the start of the recording.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RecordedStep(TimeSpan time)
{
    /// <summary>When it happened, from the start of the recording.</summary>
    public TimeSpan Time => time;

    /// <summary>What a finger did, and where in the picture.</summary>
    public (int Finger, TouchPhase Phase, Point Position)? Touch { get; init; }

    /// <summary>What was done with a key, the knob or the scanner.</summary>
    public InputEvent? Input { get; init; }

    /// <summary>The rotation that the picture took.</summary>
    public Rotation? Rotation { get; init; }

    /// <summary>
    /// Whether a secret showed here. What was done meanwhile is not in the recording, nor is the time that it took.
    /// </summary>
    public bool IsSecret => Touch is null && Input is null && Rotation is null;

    /// <summary>The line that it was read from, for messages.</summary>
    public int Line { get; internal init; }
}
