using System.Numerics;
using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class ProcessKinds
{
    public static RandomKind[] RandomKinds =>
        [
            Of(
                dice => new Tile(dice.Text(), dice.Icon(), dice.Coin() ? Forever : () => Task.CompletedTask),
                (tile, dice) =>
                    [
                        () => tile.Text = dice.Text(),
                        () => tile.Detail = dice.Text(),
                        () => tile.Badge = dice.Text(),
                        () => tile.Icon = dice.Coin() ? null : dice.Icon(),
                        () => tile.IsOn = dice.Pick<bool?>([null, false, true]),
                        () => tile.Alert = dice.Coin() ? null : dice.Any<Severity>(),
                    ]
            ),
            Of(
                dice => new StepMarks { Count = dice.Next(6) },
                (marks, dice) =>
                    [
                        () => marks.Count = dice.Next(dice.Coin() ? 8 : 101),
                        () => marks.Current = dice.Next(-1, marks.Count + 2),
                        () => marks.Progress = dice.Pick([dice.Share(), dice.Share(), -1, 2, double.NaN]),
                        () => marks.ShowsNumbers = dice.Coin(),
                        () => marks.Fill = dice.Brush(),
                    ]
            ),
            Of(
                dice => new StatePicture<int> { [0] = dice.Child(), [1] = dice.Child() },
                (picture, dice) =>
                    [
                        () => picture.Value = dice.Pick<int?>([null, 0, 1, 2]),
                        () => picture[dice.Next(3)] = new Icon(dice.Icon()),
                        () => picture.Unknown = new Label(dice.Text()),
                    ],
                nests: true
            ),
            Of(
                dice => new FlowLine(Route(dice)) { Flow = dice.Share() },
                (line, dice) =>
                    [
                        () => line.Points = [.. Route(dice)],
                        () => line.Flow = dice.Pick([0, dice.Share(), -1, double.NaN, double.PositiveInfinity]),
                        () => line.Thickness = dice.Next(1, 20),
                        () => line.Fill = dice.Brush(),
                    ]
            ),
            Of(
                dice => new Marquee(dice.Text()),
                (marquee, dice) =>
                    [
                        () => marquee.Text = dice.Text(),
                        () => marquee.Role = dice.Any<TextRole>(),
                        () => marquee.TextAlignment = dice.Any<Align>(),
                        () => marquee.Foreground = dice.Brush(),
                    ]
            ),
        ];

    private static Task Forever() => new TaskCompletionSource().Task;

    private static Vector2[] Route(Dice dice) =>
        [.. Enumerable.Range(0, dice.Pick([0, 2, 3, 6])).Select(_ => new Vector2(Share(dice), Share(dice)))];

    private static float Share(Dice dice) => dice.Pick([0, 1, (float)dice.Share()]);
}
