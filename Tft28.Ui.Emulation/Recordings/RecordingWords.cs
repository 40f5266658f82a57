namespace Tft28.Ui.Hal;

/// <summary>
/// The words of a recording for what fingers and keys do. They are stored in files, and so never change.
/// </summary>
internal static class RecordingWords
{
    private static readonly (string Word, TouchPhase Phase)[] Phases =
    [
        ("down", TouchPhase.Down),
        ("move", TouchPhase.Move),
        ("up", TouchPhase.Up),
        ("cancel", TouchPhase.Cancel),
    ];

    private static readonly (string Word, InputKind Kind)[] Kinds =
    [
        ("key-down", InputKind.KeyDown),
        ("key-repeat", InputKind.KeyRepeat),
        ("key-up", InputKind.KeyUp),
        ("key-cancel", InputKind.KeyCancel),
        ("turn", InputKind.Turn),
        ("scan", InputKind.Scan),
    ];

    public static string Of(TouchPhase phase) => Array.Find(Phases, entry => entry.Phase == phase).Word;

    public static string Of(InputKind kind) => Array.Find(Kinds, entry => entry.Kind == kind).Word;

    public static TouchPhase? PhaseOf(string word) =>
        Array.Find(Phases, entry => entry.Word == word) is (not null, var phase) ? phase : null;

    public static InputKind? KindOf(string word) =>
        Array.Find(Kinds, entry => entry.Word == word) is (not null, var kind) ? kind : null;
}
