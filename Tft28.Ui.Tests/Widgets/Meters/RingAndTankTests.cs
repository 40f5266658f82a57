using Gallery;

namespace Tft28.Ui.Tests.Widgets;

public class RingAndTankTests
{
    [Fact]
    public void A_ring_is_filled_up_to_its_value_and_tinted_beyond()
    {
        var ring = new Ring { Value = 50, Foreground = Red };
        var rings = new Rings(ring) { Sweep = 360, Thickness = 10 };
        using var ui = UiHarness.Show(new Column { rings });
        var right = rings.ScreenBounds.Center + new Point(95, 0);
        var left = rings.ScreenBounds.Center + new Point(-95, 0);

        AssertColor(Red, ui, right);
        AssertColor(((Brush)Red).Tint().ColorIn(ui.Theme), ui, left);

        ui.Run(() => ring.Value = 80);
        AssertColor(Red, ui, left);

        ui.Run(() => ring.Value = 0);
        AssertColor(((Brush)Red).Tint().ColorIn(ui.Theme), ui, rings.ScreenBounds.Center + new Point(0, -95));
    }

    [Fact]
    public void A_long_reading_in_rings_is_large_and_centred_with_its_unit_below()
    {
        var readout = new Readout
        {
            Unit = "°C",
            Decimals = 1,
            Minimum = 0,
            Maximum = 100,
            Value = 66.5,
            Role = TextRole.Huge,
            Foreground = Red,
        };
        var rings = new Rings(new Ring { Value = 66 }, new Ring { Value = 45 }) { Width = 160, Content = readout };
        using var ui = UiHarness.Show(new Column { rings });

        var picture = ui.Capture();
        var box = readout.ScreenBounds;
        var digits = (
            from x in Enumerable.Range(box.X, box.Width)
            from y in Enumerable.Range(box.Y, box.Height)
            where picture[new(x, y)] == Red
            select new Rect(x, y, 1, 1)
        ).Aggregate((a, b) => a.Union(b));

        // With the unit beside them, the digits would be about half as high.
        Assert.InRange(digits.Height, 27, 40);
        Assert.InRange(digits.Center.X - rings.ScreenBounds.Center.X, -2, 2);
        Assert.Contains("°C", ui.PaintedTexts(readout));
        foreach (var value in new[] { 100, 5, double.NaN, 120, 66.5 })
        {
            ui.Run(() => readout.Value = value);
            ui.Advance(Ms(300));
            ui.VerifyGlass();
            ui.Audit();
        }
    }

    [Fact]
    public void Rings_take_the_palette_from_the_outside_in_and_close_up_when_one_is_hidden()
    {
        var outer = new Ring { Value = 90 };
        var rings = new Rings(outer, new Ring { Value = 90 }) { Thickness = 12 };
        using var ui = UiHarness.Show(new Column { rings });
        var top = rings.ScreenBounds.Center + new Point(0, -94);

        AssertColor(ui.Theme.Accent, ui, top);
        AssertColor(Brush.Series(1).ColorIn(ui.Theme), ui, top + new Point(0, 15));

        ui.Run(() => outer.IsVisible = false);
        AssertColor(Brush.Series(1).ColorIn(ui.Theme), ui, top);
    }

    [Fact]
    public void A_huge_number_shrinks_to_stay_inside_the_rings()
    {
        var readout = new Readout
        {
            Role = TextRole.Huge,
            Unit = "°C",
            Decimals = 1,
            Value = 180,
        };
        var rings = new Rings(new Ring { Value = 10 }, new Ring { Value = 20 }) { Content = readout, Thickness = 12 };
        using var ui = UiHarness.Show(new Column { rings });

        ui.Audit();
        Assert.Contains("180.0", ui.PaintedTexts());
        Assert.InRange(readout.Bounds.Width, 110, 140);
        Assert.InRange(readout.Bounds.Height, 30, 60);
    }

    [Fact]
    public void Wrong_rings_are_refused_with_the_remedy()
    {
        Assert.Contains(
            "up to 4",
            Assert.Throws<ArgumentException>(() => new Rings(new(), new(), new(), new(), new())).Message
        );
        Assert.Contains(
            "180 to 360",
            Assert.Throws<ArgumentOutOfRangeException>(() => new Rings { Sweep = double.NaN }).Message
        );
        Assert.Contains(
            "or null",
            Assert.Throws<ArgumentOutOfRangeException>(() => new Rings { Thickness = 0 }).Message
        );
    }

    [Theory]
    [InlineData(true, FlowDirection.LeftToRight, 2, 75, 2, 74)]
    [InlineData(false, FlowDirection.LeftToRight, 24, 20, 25, 20)]
    [InlineData(false, FlowDirection.RightToLeft, 75, 20, 74, 20)]
    public void A_tank_fills_to_the_pixel(bool isUpright, FlowDirection direction, int x, int y, int emptyX, int emptyY)
    {
        var tank = new Tank
        {
            Width = 100,
            Height = 100,
            Value = 25,
            Foreground = Red,
            IsUpright = isUpright,
            Direction = direction,
        };
        using var ui = UiHarness.Show(new Column { tank });

        AssertColor(Red, ui, tank.ScreenBounds.Origin + new Point(x, y));
        AssertColor(((Brush)Red).Tint().ColorIn(ui.Theme), ui, tank.ScreenBounds.Origin + new Point(emptyX, emptyY));
    }

    [Fact]
    public void A_low_level_never_cuts_the_number_and_noise_does_not_make_it_hop()
    {
        var tank = new Tank("Fuel")
        {
            Value = 60,
            Decimals = 0,
            Width = 100,
            UpdateInterval = default,
        };
        using var ui = UiHarness.Show(new Column { tank });
        List<int> tops = [];

        foreach (var value in (int[])[60, 38, 34, 38, 34, 20, 5, 34, 38, 60])
        {
            ui.Run(() => tank.Value = value);
            var digits = default(Rect);
            ui.Run(() => digits = ui.Screen.Diagnostics.ProbeTexts().Single(text => text.Text == $"{value}").Bounds);
            var level = tank.ScreenBounds.Bottom - (int)Math.Round(value * 1.2);
            Assert.True(level <= digits.Y || level >= digits.Bottom, $"{value} % cuts {digits} at {level}");
            tops.Add(digits.Y / 20);
        }

        Assert.Equal(2, tops.Zip(tops.Skip(1)).Count(pair => pair.First != pair.Second));
    }

    [Fact]
    public void A_stale_tank_shows_no_level_and_says_why()
    {
        var tank = new Tank
        {
            Value = 90,
            StaleAfter = Ms(500),
            Width = 100,
        };
        using var ui = UiHarness.Show(new Column { tank });

        ui.Advance(Ms(600));

        Assert.Contains("Stale", ui.PaintedTexts());
        AssertColor(ui.Theme.Surface, ui, tank.ScreenBounds.Center);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(15)]
    [InlineData(50)]
    [InlineData(88)]
    [InlineData(130)]
    [InlineData(double.NaN)]
    public void A_tanks_texts_read_at_any_level_in_every_theme(double value)
    {
        var tanks = MeterExhibits.All.Single(exhibit => exhibit.Name == "Tank").Create();
        foreach (var tank in tanks.Descendants().OfType<Tank>())
        {
            tank.Maximum = 100;
            tank.Value = value;
        }

        using var ui = UiHarness.Show(new Column { tanks });

        ui.Across(_ => ui.Audit(), new() { Themes = Looks.Themes, Rotations = [Rotation.None] });
    }

    private static void AssertColor(Color expected, UiHarness ui, Point point) =>
        Assert.Equal(expected.ToRgb565(), ui.Capture()[point].ToRgb565());
}
