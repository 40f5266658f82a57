using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class LayoutKinds
{
    public static RandomKind[] RandomKinds =>
        [
            Of<Panel>(null, (panel, dice) =>
                [
                    () => panel.Background = dice.Brush(),
                    () => panel.Padding = dice.Coin() ? null : dice.Next(12),
                    () => panel.CornerRadius = dice.Length(),
                ]
            ),
            Of<LinearPanel>(null, (line, dice) =>
                [() => line.Gap = dice.Next(12), () => line.Justify = dice.Any<Align>()]
            ),
            Of(
                dice => new Row { AlignsBaselines = dice.Coin() },
                (row, dice) => [() => row.AlignsBaselines = dice.Coin()]
            ),
            Of(_ => new Column()),
            Of(_ => new Card()),
            Of(_ => new Stack()),
            Of(
                _ => new Wrap(),
                (wrap, dice) => [() => wrap.Gap = dice.Next(12), () => wrap.Justify = dice.Any<Align>()]
            ),
            Of(
                dice => new Grid { Columns = Tracks(dice) },
                (grid, dice) =>
                    [() => grid.Columns = Tracks(dice), () => grid.Rows = Tracks(dice), () => grid.Gap = dice.Next(12)]
            ),
            Of(_ => new Squares()),
            Of(_ => new Deck(), (deck, _) => [() => deck.Turn += 1]),
            Of(
                dice => new Box(dice.Color()),
                (box, dice) => [() => box.Color = dice.Color(), () => box.Wanted = new(dice.Next(80), dice.Next(80))]
            ),
        ];

    private static Track[] Tracks(Dice dice) =>
        [
            .. Enumerable
                .Range(0, dice.Next(4))
                .Select(_ => dice.Pick([Track.Auto, Track.Star(dice.Next(1, 3)), dice.Next(60)])),
        ];

    /// <summary>Gives room to one child at a time, and measures only every other one.</summary>
    private sealed class Deck : Panel
    {
        public int Turn
        {
            get;
            set => Set(ref field, value, Affects.LayoutOnly);
        }

        protected override Size Measure(Constraints limits) =>
            Children.Count > 0 ? MeasureChild(Children[Turn / 2 % Children.Count], limits) : default;

        protected override void Arrange()
        {
            if (Children.Count > 0)
            {
                ArrangeChild(Children[Turn % Children.Count], LocalBounds);
            }
        }
    }

    /// <summary>Measures each child twice, and goes by the first size: the hard case for layout boundaries.</summary>
    private sealed class Squares : Panel
    {
        protected override Size Measure(Constraints limits)
        {
            var side = Children.Select(child => MeasureChild(child, new(0, 100, 0, 100)).Width).DefaultIfEmpty().Max();
            foreach (var child in Children)
            {
                MeasureChild(child, Constraints.Exactly(new(side, side)));
            }

            return new(side, side);
        }
    }
}
