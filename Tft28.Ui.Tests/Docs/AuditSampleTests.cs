using System.Globalization;

namespace Tft28.Ui.Tests.Docs;

public class AuditSampleTests
{
    [Fact]
    public void A_page_is_checked_in_every_variant()
    {
        using var ui = UiHarness.Show(new SupplyPage(new Supply()));
        ui.Tap("Output");

        ui.Across(_ =>
        {
            ui.Audit();
            ui.MatchSnapshot("supply");
        });
    }

    [Fact]
    public void A_page_is_audited_in_a_translation_and_in_the_pseudo_language()
    {
        using var ui = UiHarness.Show(new Column { new Label("Water") }, new() { Localizer = new Phrases() });

        var failure = Assert.Throws<UiTestException>(() =>
        {
            var variants = new ScreenVariants { Cultures = [new CultureInfo("de"), StockLanguage.Pseudo.Culture] };
            ui.Across(_ => ui.Audit(), variants);
        });

        Assert.StartsWith("8 of 16 variants failed.", failure.Message);
        Assert.Contains("has no translation of \"Water\" for de", failure.Message);
    }

    [Fact]
    public void The_guide_quotes_a_real_failure_and_waives_it()
    {
        var version = new Label("v1.4") { Name = "Version", Foreground = Color.FromRgb(0x808890) };
        using var ui = UiHarness.Show(new Page { Content = new Column { version } });

        var failure = Assert.Throws<UiTestException>(() => ui.Across(_ => ui.Audit()));

        Assert.Contains(failure.Message, File.ReadAllText(Path.Combine(RepositoryRoot, "docs/testing.md")));
        ui.Across(_ => ui.Audit(new AuditWaiver(AuditRule.LowContrast, "Version")));
    }
}
