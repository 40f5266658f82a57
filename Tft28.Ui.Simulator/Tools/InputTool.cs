using Tft28.Ui.Hal;
using static Tft28.Ui.Simulator.MessageArguments;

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
        switch (type)
        {
            case "touch":
                return await TryTouchAsync(argument, cancellationToken);
            case "lift" when ParseFinger(argument) is { } finger:
                await fingers.LiftAsync(finger, cancellationToken);
                return true;
            case "cancel" when argument == "":
                await CancelAsync();
                return true;
            case "turn":
                return TrySend(ParseTurn(argument));
            case "scan":
                return TrySend(ParseScan(argument));
            case "key":
                return TrySend(ParseKey(argument));
            default:
                return false;
        }
    }

    /// <summary>Cancels the presses, while the page goes on thinking that they are down.</summary>
    public void CancelPresses() => remote.CancelPresses();

    public void Dispose()
    {
        // Not awaited: it ends by itself, once the driver has sampled the fingers.
        _ = CancelAsync();
    }

    private static int? ParseFinger(string text)
    {
        var number = ParseInteger(text);
        return number is 0 or 1 ? number : null;
    }

    private static InputEvent? ParseTurn(string argument) =>
        ParseInteger(argument) is int steps and >= -MaxSteps and <= MaxSteps ? new(InputKind.Turn, Steps: steps) : null;

    private static InputEvent? ParseScan(string argument) =>
        IsText(argument) ? new(InputKind.Scan, Text: argument) : null;

    private static InputEvent? ParseKey(string argument)
    {
        var words = argument.Split(' ', 3);
        if (KindOf(words[0]) is not { } kind)
        {
            return null;
        }

        if (words is [_, nameof(Key.Character), var text])
        {
            return text.Length <= MaxCharacterLength && IsText(text) ? new(kind, Key.Character, text) : null;
        }

        // Enum.Parse alone would also take numbers and lists.
        if (words is not [_, var name] || !Enum.GetNames<Key>().Contains(name))
        {
            return null;
        }

        var key = Enum.Parse<Key>(name);
        return key is Key.None or Key.Character ? null : new(kind, key);
    }

    private static InputKind? KindOf(string word) =>
        word switch
        {
            "down" => InputKind.KeyDown,
            "repeat" => InputKind.KeyRepeat,
            "up" => InputKind.KeyUp,
            _ => null,
        };

    private static bool IsText(string text) => text.Length > 0 && !text.Any(char.IsControl);

    private async Task<bool> TryTouchAsync(string argument, CancellationToken cancellationToken)
    {
        var numbers = Array.ConvertAll(argument.Split(' ', 3), ParseInteger);
        if (numbers is not [int finger and (0 or 1), int x, int y])
        {
            return false;
        }

        await fingers.TouchAsync(finger, new Point(x, y), cancellationToken);
        return true;
    }

    private bool TrySend(InputEvent? input)
    {
        if (input is null)
        {
            return false;
        }

        remote.Send(input.Value);
        return true;
    }

    private Task CancelAsync()
    {
        remote.CancelPresses();
        return fingers.CancelAsync();
    }
}
