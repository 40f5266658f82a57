using System.Globalization;

namespace Tft28.Ui.Tests.Programs;

/// <summary>
/// Works an application at random. The harness fails at any exception; this adds that no press sticks, and that the
/// glass stays right.
/// </summary>
internal sealed class Monkey(UiHarness ui, int seed)
{
    private const int ActionsPerCheck = 20;

    private static readonly Key[] Keys =
    [
        Key.Enter,
        Key.Enter,
        Key.Enter,
        Key.Back,
        Key.Up,
        Key.Down,
        Key.Left,
        Key.Right,
        Key.Tab,
        Key.Backspace,
    ];

    private readonly Random _random = new(seed);
    private readonly HashSet<Key> _held = [];

    /// <summary>A short run, unless <c>TFT28_MONKEY_ACTIONS</c> asks for another.</summary>
    public static int Actions =>
        int.TryParse(
            Environment.GetEnvironmentVariable("TFT28_MONKEY_ACTIONS"),
            CultureInfo.InvariantCulture,
            out var actions
        )
            ? actions
            : 1500;

    /// <returns>How many different screens it saw, by the kinds of widget on them.</returns>
    public int Run(Action afterCheck = null)
    {
        HashSet<string> seen = [];
        for (var action = 1; action <= Actions; action++)
        {
            Act();
            ui.Advance(Ms(_random.Next(20) == 0 ? 800 : _random.Next(10, 120)));
            seen.Add(string.Join(' ', ui.FindAll<Widget>().Select(widget => widget.GetType().Name).Distinct()));
            if (action % ActionsPerCheck == 0)
            {
                LetGoAndCheck();
                ui.Run(() => afterCheck?.Invoke());
            }
        }

        return seen.Count;
    }

    private Point Anywhere() => new(_random.Next(ui.Screen.Size.Width), _random.Next(ui.Screen.Size.Height));

    private void Act()
    {
        var key = Keys[_random.Next(Keys.Length)];
        Action act = _random.Next(100) switch
        {
            < 35 => Tap,
            < 50 => () => ui.Press(Anywhere()),
            < 53 => () => ui.Press(Anywhere(), finger: 1),
            < 61 => () => ui.Module.Lift(_random.Next(2)),
            < 73 => () => Send(new(InputKind.Turn, Steps: _random.Next(-2, 5))),
            < 85 => () => Stroke(key, null),
            < 89 => () => Hold(key),
            < 96 => () => Stroke(Key.Character, $"{"0123456789.a"[_random.Next(12)]}"),
            96 => () => Send(new(InputKind.Scan, Text: _random.Next(2) == 0 ? KioskRig.Code : "{0}\u202E")),
            97 => () => ui.Screen.Rotation = (Rotation)(90 * _random.Next(4)),
            98 => () => ui.Screen.Theme = Looks.Themes[_random.Next(Looks.Themes.Length)],
            _ => () => ui.Advance(Ms(3000)),
        };
        act();
    }

    private void Hold(Key key)
    {
        var isNew = _held.Add(key);
        Send(new(isNew ? InputKind.KeyDown : InputKind.KeyRepeat, key));
    }

    private void Tap()
    {
        ui.Module.Lift(1);
        ui.Release();
        ui.Press(Anywhere());
        ui.Release();
    }

    private void Send(InputEvent input) => ui.Screen.Keys.Receive(input);

    private void Stroke(Key key, string text)
    {
        Send(new(InputKind.KeyDown, key, text));
        Send(new(InputKind.KeyUp, key, text));
    }

    private void LetGoAndCheck()
    {
        foreach (var key in _held.ToList())
        {
            Send(new(InputKind.KeyUp, key));
        }

        _held.Clear();
        ui.Module.Lift(1);
        ui.Release();
        ui.Screen.Wake();
        ui.Settle();

        Assert.Empty(
            ui.Screen.Descendants()
                .OfType<Control>()
                .Where(control => control.IsPressed)
                .Select(control => control.Path)
        );
        ui.VerifyGlass();
    }
}
