using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class EntryKinds
{
    public static RandomKind[] RandomKinds =>
        [
            Of(
                dice => new SetPoint(dice.Text()),
                (input, dice) =>
                    [
                        () => input.Value = dice.Pick([0, -12.5m, 0.001m, 42, decimal.MaxValue]),
                        () => input.Caption = dice.Text(),
                        () => input.Unit = dice.Pick(["V", "mA", "°C", "mm", dice.Text()]),
                        () => input.ConvertsUnit = dice.Pick<bool?>([null, true, false]),
                        () => input.Screen?.Units = MeterKinds.Units(dice),
                        () => input.Minimum = dice.Pick([0, -50m, 200]),
                        () => input.Maximum = dice.Pick([0, 30m, 1e12m]),
                        () => input.Step = dice.Pick([1, 0.25m, 1e-9m, 500]),
                        () => input.Decimals = dice.Next(4),
                        () => input.Command = Command<decimal>(dice),
                        () => input.Apply(dice.Next(30)),
                    ]
            ),
            Of(
                dice => new Switch(dice.Text()) { Command = Command<bool>(dice) },
                (input, dice) => [() => input.Value = dice.Coin()]
            ),
            Of(
                dice => new ToggleButton(dice.Text()) { Command = Command<bool>(dice) },
                (input, dice) => [() => input.Value = dice.Coin()]
            ),
            Of(
                dice => new PinPad(new() { Tries = 1 }, (_, _) => Task.FromResult(false))
                {
                    ShuffleSeed = dice.Next(100),
                },
                (pad, dice) =>
                    [
                        () => pad.IsShuffled = dice.Coin(),
                        () => pad.ShowsPress = dice.Coin(),
                        () => pad.MaxLength = dice.Next(1, 17),
                    ]
            ),
        ];

    private static Func<T, CancellationToken, Task> Command<T>(Dice dice) =>
        dice.Pick<Func<T, CancellationToken, Task>>([
            null,
            (_, _) => new TaskCompletionSource().Task,
            (_, _) => throw new CommandRefusedException("No"),
        ]);
}
