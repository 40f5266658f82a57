using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class ControlKinds
{
    public static RandomKind[] RandomKinds =>
        [
            Of<ButtonBase>(null, (button, dice) =>
                [
                    () => button.Text = dice.Text(),
                    () => button.Kind = dice.Any<ButtonKind>(),
                    () => button.Style = dice.Coin() ? null : new TextStyle(dice.Next(6, 60)),
                    () => button.Icon = dice.Coin() ? null : dice.Icon(),
                    () => button.IsIconOnly = dice.Coin(),
                ]
            ),
            Of(dice => new Button(dice.Text())),
            Of(dice => new Button(dice.Text(), () => new TaskCompletionSource().Task)),
            Of(dice => new RepeatButton(dice.Text())),
            Of(dice => new MomentaryButton(dice.Text())),
            Of(dice => new HoldButton(dice.Text()), (button, dice) => [() => button.HoldTime = Ms(dice.Next(20, 400))]),
            Of(dice => new ToggleButton(dice.Text()), (button, dice) => [() => button.Value = dice.Coin()]),
            Of<Toggle>(null, (toggle, dice) => [() => toggle.Value = !toggle.Value, () => toggle.Text = dice.Text()]),
            Of(dice => new Switch(dice.Text())),
            Of(dice => new CheckBox(dice.Text())),
            Of<Chooser<string>>(null, (chooser, dice) =>
                [
                    () => chooser.Items = Texts(dice),
                    () => chooser.Value = dice.Pick([.. chooser.Items, "none"]),
                    () => chooser.Display = dice.Coin() ? null : text => $"<{text}>",
                ]
            ),
            Of(dice => new RadioGroup<string> { Items = Texts(dice) }),
            Of(dice => new Segments<string> { Items = Texts(dice) }),
            Of(
                dice => new Roller<string> { Items = Texts(dice) },
                (roller, dice) => [() => roller.Wraps = dice.Coin(), () => roller.VisibleRows = dice.Next(1, 6)]
            ),
            Of<RangeInput>(null, (range, dice) =>
                [
                    () => range.Value = dice.Next(-10, 110),
                    () => range.Value += dice.Share(),
                    () => range.Value = dice.Next(8),
                    () => range.Minimum = dice.Next(-20, 20),
                    () => range.Maximum = dice.Next(80, 120),
                    () => range.Step = dice.Pick([0, 0.1, 5]),
                ]
            ),
            Of(
                _ => new Slider(),
                (slider, dice) =>
                    [
                        () => slider.Fill = dice.Brush(),
                        () => slider.Track = dice.Brush(),
                        () => ChangeUnit(slider, dice),
                    ]
            ),
            Of(
                _ => new Knob(),
                (knob, dice) =>
                    [
                        () => knob.Fill = dice.Brush(),
                        () => knob.Track = dice.Brush(),
                        () => knob.Format = dice.Pick([null, "0.00 V"]),
                        () => ChangeUnit(knob, dice),
                    ]
            ),
            Of(
                _ => new Stepper(),
                (stepper, dice) => [() => stepper.Format = dice.Pick([null, "0.00 V"]), () => ChangeUnit(stepper, dice)]
            ),
            Of(
                _ => new ProgressBar(),
                (bar, dice) =>
                    [
                        () => bar.Value = dice.Next(-10, 110),
                        () => bar.Value += dice.Share(),
                        () => bar.Value = dice.Next(8),
                        () => bar.Minimum = dice.Next(-20, 20),
                        () => bar.Maximum = dice.Next(80, 120),
                        () => bar.Fill = dice.Brush(),
                        () => bar.Track = dice.Brush(),
                        () => bar.Thickness = dice.Next(30),
                    ]
            ),
            Of(
                _ => new DatePicker(),
                (picker, dice) =>
                    [
                        () => picker.Value = Date(dice),
                        () => picker.Minimum = Date(dice),
                        () => picker.Maximum = Date(dice),
                    ]
            ),
            Of(
                _ => new TimePicker(),
                (picker, dice) =>
                    [
                        () => picker.Value = new(dice.Next(24), dice.Next(60)),
                        () => picker.ShowsSeconds = dice.Coin(),
                        () => picker.MinuteStep = dice.Pick([1, 5, 30]),
                    ]
            ),
            Of(
                _ => new DurationPicker(),
                (picker, dice) =>
                    [
                        () => picker.Value = TimeSpan.FromSeconds(dice.Next(9000)),
                        () => picker.Maximum = TimeSpan.FromSeconds(dice.Next(9000)),
                        () => picker.ShowsSeconds = dice.Coin(),
                    ]
            ),
        ];

    private static string[] Texts(Dice dice) => [.. Enumerable.Range(0, dice.Next(6)).Select(_ => dice.Text())];

    private static DateOnly Date(Dice dice) => new DateOnly(1999, 1, 1).AddDays(dice.Next(1000));

    private static void ChangeUnit(RangeInput input, Dice dice)
    {
        input.Unit = dice.Pick(["", "°C", "°C", "mm", "V"]);
        input.Screen?.Units = MeterKinds.Units(dice);
    }
}
