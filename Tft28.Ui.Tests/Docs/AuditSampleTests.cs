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
    public void The_variants_can_be_chosen()
    {
        using var ui = UiHarness.Show(new SupplyPage(new Supply()));
        ui.Tap("Output");

        ui.Across(
            variant => Assert.Equal(12.ToString("0.00 V", variant.Culture), ui.Find<Label>().Text),
            new() { Rotations = [Rotation.None], Cultures = [new CultureInfo("en"), new CultureInfo("de")] }
        );
    }

    [Fact]
    public void The_guide_quotes_a_real_failure_and_waives_it()
    {
        using var ui = UiHarness.Show(
            new Page
            {
                Content = new Column
                {
                    new Label("v1.4") { Name = "Version", Foreground = Color.FromRgb(0x808890) },
                },
            }
        );

        var failure = Assert.Throws<UiTestException>(() => ui.Across(_ => ui.Audit()));

        Assert.Contains(failure.Message, File.ReadAllText(Path.Combine(RepositoryRoot, "docs/auditing.md")));
        ui.Across(_ => ui.Audit(new AuditWaiver(AuditRule.LowContrast, "Version")));
    }
}
