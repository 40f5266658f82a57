using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class MeterKinds
{
    public static RandomKind[] RandomKinds =>
        [
            Of<MeterBase>(null, (meter, dice) => [
                    .. Enumerable.Repeat<Action>(() => meter.Value = Sample(dice), 8),
                    () => meter.Caption = dice.Text(),
                    () => meter.Unit = dice.Pick(["", "V", "°C", "m³/h", "m", "g"]),
                    () => meter.ConvertsUnit = dice.Pick<bool?>([null, true, false]),
                    () => meter.Screen?.Units = Units(dice),
                    () =>
                    {
                        meter.Prefix = dice.Pick([SiPrefix.Auto, SiPrefix.None, SiPrefix.Milli]);
                        meter.Digits = dice.Next(1, 7);
                        meter.Decimals = dice.Coin() ? null : dice.Next(4);
                    },
                    () =>
                    {
                        meter.Minimum = dice.Pick([0, 0, -50, 20.5]);
                        meter.Maximum = dice.Pick([100, 100, 1, 25_000]);
                    },
                    () =>
                        meter.Zones = [
                            .. Enumerable
                                .Range(0, dice.Next(3))
                                .Select(_ => new MeterZone(dice.Next(50), dice.Next(50, 120), dice.Any<MeterLevel>())),
                        ],
                    () =>
                    {
                        meter.StaleAfter = dice.Coin() ? null : Ms(200);
                        meter.UpdateInterval = Ms(dice.Pick([0, 0, 50]));
                    },
                    () => meter.Foreground = dice.Brush(),
                ]),
            Of(
                dice => new Readout { Value = Sample(dice), UpdateInterval = default },
                (readout, dice) =>
                    [() => readout.Role = dice.Any<TextRole>(), () => readout.TextAlignment = dice.Any<Align>()]
            ),
            Of(
                dice => new Gauge { Value = Sample(dice) },
                (gauge, dice) =>
                    [
                        () => gauge.Indicator = dice.Any<GaugeIndicator>(),
                        () => gauge.Track = dice.Coin() ? null : dice.Brush(),
                        () => gauge.SetPoint = Sample(dice),
                        () => gauge.Value = dice.Share() * 100,
                    ]
            ),
            Of(
                dice => new BarMeter
                {
                    Value = Sample(dice),
                    IsUpright = dice.Coin(),
                    PeakHold = Ms(100),
                },
                (bar, dice) =>
                    [
                        () => bar.IsUpright = dice.Coin(),
                        () => bar.ShowsScale = dice.Coin(),
                        () => bar.PeakHold = dice.Coin() ? null : Ms(80),
                        bar.ResetPeak,
                        () => bar.Value = dice.Share() * 100,
                    ]
            ),
            Of<Ring>(null, (ring, dice) => [() => ring.SetPoint = Sample(dice), () => ring.Value = dice.Share() * 100]),
            Of(
                dice => new Rings([
                    .. Enumerable.Range(0, dice.Next(1, 5)).Select(_ => new Ring { Value = Sample(dice) }),
                ])
                {
                    Content = new Readout
                    {
                        Value = Sample(dice),
                        Unit = "°C",
                        Role = TextRole.Huge,
                    },
                },
                (rings, dice) =>
                    [
                        () => rings.Sweep = dice.Pick([180, 270, 300.5, 360]),
                        () => rings.Thickness = dice.Coin() ? null : dice.Next(1, 30),
                        () => rings.Footer = dice.Coin() ? null : new Label(dice.Text()),
                    ]
            ),
            Of(
                dice => new Tank(dice.Text()) { Value = Sample(dice) },
                (tank, dice) =>
                    [
                        () => tank.IsUpright = dice.Coin(),
                        () => tank.Icon = dice.Icon(),
                        () => tank.Value = dice.Share() * 100,
                    ]
            ),
            Of(
                dice => new Lamp(dice.Text()),
                (lamp, dice) =>
                    [
                        () => lamp.Value = dice.Pick<bool?>([true, true, false, null]),
                        () => lamp.Blinks = dice.Coin(),
                        () => lamp.Text = dice.Text(),
                        () =>
                        {
                            lamp.Fill = dice.Brush();
                            lamp.Icon = dice.Icon();
                        },
                        () => lamp.StaleAfter = dice.Coin() ? null : Ms(200),
                    ]
            ),
        ];

    public static UnitChoices Units(Dice dice) =>
        dice.Pick([UnitChoices.Default, UnitChoices.Metric, UnitChoices.UnitedStates, UnitChoices.UnitedStates]);

    private static double? Sample(Dice dice) =>
        dice.Next(4) > 0 ? dice.Share() * 100 : dice.Pick<double?>([null, double.NaN, -7.5, 0, 0.004, 130, 1e40]);
}
