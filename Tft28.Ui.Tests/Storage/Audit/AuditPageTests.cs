using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Storage;
using static Tft28.Ui.Tests.Storing.AuditRig;

namespace Tft28.Ui.Tests.Storing;

public sealed class AuditPageTests
{
    [Fact]
    public void The_page_and_what_it_opens_look_right_in_every_theme_either_way_up()
    {
        using var ui = Start(options: new() { Time = new FakeTimeProvider(Noon), Culture = new("en-GB") });
        Add(new(AuditKind.Access, "Logged in") { User = "Anna" });
        ui.Time.Advance(TimeSpan.FromDays(1));
        Add(new(AuditKind.Recipe, "Recipe added") { User = "Anna", Detail = "Anneal" });
        Add(new(AuditKind.Setting, "Password") { User = "Ben", Format = AuditFormat.Secret });
        Add(
            new(AuditKind.Control, "Heater")
            {
                From = "false",
                To = "true",
                Format = AuditFormat.Boolean,
            }
        );
        Add(Target("180", "212.5") with { User = "Anna", Detail = "Oven.Target" });
        Open(ui);

        ui.Across(_ => ui.Audit());
        var list = ui.Capture();
        ui.Tap("Target · 180 → 212.5\u00A0°C");
        ui.Across(_ => ui.Audit());
        var whole = ui.Capture();
        ui.Tap("OK");
        ui.Tap("Go to date");
        ui.Across(_ => ui.Audit());

        Looks.Match(
            "audit-page",
            [
                [list, whole, ui.Capture()],
            ]
        );

        void Add(AuditEntry entry)
        {
            ui.Advance(TimeSpan.FromSeconds(97));
            ui.Trail().Add(entry);
        }
    }

    [Fact]
    public void Values_follow_the_culture_and_the_program_s_words_the_language_but_typed_text_neither()
    {
        var phrases = new Phrases(("Target", "Sollwert"), ("Recipe added", "Neu"), ("Before: {0}", "Vorher: {0}"));
        using var ui = Start(options: new() { Culture = Phrases.German, Localizer = phrases });
        ui.Trail().Add(new AuditEntry(AuditKind.Recipe, "Recipe added") { Detail = "Target" });
        ui.Trail().Add(Target("-0.5", "2.25"));
        Open(ui);

        ui.Find<Label>("Neu · Target");
        ui.TurnTo(ui.Find<Label>("Sollwert · -0,5 → 2,25\u00A0°C").Parent.Parent.Parent);
        ui.PressKey();

        Assert.Contains(ui.FindAll<Label>(), label =>
            label.Text.StartsWith("Vorher: -0,5\u00A0°C\n", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("Steps[0].DegreesPerMinute", "Steps 1\u00A0› Degrees per minute")]
    [InlineData("fan-curve.Points[9][0]", "Fan curve\u00A0› Points 10, 1")]
    [InlineData("zone2.maxCO2Level", "Zone 2\u00A0› Max CO2 level")]
    [InlineData("Offsets.Probe A-12 at 2.5 m", "Offsets\u00A0› Probe A-12 at 2.5 m")]
    [InlineData("Offsets.[99999999999]", "Offsets\u00A0› [99999999999]")]
    [InlineData("Recipe added", "Recipe added")]
    public void A_changed_property_is_shown_in_words_and_stored_as_its_path(string path, string words)
    {
        using var ui = Start();
        ui.Trail().Add(new AuditEntry(AuditKind.Recipe, path) { Detail = "HardBake" });
        Open(ui);

        ui.Tap($"{words} · HardBake");

        Assert.True(ui.Find<Label>(words).IsShown);
        Assert.Equal(path, Assert.Single(ui.AuditEntries()).Subject);
    }

    [Theory]
    [InlineData(AuditKind.Recipe, "Steps[1].DegreesPerMinute", "Schritt 2\u00A0› Rampe")]
    [InlineData(AuditKind.Setting, "Fan.Limit", "Höchste Drehzahl")]
    [InlineData(AuditKind.Setting, "Users", "Benutzer")]
    [InlineData(AuditKind.Other, "PowerLink 2.x", "PowerLink 2.x")]
    public void The_program_s_labels_replace_a_property_s_words(AuditKind kind, string subject, string shown)
    {
        var phrases = new Phrases(
            ("Steps", "Schritte"),
            ("Steps@@audit", "Schritt"),
            ("Degrees per minute", "Rampe"),
            ("Fan.Limit", "Höchste Drehzahl")
        );
        using var ui = Start(options: new() { Culture = Phrases.German, Localizer = phrases });
        ui.Trail().Add(new AuditEntry(kind, subject));

        Open(ui);

        Assert.True(ui.Find<Label>(shown).IsShown);
    }

    [Fact]
    public void From_right_to_left_the_arrow_still_points_at_the_new_value()
    {
        using var ui = Start(options: new() { Culture = new CultureInfo("he-IL") });
        ui.Trail().Add(Target("1", "2"));
        Open(ui);

        Assert.Contains(ui.FindAll<Label>(), label =>
            label.Text.Contains("\u2066\u20681\u2069 → ", StringComparison.Ordinal)
        );
        ui.Audit();
    }

    [Fact]
    public void Older_entries_are_read_as_the_knob_nears_them_and_new_ones_show_on_the_way_back()
    {
        using var ui = Start();
        Enumerable.Range(1, 130).ToList().ForEach(number => ui.Trail().Add(Target("0", $"{number}")));
        Open(ui);
        var list = ui.Find<ListView<LogRow<AuditEntry>>>();
        Assert.Equal(50, list.Items.Count);

        ui.TurnTo(ui.Find<Label>("Target · 0 → 130\u00A0°C").Parent.Parent.Parent);
        ui.Turn(129, Ms(200));

        ui.Find<Label>("Target · 0 → 1\u00A0°C");
        var offset = list.Offset;
        ui.Trail().Add(Target("0", "131"));
        ui.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal((offset, 130), (list.Offset, list.Items.Count));

        ui.Run(() => list.Offset = 0);
        ui.Advance(TimeSpan.FromSeconds(1));

        Assert.Equal(("131", 50), (list.Items[0].Entry.To, list.Items.Count));
    }

    [Fact]
    public void An_open_page_follows_new_entries_in_bounded_memory_and_is_idle_between_them()
    {
        using var ui = Start();
        Open(ui);
        ui.Find<Label>("No changes");

        for (var number = 1; number <= 70; number++)
        {
            ui.Trail().Add(Target("0", $"{number}"));
            ui.Advance(TimeSpan.FromSeconds(1));
        }

        ui.Find<Label>("Target · 0 → 70\u00A0°C");
        Assert.Equal(50, ui.Find<ListView<LogRow<AuditEntry>>>().Items.Count);
        var frames = ui.Screen.FrameCount;
        ui.Advance(TimeSpan.FromMinutes(5));
        Assert.Equal(frames, ui.Screen.FrameCount);
    }

    [Fact]
    public void The_calendar_goes_to_an_earlier_day_within_the_page_s_filter()
    {
        using var ui = Start(options: new() { Time = new FakeTimeProvider(Noon) });
        ui.Trail().Add(Target("0", "1"));
        ui.Trail().Add("Batch", "a", "b");
        ui.Time.Advance(TimeSpan.FromHours(13));
        ui.Trail().Add(Target("1", "2"));
        ui.Run(() => ui.Screen.Navigator.Push(new AuditPage(ui.Trail()) { Filter = new() { Subject = "Target" } }));

        ui.Tap("Go to date");
        var picker = ui.Find<DatePicker>();
        ui.Run(() => picker.Value = new DateOnly(2027, 5, 4));
        ui.Tap("OK");

        Assert.Equal("1", Assert.Single(ui.Find<ListView<LogRow<AuditEntry>>>().Items).Entry.To);
    }

    [Fact]
    public void A_trail_that_cannot_be_read_is_not_shown_as_empty()
    {
        using var ui = Start();
        ui.Services.GetRequiredService<Databases>().Worker.Dispose();

        Open(ui);
        ui.Advance(TimeSpan.FromSeconds(11));

        Assert.True(ui.Find<Label>("The log cannot be read").IsShown);
    }

    private static void Open(UiHarness ui) => ui.Run(() => ui.Screen.Navigator.Push<AuditPage>());

    private static AuditEntry Target(string from, string to) =>
        new(AuditKind.Control, "Target")
        {
            From = from,
            To = to,
            Unit = "°C",
            Format = AuditFormat.Number,
        };
}
