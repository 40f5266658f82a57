namespace Tft28.Ui.Tests.Widgets;

public class StepMarksTests
{
    [Fact]
    public void Each_of_up_to_30_steps_has_a_bar_of_its_own_and_the_done_ones_are_solid()
    {
        var marks = new StepMarks { ShowsNumbers = false, Fill = Red };
        using var ui = UiHarness.Show(new Page { Content = new Column { marks } });

        for (var count = 2; count <= 30; count++)
        {
            marks.Count = count;
            marks.Current = count / 2;
            var picture = ui.Capture();
            var box = marks.ScreenBounds;
            var row = Enumerable.Range(box.X - 1, box.Width + 1).Select(x => picture[new(x, box.Center.Y)]).ToList();

            Assert.Equal(count, RunsIn(row, color => color != Color.Black));
            Assert.Equal(marks.Current + 1, RunsIn(row, color => color.R > 200));
        }

        static int RunsIn(List<Color> row, Func<Color, bool> isInk) =>
            row.Zip(row.Skip(1)).Count(pair => !isInk(pair.First) && isInk(pair.Second));
    }

    [Theory]
    [InlineData(-1, 0.5, 0)]
    [InlineData(2, 0.25, 2.25)]
    [InlineData(2, 7, 3)]
    [InlineData(2, double.NaN, 2)]
    [InlineData(9, 0.5, 4)]
    public void It_describes_how_many_steps_are_done(int current, double progress, double done) =>
        Assert.Equal(
            done,
            new StepMarks
            {
                Count = 4,
                Current = current,
                Progress = progress,
            }
                .Describe()
                .Value
        );

    [Theory]
    [InlineData(-1)]
    [InlineData(101)]
    public void A_count_that_cannot_be_drawn_is_refused(int count)
    {
        var error = Assert.Throws<ArgumentOutOfRangeException>(() => new StepMarks { Count = count });

        Assert.Contains("Use 0 to 100", error.Message);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(30)]
    public void A_per_cent_of_progress_sends_little_and_allocates_nothing(int count)
    {
        var marks = new StepMarks
        {
            Count = count,
            Current = 2,
            Progress = 0.5,
        };
        using var ui = UiHarness.Show(new Column { marks });
        var other = new StepMarks { Count = count };

        ui.VerifyBudget(new() { BusMilliseconds = 0.2 }, () => ui.Run(() => marks.Progress = 0.51));
        Assert.Equal(0, MotionChecks.AllocatedBy(new Column { other }, 50, 50, n => other.Progress = n / 50.0));
    }
}
