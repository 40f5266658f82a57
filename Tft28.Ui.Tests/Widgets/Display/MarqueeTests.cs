namespace Tft28.Ui.Tests.Widgets;

public class MarqueeTests
{
    private const string LongName = "Annealing of borosilicate glass, 12 mm";

    [Theory]
    [InlineData(FlowDirection.LeftToRight)]
    [InlineData(FlowDirection.RightToLeft)]
    public void It_pauses_at_its_start_scrolls_to_its_end_pauses_and_begins_again(FlowDirection direction)
    {
        var marquee = new Marquee(LongName) { Direction = direction };
        using var ui = UiHarness.Show(new Column { marquee });
        var start = ui.Capture();
        var whole = new Label(LongName)
        {
            Width = 1000,
            TextAlignment = Align.End,
            Margin = new(-760, 0, 0, 0),
        };
        using var end = UiHarness.Show(new Column { FadedEdges = new(16, 0, 0, 0), Children = { whole } });

        ui.VerifyBudget(WireBudget.Nothing, Ms(1800));
        ui.Advance(Ms(400));
        ScrollToEnd(ui);
        Assert.Equal(end.Capture(), ui.Capture());
        ui.VerifyGlass();
        ui.VerifyBudget(WireBudget.Nothing, Ms(1400));
        ui.Advance(Ms(700));

        Assert.Equal(start, ui.Capture());
    }

    [Fact]
    public void A_text_that_runs_right_to_left_scrolls_from_its_right_end()
    {
        const string text = "אחת שתיים שלוש ארבע חמש שש שבע שמונה תשע עשר";
        var font = Font.Load(Path.Combine(RepositoryRoot, "examples/Gallery/Fonts/NotoSansHebrew-Regular.ttf"));
        var options = new HarnessOptions { Theme = Theme.Dark with { Font = font } };
        using var ui = UiHarness.Show(new Column { new Marquee(text) }, options);
        var whole = new Label(text) { Width = 1000 };
        using var end = UiHarness.Show(new Column { FadedEdges = new(0, 0, 16, 0), Children = { whole } }, options);

        ui.Advance(Ms(2200));
        ScrollToEnd(ui);

        Assert.Equal(end.Capture(), ui.Capture());
    }

    [Theory]
    [InlineData(TextRole.Body)]
    [InlineData(TextRole.Value)]
    public void It_keeps_to_an_eighth_of_the_bus_and_passes_the_audit_on_its_way(TextRole role)
    {
        using var ui = UiHarness.Show(new Column { new Marquee(LongName + LongName) { Role = role } });
        ui.Audit();
        ui.Advance(Ms(2200));

        Assert.InRange(ui.Advance(Ms(4000)).BusMilliseconds / 4, 30, 125);
        ui.Audit();
        ui.VerifyGlass();
    }

    [Theory]
    [InlineData("fits")]
    [InlineData("hidden")]
    public void It_rests(string reason)
    {
        var marquee = new Marquee(LongName);
        using var ui = UiHarness.Show(new Column { marquee });
        ui.Advance(Ms(2500));

        marquee.Text = reason == "fits" ? "Short" : LongName;
        marquee.IsVisible = reason != "hidden";

        MotionChecks.AssertRests(ui);
    }

    [Fact]
    public void With_no_motion_it_shows_one_part_after_another_and_each_stands_still()
    {
        // It takes two steps to reach the end of this text.
        const string text = LongName + ", slow cooling to 20 °C in 14 hours";
        using var ui = UiHarness.Show(new Column { new Marquee(text) });
        var start = ui.Capture();
        var whole = new Label(text)
        {
            Width = 1000,
            TextAlignment = Align.End,
            Margin = new(-760, 0, 0, 0),
        };
        using var end = UiHarness.Show(new Column { FadedEdges = new(16, 0, 0, 0), Children = { whole } });
        ui.Advance(Ms(2500));

        ui.Run(() => ui.Screen.Theme = Theme.Dark with { Motion = TimeSpan.Zero });

        ui.Advance(Ms(200));
        List<Snapshot> parts = [];
        for (var part = 0; part < 4; part++)
        {
            parts.Add(ui.Capture());
            ui.Audit();
            ui.VerifyBudget(WireBudget.Nothing, Ms(1500));
            ui.Advance(Ms(500));
        }

        Assert.Equal(start, parts[0]);
        Assert.DoesNotContain(parts[1], new[] { start, end.Capture() });
        Assert.Equal(end.Capture(), parts[2]);
        Assert.Equal(start, parts[3]);
    }

    [Fact]
    public void A_new_text_is_shown_from_its_start_and_on_one_line()
    {
        var marquee = new Marquee(LongName.ToUpperInvariant());
        using var ui = UiHarness.Show(new Column { marquee });
        using var fresh = UiHarness.Show(new Column { new Marquee(LongName) });
        ui.Advance(Ms(3000));

        ui.Run(() => marquee.Text = LongName.Replace(" of ", "\r\nof "));

        Assert.Equal(fresh.Capture(), ui.Capture());
        ui.VerifyBudget(WireBudget.Nothing, Ms(1800));
    }

    [Fact]
    public void A_steady_frame_allocates_nothing()
    {
        var marquee = new Marquee(LongName + LongName);

        Assert.Equal(0, MotionChecks.AllocatedBy(new Column { marquee }, warmUps: 180, frames: 120));
    }

    private static void ScrollToEnd(UiHarness ui)
    {
        var steps = 0;
        while (steps < 50 && ui.Advance(Ms(200)).Bytes > 0)
        {
            steps++;
        }

        Assert.InRange(steps, 3, 49);
    }
}
