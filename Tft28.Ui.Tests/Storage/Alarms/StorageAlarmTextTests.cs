using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed class StorageAlarmTextTests
{
    [Theory]
    [InlineData("de", "Die Datei ist nicht verwendbar. (oven.settings.json)")]
    [InlineData("en", "The file cannot be used. (oven.settings.json: The file is empty.)")]
    public void The_particulars_of_a_damaged_file_are_shown_only_in_english(string language, string shown)
    {
        using var rig = new AlarmRig(options: new() { Culture = new(language) });

        rig.Get<StorageAlarms>()
            .ReportDamage("/state/oven.settings.json", "The file cannot be used.", "The file is empty.");

        Assert.Equal(shown, rig.Ui.Find<Label>().DetailOf(Assert.Single(rig.Center.Standing).Detail));
    }

    [Fact]
    public void An_error_that_has_only_an_english_message_gets_a_stock_text()
    {
        using var rig = new AlarmRig(options: new() { Culture = Phrases.German });

        rig.Get<StorageAlarms>().ReportFailure("oven.db", new NewerDatabaseException(2, 1));

        Assert.Equal(
            "Die Datei stammt von einer neueren Programmversion. (oven.db)",
            rig.Ui.Find<Label>().DetailOf(Assert.Single(rig.Center.Standing).Detail)
        );
    }

    [Fact]
    public void A_detail_of_the_programs_own_is_not_taken_for_a_key()
    {
        var options = new HarnessOptions { Culture = Phrases.German, Localizer = new Phrases(("Dr.", "Doktor")) };
        using var ui = UiHarness.Show(new Label("Oven"), options);

        Assert.Equal("Dr. (left door)", ui.Find<Label>().DetailOf("Dr. (left door)"));
    }
}
