using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed class StoredAlarmTests
{
    private static readonly DateTimeOffset Noon = new(2031, 5, 4, 12, 0, 0, TimeSpan.Zero);
    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1);

    [Theory]
    [InlineData("raise cut", "latched")]
    [InlineData("raise clear cut cut clear", "latched")]
    [InlineData("raise cut ack cut", "gone")]
    [InlineData("raise clear ack cut", "gone")]
    [InlineData("raise ack cut cut", "acknowledged")]
    [InlineData("raise ack cut clear cut", "gone")]
    [InlineData("raise ack cut ack", "gone")]
    [InlineData("raise ack cut raise", "active")]
    public void A_latching_alarm_is_back_when_it_is_defined(string steps, string expected)
    {
        using var rig = new AlarmRig();

        foreach (var step in steps.Split(' '))
        {
            Action action = step switch
            {
                "raise" => () => rig.Hot.Raise("92 °C"),
                "clear" => rig.Hot.Clear,
                "ack" => rig.Hot.Acknowledge,
                _ => () => rig.CutPower(),
            };
            action();
            rig.Save();
        }

        var actual = rig.Hot.State switch
        {
            null => "gone",
            { IsAcknowledged: true } => "acknowledged",
            { IsActive: true } => "active",
            _ => "latched",
        };
        Assert.Equal(expected, actual);
        Assert.All(rig.Center.Standing, state => Assert.Equal("92 °C", state.Detail));
    }

    [Fact]
    public void The_log_is_saved_unasked_and_an_alarm_that_does_not_latch_does_not_come_back()
    {
        using var rig = new AlarmRig();
        rig.Ui.LogIn(AccessLevel.Operator, "Ada");
        rig.Fan.Raise("'); DROP TABLE alarm_log; --");
        rig.Ui.Run(rig.Fan.Acknowledge);
        var before = rig.Center.History.Entries;
        rig.Ui.Advance(Ms(300));

        rig.CutPower();

        Assert.Null(rig.Fan.State);
        Assert.Equal("Ada", before[0].User);
        Assert.Equal(before.Select(WithoutTime), rig.Center.History.Entries.Select(WithoutTime));
    }

    [Fact]
    public void What_happens_before_the_storage_starts_is_stored_once_even_beyond_the_history_s_length()
    {
        var run = 0;
        using var rig = new AlarmRig(services =>
            services.AddSingleton(provider =>
            {
                run++;
                var center = new AlarmCenter(provider.GetRequiredService<TimeProvider>(), historyLength: 3);
                var early = center.Define("Early", Severity.Info, latches: true);
                for (var i = 0; i < 3 && run < 3; i++)
                {
                    early.Raise($"{run}.{i}");
                    early.Clear();
                }

                return center;
            })
        );
        rig.Save();
        rig.CutPower();
        Assert.Equal("2.2", Assert.Single(rig.Center.Standing).Detail);
        rig.Save();

        rig.CutPower();

        Assert.Equal("2.2", Assert.Single(rig.Center.Standing).Detail);
        Assert.Equal("1.0,,1.1,,1.2,,2.0,,2.1,,2.2,", string.Join(',', rig.Read().Select(entry => entry.Detail)));
        Assert.Equal(3, rig.Center.History.Entries.Count);
    }

    [Fact]
    public void What_could_not_be_read_at_the_start_is_merged_in_when_it_can()
    {
        SqliteConnection other = null;
        string path = null;
        using var rig = new AlarmRig(_ =>
        {
            if (path is not null)
            {
                other = new SqliteConnection($"Data Source={path};Pooling=false");
                other.Open();
                using var command = other.CreateCommand();
                command.CommandText = "PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE";
                command.ExecuteNonQuery();
            }
        });
        rig.Hot.Raise("old");
        rig.Save();
        path = Path.Combine(rig.Ui.StateDirectory, "oven.db");
        rig.CutPower();
        rig.Fan.Raise("new");
        Assert.Null(rig.Hot.State);

        other.Dispose();
        rig.Ui.Advance(Ms(6000));

        Assert.Equal("old", rig.Hot.State.Detail);
        Assert.Equal(["old", "new"], Details(rig.Read()));
        Assert.Equal(["new", "old"], Details(rig.Center.History.Entries));

        static IEnumerable<string> Details(IEnumerable<LogEntry> entries) =>
            entries.Where(entry => entry.Text != "Cannot save data").Select(entry => entry.Detail);
    }

    [Fact]
    public void Setting_the_clock_corrects_this_boot_s_times_in_memory_and_on_the_disk()
    {
        using var rig = new AlarmRig();
        rig.Ui.SetClock(Noon);
        rig.Fan.Raise();
        rig.Save();
        rig.CutPower(offFor: TimeSpan.FromDays(-900));
        rig.Hot.Raise();
        rig.Ui.Advance(Minute);

        rig.Ui.SetClock(Noon.AddHours(1));
        rig.Ui.Advance(Ms(10_000));

        Check();
        rig.Save();
        rig.CutPower();
        Check();

        void Check()
        {
            DateTimeOffset[] right = [Noon, Noon.AddMinutes(59)];
            Assert.Equal(right, rig.Read().Select(entry => entry.Time), IsNear);
            Assert.Equal(right.Reverse(), rig.Center.History.Entries.Select(entry => entry.Time), IsNear);
            Assert.Equal(right[1], rig.Hot.State.RaisedAt, Ms(1000));
        }

        static bool IsNear(DateTimeOffset a, DateTimeOffset b) => (a - b).Duration() < Ms(1000);
    }

    [Theory]
    [InlineData(15, 34.9, 35)]
    [InlineData(0, 48.9, 50)]
    [InlineData(-10, 48.9, 50)]
    [InlineData(-1_000_000, 48.9, 50)]
    [InlineData(51, 0, 0)]
    public void A_shelving_goes_on_after_a_power_cut_and_no_clock_lengthens_it(int offFor, double least, double most)
    {
        using var rig = new AlarmRig();
        rig.Fan.Shelve(60 * Minute);
        rig.Ui.Advance(10 * Minute);

        rig.CutPower(offFor * Minute);

        Assert.InRange(rig.Fan.ShelveTimeLeft.TotalMinutes, least, most);
        rig.Ui.Advance(50 * Minute);
        Assert.False(rig.Fan.IsShelved);
        rig.CutPower();
        Assert.Equal([AlarmChange.Shelved, AlarmChange.Unshelved], rig.Read().Select(entry => entry.Change));
    }

    [Fact]
    public void The_time_switched_off_counts_against_a_shelving_once_the_clock_is_set()
    {
        using var rig = new AlarmRig();
        rig.Ui.SetClock(Noon);
        rig.Fan.Shelve(60 * Minute);
        rig.Save();
        rig.CutPower(offFor: TimeSpan.FromDays(-900));
        rig.Ui.Advance(2 * Minute);
        rig.CutPower();

        rig.Ui.SetClock(Noon + (45 * Minute));
        rig.Ui.Advance(Ms(10_000));

        Assert.InRange(rig.Fan.ShelveTimeLeft.TotalMinutes, 14.8, 15);
    }

    [Fact]
    public void A_chattering_alarm_takes_one_commit_a_minute_and_every_change_is_counted()
    {
        using var rig = new AlarmRig();
        var records = rig.Get<Databases>().Records;
        Chatter(60);
        var before = RowsWritten();

        Chatter(600);

        Assert.InRange(RowsWritten() - before, 9, 11);
        rig.Hot.Acknowledge();
        rig.Save();
        var entries = rig.Read();
        Assert.Equal((660 * 2 * 2) + 1, entries.Sum(entry => 1 + entry.Skipped));
        Assert.Equal([AlarmChange.Cleared, AlarmChange.Acknowledged], entries[^2..].Select(entry => entry.Change));

        long RowsWritten() => records.ReadAsync(sql => sql.Scalar<long>("SELECT total_changes()")).Result;

        void Chatter(int seconds)
        {
            for (var i = 0; i < 2 * seconds; i++)
            {
                rig.Hot.Raise($"{i}");
                rig.Hot.Clear();
                rig.Ui.Time.Advance(Ms(500));
            }
        }
    }

    [Fact]
    public void An_alarm_that_latches_while_it_counts_as_chattering_is_saved_at_once()
    {
        using var rig = new AlarmRig();
        for (var i = 0; i < 100; i++)
        {
            rig.Hot.Raise();
            rig.Hot.Clear();
        }

        rig.Hot.Acknowledge();
        rig.Hot.Raise("last");
        rig.Ui.Advance(Ms(300));
        rig.CutPower();

        Assert.Equal("last", rig.Hot.State.Detail);
    }

    [Fact]
    public void The_log_is_read_by_time_severity_alarm_change_and_user()
    {
        using var rig = new AlarmRig();
        rig.Ui.SetClock(Noon);
        rig.Fan.Raise("a");
        rig.Ui.Advance(Minute);
        rig.Hot.Raise("b");
        rig.Ui.Advance(Minute);
        rig.Ui.LogIn(AccessLevel.Operator, "Ada");
        rig.Ui.Run(() => rig.Fan.Shelve(Minute));

        Assert.Equal("a,b,1 min", Details(new()));
        Assert.Equal("b", Details(new() { From = Noon.AddSeconds(30), To = Noon.AddSeconds(90) }));
        Assert.Equal("b", Details(new() { MinSeverity = Severity.Critical }));
        Assert.Equal("a,1 min", Details(new() { Text = "Fan slow" }));
        Assert.Equal("a,b", Details(new() { Change = AlarmChange.Raised }));
        Assert.Equal("1 min", Details(new() { User = "Ada" }));

        string Details(LogFilter filter) => string.Join(',', rig.Read(filter).Select(entry => entry.Detail));
    }

    [Fact]
    public void The_log_is_bounded_and_a_flood_pushes_out_no_acknowledgement()
    {
        using var rig = new AlarmRig();
        rig.Fan.Raise();
        rig.Fan.Acknowledge();
        for (var i = 0; i < 50_010; i++)
        {
            rig.Center.History.Add(Severity.Info, $"{i}");
            if (i % 5000 == 0)
            {
                rig.Save();
            }
        }

        var entries = rig.Read();

        Assert.Equal((50_001, AlarmChange.Acknowledged, "10"), (entries.Count, entries[0].Change, entries[1].Text));
    }

    [Fact]
    public void A_plain_log_outlives_a_restart_and_so_does_clearing_it()
    {
        using var rig = new AlarmRig();
        rig.Get<LogBook>().Add(Severity.Info, "Old");
        rig.Get<LogBook>().Clear();
        for (var i = 0; i < 150; i++)
        {
            rig.Get<LogBook>().Add(Severity.Info, "Door opened", $"{i}");
        }

        rig.Save();
        rig.CutPower();

        var entries = rig.Get<LogBook>().Entries;
        Assert.Equal((150, "149"), (entries.Count, entries[0].Detail));
        Assert.Equal(151, rig.ReadPlain().Count);
        Assert.Empty(rig.Read());
    }

    private static LogEntry WithoutTime(LogEntry entry) => entry with { Time = default };
}
