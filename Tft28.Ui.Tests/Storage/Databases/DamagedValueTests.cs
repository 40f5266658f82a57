using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

/// <summary>Damage that SQLite does not notice, since it has no checksums.</summary>
public sealed class DamagedValueTests
{
    [Theory]
    [InlineData("time = 1 << 60")]
    [InlineData("severity = 1 << 40")]
    [InlineData("severity = 77")]
    [InlineData("change = 77")]
    public void A_log_s_row_with_an_impossible_value_is_left_out_and_hides_no_other(string damage)
    {
        using var rig = new AlarmRig();
        var texts = Enumerable.Range(1, 600).Select(number => $"Entry {number}").ToList();
        texts.ForEach(text => rig.Get<LogBook>().Add(Severity.Warning, text));
        Damage(rig, $"UPDATE plain_log SET {damage} WHERE id IN (7, 599)");

        rig.CutPower();

        Assert.Equal(texts.Except(["Entry 7", "Entry 599"]), rig.ReadPlain().Select(entry => entry.Text));
        Assert.Equal(["Entry 600", "Entry 598"], rig.Get<LogBook>().Entries.Take(2).Select(entry => entry.Text));
        Assert.Equal(
            "Some rows cannot be read, and are left out. (oven.db)",
            Assert.Single(rig.Center.Standing).Detail
        );
    }

    [Theory]
    [InlineData("raised_time = 1 << 60")]
    [InlineData("shelved_until = 1 << 60")]
    [InlineData("shelved_left = 1 << 60")]
    [InlineData("severity = 77")]
    public void An_alarm_s_row_with_an_impossible_value_costs_only_that_alarm(string damage)
    {
        using var rig = new AlarmRig();
        rig.Center.Define("Door open", Severity.Warning, latches: true).Raise();
        rig.Hot.Raise();
        Damage(rig, $"UPDATE alarm_states SET {damage} WHERE name = 'Door open'");

        rig.CutPower();

        Assert.Equal(["Too hot", "Stored data damaged"], rig.Center.Standing.Select(state => state.Alarm.Name));
    }

    [Fact]
    public void A_changed_letter_in_a_table_s_definition_costs_no_row()
    {
        using var test = new TestDatabase();
        test.Add("old");
        test.Close();
        var bytes = File.ReadAllBytes(test.Path);
        bytes[bytes.AsSpan().IndexOf("text TEXT"u8)] = (byte)'n';
        File.WriteAllBytes(test.Path, bytes);

        test.Open();
        test.Add("new");

        Assert.Equal(["old", "new"], test.Notes());
        Assert.StartsWith("Stored data damaged:", Assert.Single(test.Standing));
    }

    [Theory]
    [InlineData(0, 100)]
    [InlineData(47, 1)]
    public void The_alarm_says_so_if_a_damaged_header_lets_nothing_be_read(int start, int length)
    {
        using var test = new TestDatabase();
        test.Add("old");
        test.Close();
        var bytes = File.ReadAllBytes(test.Path);
        bytes.AsSpan(start, length).Fill(77);
        File.WriteAllBytes(test.Path, bytes);

        test.Open();
        test.Add("new");

        Assert.Equal(["new"], test.Notes());
        Assert.StartsWith("Stored data damaged: Nothing could be read", Assert.Single(test.Standing));
    }

    [Fact]
    public void A_load_that_fails_in_any_other_way_raises_an_alarm_and_lets_the_program_start()
    {
        using var test = new TestDatabase();

        var isLoaded = test.Database.Load(_ => throw new OverflowException());

        Assert.False(isLoaded);
        Assert.Equal(["Some data was lost: A part could not be loaded. (test.db)"], test.Standing);
    }

    [Fact]
    public async Task Spans_that_no_row_uses_are_deleted_in_time_and_the_others_keep_their_corrections()
    {
        using var rig = new AlarmRig();
        rig.Fan.Raise();
        rig.Hot.Raise();
        rig.Ui.SetClock(AuditRig.Noon);
        var raisedAt = rig.Read()[^1].Time;
        Damage(
            rig,
            $"""
            WITH RECURSIVE boots (id) AS
                (SELECT 2 UNION SELECT id + 1 FROM boots WHERE id + 1 < {ClockSpanTable.TidyEvery})
            INSERT INTO clock_spans SELECT id, 'old', id, 0, 0, 0 FROM boots
            """
        );

        rig.CutPower();
        rig.Save();

        var ids = rig.Get<Databases>().Records.ReadAsync(ReadIds, TestEnds);
        Assert.Equal([1, ClockSpanTable.TidyEvery], await ids);
        Assert.Equal(raisedAt, rig.Read()[^1].Time);

        static List<int> ReadIds(Sql sql) =>
            sql.Query("SELECT id FROM clock_spans ORDER BY id", row => row.GetInt32(0));
    }

    [Fact]
    public void Rows_whose_span_was_lost_are_not_moved_when_the_next_boot_s_clock_is_set()
    {
        using var rig = new AlarmRig();
        rig.Fan.Raise();
        var raisedAt = rig.Read()[0].Time;
        Damage(rig, "DELETE FROM clock_spans; PRAGMA application_id = 1");

        rig.CutPower();
        rig.Ui.SetClock(AuditRig.Noon);
        rig.Ui.Advance(TimeSpan.FromSeconds(11));

        Assert.Equal(raisedAt, rig.Read()[0].Time);
    }

    private static void Damage(AlarmRig rig, string statement)
    {
        rig.Get<Databases>().Records.Append(sql => sql.Execute(statement));
        rig.Save();
    }
}
