namespace Tft28.Ui.Tests.Core;

public class LayoutTests
{
    [Theory]
    [InlineData(Align.Stretch, 4, 230)]
    [InlineData(Align.Start, 4, 20)]
    [InlineData(Align.Center, 109, 20)]
    [InlineData(Align.End, 214, 20)]
    public void Alignment_places_a_widget_within_its_margin(Align align, int x, int width)
    {
        var box = new Box { HorizontalAlignment = align, Margin = new(4, 0, 6, 0) };

        using var ui = UiHarness.Show(box);

        Assert.Equal(new Rect(x, 0, width, 320), box.Bounds);
    }

    [Fact]
    public void A_fixed_size_holds_even_where_there_is_less_room()
    {
        var box = new Box { Width = 300, Height = 10 };

        using var ui = UiHarness.Show(new Page { Content = box });

        Assert.Equal(new Rect(8, 8, 300, 10), box.ScreenBounds);
    }

    [Fact]
    public void A_change_that_keeps_a_widgets_size_lays_out_nothing_else()
    {
        var reading = new Label { Number = 1 };
        var panel = new CountingColumn();
        panel.Add(reading);
        using var ui = UiHarness.Show(panel);
        var layouts = panel.Layouts;

        ui.Run(() => reading.Number = 123_456);

        Assert.Equal(layouts, panel.Layouts);
        ui.VerifyGlass();
    }

    [Fact]
    public void A_change_of_size_climbs_only_to_the_first_widget_that_keeps_its_own()
    {
        var box = new Box();
        var sibling = new Box();
        var inner = new CountingColumn { Height = 100 };
        var outer = new CountingColumn();
        inner.Add(box);
        inner.Add(sibling);
        outer.Add(inner);
        using var ui = UiHarness.Show(outer);
        var before = (Inner: inner.Layouts, Outer: outer.Layouts, sibling.Measures);

        ui.Run(() => box.Wanted = new(20, 50));

        Assert.Equal(
            (before.Inner + 1, before.Outer, before.Measures),
            (inner.Layouts, outer.Layouts, sibling.Measures)
        );
        Assert.Equal(58, sibling.Bounds.Y);
    }

    [Fact]
    public void Many_changes_in_one_frame_measure_once()
    {
        var box = new Box();
        using var ui = UiHarness.Show(new Column { box });

        ui.Run(() =>
        {
            for (var side = 1; side <= 50; side++)
            {
                box.Wanted = new(side, side);
            }
        });

        Assert.Equal(2, box.Measures);
    }

    [Fact]
    public void A_widget_that_marks_itself_for_ever_is_reported_and_does_not_hang_the_frame()
    {
        var box = new Box { Name = "restless" };
        box.OnMeasure = () => box.Wanted = new(box.Wanted.Width + 1, 10);

        var error = Assert.Throws<UiTestException>(() => UiHarness.Show(new Row { box }));

        Assert.Contains("Layout did not settle", error.Message);
        Assert.InRange(box.Measures, 2, 50);
    }

    [Fact]
    public void Impossible_sizes_are_refused_by_name()
    {
        Assert.Contains(
            "Width of Box cannot be -1",
            Assert.Throws<ArgumentOutOfRangeException>(() => new Box { Width = -1 }).Message
        );
        Assert.Contains(
            "Gap of Row",
            Assert.Throws<ArgumentOutOfRangeException>(() => new Row { Gap = int.MaxValue }).Message
        );
        Assert.Contains(
            "4 to 320",
            Assert.Throws<ArgumentOutOfRangeException>(() => new TextStyle(16) with { Size = 0 }).Message
        );
    }

    private sealed class CountingColumn : Column
    {
        public int Layouts { get; private set; }

        protected override Size Measure(Constraints limits)
        {
            Layouts++;
            return base.Measure(limits);
        }
    }
}
