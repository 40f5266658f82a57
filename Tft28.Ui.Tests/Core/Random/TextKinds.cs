using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class TextKinds
{
    public static RandomKind[] RandomKinds =>
    [
        Of(dice => new Label(dice.Text()), (label, dice) =>
        [
            () => label.Text = dice.Text(), () => label.Number = dice.Next(-999, 9999) / 10.0, () => label.Number += 0.1,
            () => label.Format = dice.Pick(["F1", "F2", "0.0 V"]), () => label.Role = dice.Any<TextRole>(), () => label.Foreground = dice.Coin() ? null : dice.Brush(),
            () => label.Style = dice.Coin() ? null : new TextStyle(dice.Next(6, 60), dice.Any<FontWeight>()), () => label.TextAlignment = dice.Any<Align>(),
        ]),
    ];
}
