using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class ChoosingKinds
{
    public static RandomKind[] RandomKinds =>
    [
        Of(dice => new Button(dice.Text()), (button, dice) =>
        [
            () => button.Text = dice.Text(), () => button.Kind = dice.Any<ButtonKind>(), () => button.Style = dice.Coin() ? null : new TextStyle(dice.Next(6, 60)),
        ]),
        Of<RangeWidget>(null, (range, dice) =>
        [
            () => range.Value = dice.Next(-10, 110), () => range.Value += dice.Share(), () => range.Value = dice.Next(8), () => range.Minimum = dice.Next(-20, 20),
            () => range.Maximum = dice.Next(80, 120), () => range.Fill = dice.Brush(), () => range.Track = dice.Brush(),
        ]),
        Of(_ => new ProgressBar(), (bar, dice) => [() => bar.Thickness = dice.Next(30)]),
        Of(_ => new Slider()),
    ];
}
