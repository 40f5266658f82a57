using System.ComponentModel;

namespace Tft28.Ui.Hal;

/// <summary>What a user did to a screen, as the simulator saves it and the test harness replays it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InputRecording
{
    internal const string Signature = "tft28-recording";
    internal const int LatestVersion = 2;

    internal InputRecording(Size size, Rotation rotation, IReadOnlyList<RecordedStep> steps, TimeSpan duration)
    {
        Size = size;
        Rotation = rotation;
        Steps = steps;
        Duration = duration;
    }

    /// <summary>The most bytes in a file.</summary>
    public static int MaxBytes => 4 * 1024 * 1024;

    /// <summary>The longest that a recording lasts.</summary>
    public static TimeSpan MaxDuration => TimeSpan.FromHours(1);

    /// <summary>The version of the file's format. In version 1, both halves of most double taps acted.</summary>
    public int Version { get; internal init; } = LatestVersion;

    /// <summary>The size of the turned picture at the start.</summary>
    public Size Size { get; }

    /// <summary>The picture's rotation at the start.</summary>
    public Rotation Rotation { get; }

    /// <summary>What was done, in the order of time.</summary>
    public IReadOnlyList<RecordedStep> Steps { get; }

    /// <summary>When the recording ends.</summary>
    public TimeSpan Duration { get; }

    /// <summary>Reads a file of this version or an earlier one.</summary>
    /// <exception cref="SetupException">The file is missing, unreadable or wrong.</exception>
    public static InputRecording Load(string path) =>
        Read(
            TextFile.ReadNamed("recording", path, MaxBytes)
                ?? throw new SetupException(
                    $"{TextFile.Name(path)} is over 4 MB, the limit for a recording.\nRecord the story in parts."
                ),
            path
        );

    internal static InputRecording Read(ReadOnlySpan<byte> bytes, string source) =>
        new RecordingParser(TextFile.Name(source)).Parse(TextFile.Decode(bytes, source));
}
