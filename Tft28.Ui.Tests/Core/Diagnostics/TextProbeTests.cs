namespace Tft28.Ui.Tests.Core;

/// <summary>A page that is scaled down is resampled, which blurs every edge that cuts a text.</summary>
public class TextProbeTests
{
    /// <summary>Its glyphs are so narrow that all of one can lie in the blur.</summary>
    private const string Stems = "l i l | l i l | l i l | l i l | l i l | l i l | l i l | l i l";

    [Theory]
    [InlineData(0xFFFFFFu, false)]
    [InlineData(0x7B7D7Bu, false)]
    [InlineData(0x6B6D6Bu, true)]
    [InlineData(0x080808u, true)]
    public void A_marquee_on_a_page_that_is_scaled_down_is_judged_by_its_colour_wherever_its_edges_cut_it(
        uint ink,
        bool isFaint
    )
    {
        var marquee = new Marquee(Stems) { Foreground = Color.FromRgb(ink), Width = 90 };
        using var ui = ShowScaledDown(marquee);

        for (var width = 90; width < 110; width++)
        {
            ui.Run(() => marquee.Width = width);
            ui.Advance(Ms(150));

            AssertContrast(ui, isFaint);
        }
    }

    [Theory]
    [InlineData(0xFFFFFFu, false)]
    [InlineData(0x6B6D6Bu, true)]
    public void A_text_on_such_a_page_is_judged_by_its_colour_wherever_another_widget_covers_it(uint ink, bool isFaint)
    {
        var cover = new Box(Red) { Width = 30, Height = 30 };
        using var ui = ShowScaledDown(new Label(Stems) { Foreground = Color.FromRgb(ink) }, cover);

        for (var left = 90; left < 110; left++)
        {
            ui.Run(() => cover.Position = new Point(left, 0));

            AssertContrast(ui, isFaint);
        }
    }

    [Fact]
    public void A_single_faint_stem_on_such_a_page_is_found()
    {
        using var ui = ShowScaledDown(new Label("l") { Foreground = Color.FromRgb(0x6B6D6B) });

        AssertContrast(ui, isFaint: true);
    }

    private static void AssertContrast(UiHarness ui, bool isFaint)
    {
        var findings = ui.AuditFindings().Where(finding => finding.Rule == AuditRule.LowContrast).ToList();
        Assert.True(findings.Count == (isFaint ? 1 : 0), $"Findings: {string.Join('\n', findings)}");
    }

    private static UiHarness ShowScaledDown(params Widget[] widgets)
    {
        var content = new Stack { Height = 210, Background = Color.Black };
        foreach (var widget in widgets)
        {
            widget.Position = default(Point);
            content.Add(widget);
        }

        var ui = UiHarness.Show(
            new Page { Content = new Column { content } },
            new() { Rotation = Rotation.Clockwise90 }
        );
        var alarms = new AlarmCenter(ui.Time);
        ui.Run(() => ui.Screen.Overlays.Add(new AlarmBanner(alarms)));
        ui.Run(() => alarms.Define("Too hot", Severity.Critical).Raise());
        Assert.InRange(content.ScreenBounds.Height, 1, 200);
        return ui;
    }
}
