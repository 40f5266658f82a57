using System.Globalization;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Simulator;

/// <summary>
/// Takes <c>touch FINGER X Y</c>, <c>lift FINGER</c>, <c>key down|repeat|up KEY</c>, <c>key down|repeat|up Character
/// TEXT</c>, <c>turn STEPS</c>, <c>scan CODE</c> and <c>cancel</c>. A browser that leaves cancels.
/// </summary>
internal sealed class InputTool(ScreenRemote remote, IFingers fingers) : ITool
{
    private const int MaxSteps = 100;

    /// <summary>In UTF-16 units: enough for a letter with its accents.</summary>
    private const int MaxCharacterLength = 8;

    public async ValueTask<bool> TryHandleAsync(string type, string argument, CancellationToken cancellationToken)
    {
        switch (type, argument.Split(' ', 3))
        {
            case ("touch", [var f, var x, var y])
                when (Number(f), Number(x), Number(y)) is (int finger and (0 or 1), int column, int row):
                await fingers.TouchAsync(finger, new Point(column, row), cancellationToken);
                return true;
            case ("lift", [var f]) when Number(f) is int finger and (0 or 1):
                await fingers.LiftAsync(finger, cancellationToken);
                return true;
            case ("cancel", [""]):
                await CancelAsync();
                return true;
            case (_, var words) when EventOf(type, words, argument) is { } input:
                remote.Send(input);
                return true;
            default:
                return false;
        }
    }

    /// <summary>Voids the presses, while the page goes on thinking that they are down.</summary>
    public void Abandon() => remote.CancelPresses();

    public void Dispose() => _ = CancelAsync();

    private static InputEvent? EventOf(string type, string[] words, string argument) =>
        (type, words) switch
        {
            ("turn", [var n]) when Number(n) is int steps and >= -MaxSteps and <= MaxSteps => new(
                InputKind.Turn,
                Steps: steps
            ),
            ("scan", _) when IsText(argument) => new(InputKind.Scan, Text: argument),
            ("key", [var how, nameof(Key.Character), { Length: <= MaxCharacterLength } text])
                when KindOf(how) is { } kind && IsText(text) => new(kind, Key.Character, text),
            ("key", [var how, var name])
                when KindOf(how) is { } kind
                    && Enum.GetNames<Key>().Contains(name)
                    && Enum.Parse<Key>(name) is var key and not (Key.None or Key.Character) => new(kind, key),
            _ => null,
        };

    private static InputKind? KindOf(string word) =>
        word switch
        {
            "down" => InputKind.KeyDown,
            "repeat" => InputKind.KeyRepeat,
            "up" => InputKind.KeyUp,
            _ => null,
        };

    private static bool IsText(string text) => text.Length > 0 && !text.Any(char.IsControl);

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number : null;

    private Task CancelAsync()
    {
        remote.CancelPresses();
        return fingers.CancelAsync();
    }
}
