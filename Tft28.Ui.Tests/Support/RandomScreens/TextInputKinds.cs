using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class TextInputKinds
{
    public static RandomKind[] RandomKinds =>
        [
            Of(
                dice => new TextField(dice.Text(), lines: dice.Pick([1, 1, 2, 4])),
                (input, dice) =>
                    [
                        () => input.Value = dice.Text(),
                        () => input.Caption = dice.Text(),
                        () => input.Placeholder = dice.Text(),
                        () => input.IsPassword = dice.Coin(),
                        () => input.Layout = Layout(dice),
                        () => input.MaxLength = dice.Next(1, 50),
                        input.Revert,
                        () => Refuse(input, dice.Text()),
                        () =>
                            input.Keyboard = dice.Pick([
                                null,
                                .. input.OwningPage?.Descendants().OfType<Keyboard>() ?? [],
                            ]),
                        input.InputFocus.Take,
                        () => input.Typing.Apply(new(Key.Character, dice.Text())),
                        () => input.Typing.Apply(new(Key.Character, "\n")),
                        () => input.CanReveal = dice.Coin(),
                    ]
            ),
            Of(_ => new Keyboard(), (keyboard, dice) => [() => keyboard.Layout = Layout(dice)]),
            Of(
                _ => new NumberPad(),
                (pad, dice) =>
                    [
                        () => pad.Value = dice.Pick([0, -12.5m, 0.001m, decimal.MaxValue]),
                        () => pad.MaxDigits = dice.Next(1, 29),
                        () => pad.MaxDecimals = dice.Next(3),
                        () => pad.AllowsNegative = dice.Coin(),
                    ]
            ),
        ];

    private static KeyboardLayout Layout(Dice dice) =>
        dice.Pick([null, KeyboardLayout.Cyrillic, KeyboardLayout.Alphabetic, KeyboardLayout.Number]);

    private static void Refuse(TextField input, string message)
    {
        input.Validate = _ => message;
        input.Commit();
    }
}
