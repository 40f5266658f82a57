namespace Tft28.Ui.Tests.Core;

public class CrowdTests
{
    [Fact]
    public void Changing_the_width_of_one_among_ten_thousand_lays_out_and_looks_at_no_other()
    {
        var column = new CountingColumn();
        Box[] boxes = [.. Enumerable.Range(0, 10_000).Select(_ => new Box(Red) { HorizontalAlignment = Align.Start })];
        Array.ForEach(boxes, column.Add);
        var view = new ScrollView { Content = column, Offset = 5000 * 28 };
        using var ui = UiHarness.Show(view);
        var passes = column.Passes;
        var measures = boxes.Sum(box => box.Measures);
        var paints = boxes.Sum(box => box.Paints);

        ui.Run(() => boxes[5003].Wanted = new(90, 20));

        Assert.Equal(
            (passes, measures + 1, paints + 1),
            (column.Passes, boxes.Sum(box => box.Measures), boxes.Sum(box => box.Paints))
        );
        Assert.Equal([boxes[5003]], column.ChildrenNear(boxes[5003].Bounds).ToArray());
        Assert.Equal(90, column.Drawn.ChildExtent.Width);
        ui.Run(() => boxes[5003].Wanted = new(10, 20));
        Assert.Equal(20, column.Drawn.ChildExtent.Width);
        ui.VerifyGlass();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Many_siblings_are_painted_rightly_as_they_come_go_move_and_overlap(int seed)
    {
        var random = new Random(seed);
        var stack = new Stack();
        using var ui = UiHarness.Show(stack);

        for (var step = 0; step < 240; step++)
        {
            var child = stack.Children.Count > 22 ? stack.Children[random.Next(stack.Children.Count)] : null;
            ui.Run(
                (child is null ? 0 : random.Next(8)) switch
                {
                    0 or 1 => () =>
                        stack.Children.Insert(
                            random.Next(stack.Children.Count),
                            new Box(Color.FromRgb((uint)random.Next())) { Position = Anywhere() }
                        ),
                    2 => () => stack.Children.Remove(child),
                    3 => () => stack.Children.Move(stack.Children.IndexOf(child), random.Next(stack.Children.Count)),
                    4 => () => child.IsVisible = !child.IsVisible,
                    5 => () => child.Translation = Anywhere(),
                    6 => () => stack.Translation = new(0, random.Next(9)),
                    _ => () => child.Angle = random.Next(90),
                }
            );
            if (step % 12 == 11)
            {
                ui.VerifyGlass();
            }
        }

        Assert.True(stack.Children.Count > ChildIndex.FewChildren);

        Point Anywhere() => new(random.Next(100), random.Next(140));
    }

    private sealed class CountingColumn : Column
    {
        public int Passes { get; private set; }

        protected override Size Measure(Constraints limits)
        {
            Passes++;
            return base.Measure(limits);
        }

        protected override void Arrange()
        {
            Passes++;
            base.Arrange();
        }
    }
}
