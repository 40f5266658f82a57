using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;
using static Tft28.Ui.Tests.Storing.AuditRig;

namespace Tft28.Ui.Tests.Storing;

public sealed class AuditTrailTests
{
    [Fact]
    public void Saved_entries_outlive_a_power_cut_and_a_service_s_have_no_user()
    {
        using var first = Start();
        first.LogIn(AccessLevel.Operator, "Anna");
        first.Run(() => first.Trail().Add("Batch", null, "'); DROP TABLE audit; --"));
        first.Run(() => first.Trail().AddSecret("Wi-Fi password"));
        OnOwnThread(() => first.Trail().Add("Offset", 0.1, -1e-7, "K"));
        first.Run(first.Services.GetRequiredService<StateStore>().SaveAsync);

        using var second = first.Restart(cutPower: true);

        Assert.Equal(
            ["Anna · Batch · > '); DROP TABLE audit; --", "Anna · Wi-Fi password · >", "Offset · 0.1 > -1E-07 K"],
            second.AuditLines()
        );
    }

    [Fact]
    public void Setting_the_clock_corrects_earlier_entries_and_a_later_step_back_keeps_their_order()
    {
        using var ui = Start();
        ui.Trail().Add("First", "a", "b");
        ui.Advance(TimeSpan.FromMinutes(1));
        ui.SetClock(Noon);
        ui.Advance(TimeSpan.FromMinutes(30));
        ui.SetClock(Noon.AddDays(-1));
        ui.Trail().Add("Last", "a", "b");

        var entries = ui.AuditEntries();

        Assert.Equal(["First", "Clock", "Clock", "Last"], entries.Select(entry => entry.Subject));
        Assert.Equal(Noon.AddMinutes(-1), entries[0].Time, Ms(2));
        Assert.Equal(Noon.AddMinutes(30), AuditValues.TimeOf(entries[2].From, entries[2].Format).Value, Ms(2));
        Assert.Equal(Noon.AddDays(-1), entries[3].Time, Ms(2));
        var filter = new AuditFilter { From = Noon.AddMinutes(-2), To = Noon.AddSeconds(-1) };
        Assert.Equal("First", Assert.Single(ui.AuditEntries(filter)).Subject);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_program_s_flood_pushes_out_only_its_own_entries(bool isOnScreen)
    {
        const int Flood = 12_000;
        using var ui = Start();
        ui.Run(() => ui.Trail().Add("Target", -2, -1));

        Action<Action> run = isOnScreen ? action => ui.Run(action) : OnOwnThread;
        foreach (var batch in Enumerable.Range(0, Flood).Chunk(2000))
        {
            run(() => Array.ForEach(batch, n => ui.Trail().Add("Target", n, n + 1)));
            ui.Advance(TimeSpan.FromSeconds(1));
        }

        var entries = ui.AuditEntries();
        Assert.Equal(isOnScreen ? 10_100 : 10_001, entries.Count);
        Assert.Equal("-1", entries[0].To);
        Assert.Equal(Enumerable.Range(2001, 10_000).Select(n => $"{n}"), entries[^10_000..].Select(entry => entry.To));
    }

    [Fact]
    public void People_s_entries_are_bounded_too()
    {
        using var ui = Start();

        for (var number = 1; number <= 50_010; number++)
        {
            ui.Trail().Add(new AuditEntry(AuditKind.Control, "Target") { To = $"{number}" });
            if (number % 5000 == 0)
            {
                ui.Advance(TimeSpan.FromSeconds(1));
            }
        }

        var entries = ui.AuditEntries();
        Assert.Equal((50_000, "11", "50010"), (entries.Count, entries[0].To, entries[^1].To));
    }

    [Fact]
    public void A_filter_takes_its_texts_as_they_are()
    {
        using var ui = Start();
        ui.Trail().Add(new AuditEntry(AuditKind.Recipe, "Recipe added") { Detail = "100%", User = "O'Neil" });
        ui.Trail().Add(new AuditEntry(AuditKind.Setting, "1000") { User = "Ben" });

        Assert.Equal("O'Neil", Assert.Single(ui.AuditEntries(new() { Subject = "100%" })).User);
        Assert.Equal("100%", Assert.Single(ui.AuditEntries(new() { User = "O'Neil" })).Detail);
        Assert.Equal("Ben", Assert.Single(ui.AuditEntries(new() { Kind = AuditKind.Setting })).User);
        Assert.Empty(ui.AuditEntries(new() { Subject = "100%", User = "Ben" }));
    }

    [Fact]
    public void A_long_text_is_cut_between_characters()
    {
        using var ui = Start();

        ui.Trail().Add("Note", null, "a" + string.Concat(Enumerable.Repeat("😀", 1000)));

        Assert.Equal($"a{string.Concat(Enumerable.Repeat("😀", 249))}…", ui.AuditEntries()[0].To);
    }
}
