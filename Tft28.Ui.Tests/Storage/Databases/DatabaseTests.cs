using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed class DatabaseTests
{
    private const int PageSize = 4096;

    [Fact]
    public void Writes_are_committed_together_a_moment_later_and_outlive_a_restart()
    {
        using var test = new TestDatabase();
        var commits = 0;
        test.Add("a");
        test.Add("a longer text");
        test.Database.Append(sql => sql.AfterCommit(() => commits++));
        Assert.Equal(0, commits);

        test.Time.Advance(TimeSpan.FromMilliseconds(200));
        Assert.Equal(1, commits);

        test.Add("at the stop");
        test.Close();
        test.Open();
        Assert.Equal(["a", "a longer text", "at the stop"], test.Notes());
        Assert.Empty(test.Standing);
    }

    [Fact]
    public void Of_the_waiting_writes_with_one_key_only_the_last_runs()
    {
        using var test = new TestDatabase();
        foreach (var text in new[] { "first", "second" })
        {
            test.Database.Write("key", sql => sql.Execute("INSERT INTO notes (text) VALUES (?1)", text));
        }

        Assert.Equal(["second"], test.Notes());
    }

    [Fact]
    public async Task A_faulty_write_is_undone_and_reported_and_holds_up_no_other()
    {
        using var test = new TestDatabase();
        test.Add("before");
        test.Database.Append(sql =>
            sql.Execute("INSERT INTO notes VALUES (50, 'half'); INSERT INTO notes VALUES (51, NULL)")
        );
        test.Add("after");

        await Assert.ThrowsAsync<IOException>(test.Database.SaveAsync);

        Assert.Equal(["before", "after"], test.Notes());
        Assert.Equal(["Some data was lost: A change could not be saved. (test.db)"], test.Standing);
    }

    [Fact]
    public async Task On_a_full_disk_an_alarm_stands_and_the_writes_wait_until_there_is_room()
    {
        using var test = new TestDatabase();
        test.Add("saved");
        await LimitPages(test, 1);
        var large = new string('x', 10 * PageSize);
        test.Add(large);
        test.Add("later");

        var error = await Assert.ThrowsAsync<IOException>(test.Database.SaveAsync);
        test.Time.Advance(TimeSpan.FromMinutes(1));

        Assert.EndsWith("test.db cannot be written. The disk is full. Free some space.", error.Message);
        Assert.Equal(["Cannot save data: The disk is full. Free some space. (test.db)"], test.Standing);
        Assert.Equal(["saved"], test.Notes());

        await LimitPages(test, 1000);
        test.Time.Advance(TimeSpan.FromSeconds(5));

        Assert.Empty(test.Standing);
        Assert.Equal(["saved", large, "later"], test.Notes());
    }

    [Fact]
    public async Task The_rows_that_wait_for_the_disk_are_bounded_and_their_loss_is_reported()
    {
        using var test = new TestDatabase();
        await LimitPages(test, 1);
        for (var row = 0; row < WriteQueue.MaxRows + 7; row++)
        {
            test.Add($"{row}");
        }

        test.Time.Advance(TimeSpan.FromSeconds(1));
        await LimitPages(test, 1000);
        test.Time.Advance(TimeSpan.FromSeconds(5));

        Assert.Equal(WriteQueue.MaxRows, test.Notes().Count);
        Assert.Equal(
            ["Some data was lost: Log entries are missing. (test.db: 7 came while 10000 waited for the disk.)"],
            test.Standing
        );
    }

    [Fact]
    public void A_newer_database_is_left_as_it_is()
    {
        using var test = new TestDatabase();
        test.Close();
        File.Delete(test.Path);
        test.Open(TestDatabase.Schema with { Version = 2 });
        test.Add("from the future");
        test.Close();
        var before = File.ReadAllBytes(test.Path);

        test.Open();
        test.Add("from the past");
        var isLoaded = test.Database.Load(_ => Assert.Fail("It must not be read."));
        test.Time.Advance(TimeSpan.FromMinutes(1));

        Assert.False(isLoaded);
        Assert.Contains("It has version 2, and this program knows only 1.", Assert.Single(test.Standing));
        Assert.Equal(before, File.ReadAllBytes(test.Path));
    }

    [Fact]
    public void A_second_program_waits_for_the_first_and_then_loads_before_it_writes()
    {
        using var test = new TestDatabase();
        test.Close();
        var first = new DatabaseFile(test.File, TestDatabase.Schema).OpenForWriting();
        first.Execute("INSERT INTO notes (text) VALUES ('first')");
        long? loaded = null;

        test.Open();
        test.Add("second");
        test.Database.Load(sql => loaded = sql.Scalar<long>("SELECT count(*) FROM notes"));

        Assert.Null(loaded);
        Assert.Equal(["Cannot save data: Another program has it open. Stop that one. (test.db)"], test.Standing);

        first.Dispose();
        test.Time.Advance(TimeSpan.FromSeconds(5));

        Assert.Equal(1, loaded);
        Assert.Equal(["first", "second"], test.Notes());
        Assert.Empty(test.Standing);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(20, 60)]
    [InlineData(20, 21, 22, 90)]
    public void A_damaged_database_is_kept_and_the_rows_of_its_sound_pages_are_salvaged(params int[] pages)
    {
        using var test = new TestDatabase();
        var notes = Enumerable.Range(0, 4000).Select(number => $"<{number:D4}>{new string('.', 100)}").ToList();
        notes.ForEach(test.Add);
        test.Close();
        var bytes = File.ReadAllBytes(test.Path);
        foreach (var page in pages)
        {
            bytes.AsSpan(page * PageSize, PageSize).Clear();
        }

        File.WriteAllBytes(test.Path, bytes);
        var text = System.Text.Encoding.Latin1.GetString(bytes, 3 * PageSize, bytes.Length - (3 * PageSize));
        var readable = notes.Where(text.Contains).ToList();
        var replacements = 0;

        test.Open();
        test.Database.Replaced += () => replacements++;

        Assert.Equal(readable, test.Notes());
        Assert.InRange(readable.Count, 3800, 3999);
        Assert.Equal(1, replacements);
        Assert.Equal(bytes, File.ReadAllBytes($"{test.Path}.kept-1"));
        Assert.StartsWith("Stored data damaged: Some of it may be lost.", Assert.Single(test.Standing));
    }

    [Fact]
    public void A_database_that_is_cut_short_keeps_its_first_rows()
    {
        using var test = new TestDatabase();
        var notes = Enumerable.Range(0, 4000).Select(number => $"{number}{new string('.', 100)}").ToList();
        notes.ForEach(test.Add);
        test.Close();
        File.WriteAllBytes(test.Path, File.ReadAllBytes(test.Path)[..(60 * PageSize)]);

        test.Open();

        var left = test.Notes();
        Assert.InRange(left.Count, 1900, 2200);
        Assert.Equal(notes.Take(left.Count), left);
    }

    [Fact]
    public void Whatever_the_damage_the_database_opens_and_takes_new_rows()
    {
        for (var seed = 0; seed < 25 * Fuzz.Times; seed++)
        {
            using var test = new TestDatabase();
            for (var row = 0; row < 300; row++)
            {
                test.Add(new string('.', 100));
            }

            test.Close();
            var random = new Random(seed);
            var bytes = File.ReadAllBytes(test.Path);
            var page = random.Next(bytes.Length / PageSize);
            random.NextBytes(bytes.AsSpan((page * PageSize) + random.Next(120), random.Next(1, 200)));
            File.WriteAllBytes(test.Path, bytes);

            test.Open();
            test.Add("new");

            Assert.Contains("new", test.Notes());
        }
    }

    [Fact]
    public void A_power_cut_in_the_middle_of_replacing_is_finished_at_the_next_start()
    {
        using var test = new TestDatabase();
        test.Add("salvaged");
        test.Close();
        File.Move(test.Path, $"{test.Path}.new");
        File.WriteAllText($"{test.Path}.kept-1", "damaged");
        File.WriteAllText($"{test.Path}-wal", "its log");

        test.Open();

        Assert.Equal(["salvaged"], test.Notes());
        Assert.Equal("its log", File.ReadAllText($"{test.Path}.kept-1-wal"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_database_can_be_read_without_writing_with_or_without_a_log(bool hasLog)
    {
        using var test = new TestDatabase(folderPrefix: "tft28 #1 100% ä;");
        test.Close();
        var file = new DatabaseFile(test.File, TestDatabase.Schema);
        using (var writer = file.OpenForWriting())
        {
            writer.Execute("INSERT INTO notes (text) VALUES ('last')");
            if (hasLog)
            {
                writer.LeaveFilesAsTheyAre();
            }
        }

        var folder = Path.GetDirectoryName(test.Path);
        var before = Directory.GetFiles(folder).ToDictionary(path => path, File.ReadAllBytes);

        using (var reader = file.OpenForReading())
        {
            Assert.Equal("last", reader.Scalar<string>("SELECT text FROM notes"));
        }

        Assert.Equal(hasLog ? 2 : 1, before.Count);
        Assert.Equivalent(before, Directory.GetFiles(folder).ToDictionary(path => path, File.ReadAllBytes), true);
    }

    [Fact]
    public async Task No_writer_waits_while_the_disk_stalls_and_every_row_arrives_in_order()
    {
        using var test = new TestDatabase(isInline: false);
        using var stall = new ManualResetEventSlim();
        test.Database.Append(_ => stall.Wait());
        var stalled = test.Database.SaveAsync();

        var writers = Enumerable.Range(0, 4).Select(writer => new Thread(() => Write(writer))).ToList();
        writers.ForEach(thread => thread.Start());
        writers.ForEach(thread => thread.Join());
        Assert.False(stalled.IsCompleted);
        stall.Set();
        await test.Database.SaveAsync();

        var byWriter = test.Notes().Select(note => note.Split(' ')).GroupBy(words => words[0]).ToList();
        Assert.Equal(4, byWriter.Count);
        Assert.All(byWriter, rows =>
            Assert.Equal(Enumerable.Range(0, 500).Select(n => $"{n}"), rows.Select(w => w[1]))
        );

        void Write(int writer)
        {
            for (var number = 0; number < 500; number++)
            {
                test.Add($"{writer} {number}");
            }
        }
    }

    [Fact]
    public async Task While_the_disk_hangs_an_alarm_stands()
    {
        using var test = new TestDatabase(isInline: false);
        using var hang = new ManualResetEventSlim();
        await test.Database.SaveAsync();
        test.Database.Append(_ => hang.Wait());

        test.Time.Advance(TimeSpan.FromSeconds(1));
        test.Time.Advance(TimeSpan.FromSeconds(30));
        var meanwhile = test.Standing;
        hang.Set();
        await test.Database.SaveAsync();

        Assert.Equal(["Cannot save data: The disk does not answer. Check the disk. (test.db)"], meanwhile);
        Assert.Empty(test.Standing);
    }

    /// <summary>SQLite then fails as on a full disk. A limit below the present size counts as that size.</summary>
    private static Task<long> LimitPages(TestDatabase test, int pages) =>
        test.Database.ReadAsync(sql => sql.Scalar<long>($"PRAGMA max_page_count = {pages}"));
}
