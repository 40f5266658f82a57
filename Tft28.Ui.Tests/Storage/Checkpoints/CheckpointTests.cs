using System.Text.Json.Serialization;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed partial class CheckpointTests
{
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    private readonly Trust _trust = new();

    [Fact]
    public void A_value_outlives_a_power_cut_that_follows_at_once_and_so_does_clearing_it()
    {
        using var first = UiHarness.Host(AddPress);
        Assert.Null(JobOf(first).Restored);
        JobOf(first).Set(new(12));

        using var second = first.Restart(Hour, cutPower: true);
        Assert.Equal(new Job(12), JobOf(second).Restored);
        Assert.InRange(JobOf(second).RestoredAge.Value, Hour, Hour + TimeSpan.FromSeconds(2));
        JobOf(second).Clear();

        using var third = second.Restart(cutPower: true);
        Assert.Null(JobOf(third).Restored);
        Assert.Null(JobOf(third).RestoredAge);
        Assert.Empty(third.Services.GetRequiredService<AlarmCenter>().Standing);
    }

    [Theory]
    [InlineData(false, true, 0)]
    [InlineData(true, false, 0)]
    [InlineData(true, true, -2)]
    public void The_age_is_unknown_if_a_clock_was_unsure_or_has_gone_back(bool wasTrusted, bool isTrusted, int hours)
    {
        using var first = UiHarness.Host(AddPress);
        _trust.IsTrusted = wasTrusted;
        JobOf(first).Set(new(12));
        _trust.IsTrusted = isTrusted;

        using var second = first.Restart(Hour);
        second.SetClock(second.Time.GetUtcNow() + (hours * Hour));

        Assert.NotNull(JobOf(second).Restored);
        Assert.Null(JobOf(second).RestoredAge);
    }

    [Theory]
    [InlineData(2, """{ "State": { "Sheets": 3 } }""", "version 2")]
    [InlineData(1, """{ "State": { "Sheets": -3 } }""", "Too few")]
    [InlineData(1, """{ "State": 3 }""", "needs its State")]
    [InlineData(1, """{ "Time": "noon", "State": { "Sheets": 3 } }""", "Time is not")]
    public void A_wrong_file_restores_nothing_and_raises_an_alarm(int version, string values, string fault)
    {
        using var folder = new TempFolder();
        var text = $$"""{ "Kind": "press.checkpoint", "Version": {{version}}, "Values": {{values}} }""";
        File.WriteAllText(folder["press.checkpoint.json"], text);

        using var ui = UiHarness.Host(AddPress, new() { StateDirectory = folder.Path });

        Assert.Null(JobOf(ui).Restored);
        Assert.Contains(fault, Assert.Single(ui.Services.GetRequiredService<AlarmCenter>().Standing).Detail);
    }

    [Fact]
    public void An_invalid_value_is_refused_and_the_last_one_stays()
    {
        using var first = UiHarness.Host(AddPress);
        JobOf(first).Set(new(12));

        Assert.Throws<ChangeRefusedException>(() => JobOf(first).Set(new(-1)));

        using var second = first.Restart();
        Assert.Equal(new Job(12), JobOf(second).Restored);
    }

    [Fact]
    public void A_job_that_could_not_be_read_at_one_start_does_not_come_back_at_the_next()
    {
        using var first = UiHarness.Host(AddPress);
        JobOf(first).Set(new(12));
        var path = Path.Combine(first.StateDirectory, "press.checkpoint.json");
        File.Move(path, path + ".away");
        Directory.CreateDirectory(path);

        using var second = first.Restart();
        Assert.Null(JobOf(second).Restored);
        Directory.Delete(path);
        File.Move(path + ".away", path);
        second.Advance(TimeSpan.FromSeconds(6));

        using var third = second.Restart(cutPower: true);
        Assert.Null(JobOf(third).Restored);
    }

    [Fact]
    public void A_factory_reset_erases_it()
    {
        using var first = UiHarness.Host(AddPress);
        JobOf(first).Set(new(12));
        first.Run(first.Services.GetRequiredService<StateStore>().EraseAtNextStartAsync);

        using var second = first.Restart();

        Assert.Null(JobOf(second).Restored);
    }

    private static Checkpoint<Job> JobOf(UiHarness ui) => ui.Services.GetRequiredService<Checkpoint<Job>>();

    private void AddPress(IServiceCollection services)
    {
        services.AddTft28Ui().UseHomePage(_ => new Page { Content = new Label("Press") });
        services
            .AddTft28Storage("press")
            .AddCheckpoint(PressJson.Default.Job, new() { Validate = job => job.Sheets < 0 ? "Too few" : null });
        services.UseFake<IClockTrust>(_trust);
    }

    private sealed record Job(int Sheets);

    private sealed class Trust : IClockTrust
    {
        public bool IsTrusted { get; set; } = true;
    }

    [JsonSerializable(typeof(Job))]
    private sealed partial class PressJson : JsonSerializerContext;
}
