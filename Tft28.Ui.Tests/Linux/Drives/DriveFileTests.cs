using System.IO.Compression;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Linux;

namespace Tft28.Ui.Tests.SystemPages;

/// <summary>The work on files, on real threads.</summary>
public sealed class DriveFileTests : IDisposable
{
    private readonly FakeDrives _drives;
    private readonly FakeVolume _stick = new();
    private readonly UsbDrive _drive;

    public DriveFileTests()
    {
        var services = new ServiceCollection().AddLogging().AddSingleton(TimeProvider.System);
        _drives = new FakeDrives(services.BuildServiceProvider());
        _drive = _drives.Plug(_stick);
    }

    private DriveVolume Volume => _drive.Volumes[0];

    public void Dispose() => _drives.Dispose();

    [Theory]
    [InlineData("Café 20°.csv", "Café 20°.csv")]
    [InlineData("../a/b\\c:d*?\"<>|\n.csv", "_a_b_c_d_______.csv")]
    [InlineData("nul.txt", "_nul.txt")]
    [InlineData("Com1.tar.gz", "_Com1.tar.gz")]
    [InlineData("notes. ", "notes")]
    [InlineData("..", "_")]
    [InlineData(".csv", "_.csv")]
    public async Task A_name_becomes_one_that_FAT_accepts(string wanted, string expected)
    {
        Assert.Equal(expected, await WriteAsync(wanted, 1));
        Assert.Equal([expected], _stick.FileNames());
    }

    [Fact]
    public async Task A_long_name_keeps_its_ending()
    {
        Assert.Equal(new string('語', 66) + ".csv", await WriteAsync(new string('語', 100_000) + ".csv", 1));
    }

    [Fact]
    public async Task Writes_at_the_same_time_overwrite_nothing()
    {
        _stick.Put("log.csv", "old");

        var names = await Task.WhenAll(Enumerable.Range(10, 8).Select(bytes => WriteAsync("log.csv", bytes)));

        Assert.Equal(Enumerable.Range(2, 8).Select(number => $"log ({number}).csv"), names.Order());
        Assert.Equal(Enumerable.Range(10, 8), names.Select(name => File.ReadAllBytes(_stick.PathOf(name)).Length));
        Assert.Equal("old", File.ReadAllText(_stick.PathOf("log.csv")));
    }

    [Fact]
    public async Task A_file_under_way_has_another_name_and_keeps_the_drive_from_being_ejected()
    {
        var begun = new TaskCompletionSource();
        var go = new TaskCompletionSource();
        var writing = _drives.WriteAsync(Volume, "log.csv", Stall, TestEnds);
        await begun.Task;

        Assert.Equal(["log.csv.part"], _stick.FileNames());
        Assert.Equal(DriveFault.Busy, await FaultOf(_drives.EjectAsync(_drive, TestEnds)));
        go.SetResult();
        await writing;
        await _drives.EjectAsync(_drive, TestEnds);

        Assert.Equal(["log.csv"], _stick.FileNames());
        Assert.Equal(DriveFault.PulledOut, await FaultOf(WriteAsync("late.csv", 1)));

        Task Stall(Stream file)
        {
            begun.SetResult();
            return go.Task;
        }
    }

    [Fact]
    public async Task A_writer_that_blocks_does_not_block_its_caller()
    {
        using var go = new ManualResetEventSlim();

        var writing = _drives.WriteAsync(Volume, "log.csv", Block, TestEnds);
        go.Set();

        Assert.Equal("one", File.ReadAllText(_stick.PathOf(await writing)));

        Task Block(Stream file)
        {
            go.Wait(TestEnds);
            using var writer = new StreamWriter(file);
            writer.Write("one");
            return Task.CompletedTask;
        }
    }

    [Fact]
    public async Task A_writer_that_swallows_the_error_of_a_full_drive_still_leaves_no_file()
    {
        _stick.FreeBytes = 100_000;

        var writing = _drives.WriteAsync(Volume, "log.csv", Swallow, TestEnds);

        Assert.Equal(DriveFault.Full, await FaultOf(writing));
        Assert.Empty(_stick.FileNames());

        static Task Swallow(Stream file) => FaultOf(file.WriteAsync(new byte[200_000], TestEnds).AsTask());
    }

    [Fact]
    public async Task An_error_of_the_writer_is_not_blamed_on_the_drive()
    {
        var own = new IOException("The sensor's log cannot be read.");

        var writing = _drives.WriteAsync(Volume, "log.csv", _ => throw own, TestEnds);

        Assert.Same(own, await Assert.ThrowsAsync<IOException>(() => writing));
        Assert.Empty(_stick.FileNames());
    }

    [Fact]
    public async Task A_cancellation_after_the_last_byte_leaves_no_file()
    {
        using var cancel = new CancellationTokenSource();

        var writing = _drives.WriteAsync(Volume, "log.csv", _ => cancel.CancelAsync(), cancel.Token);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => writing);
        Assert.Empty(_stick.FileNames());
    }

    [Fact]
    public async Task A_format_that_seeks_goes_there_and_back()
    {
        var content = new byte[300_000];
        new Random(1).NextBytes(content);
        using var read = new MemoryStream();

        var name = await _drives.WriteAsync(Volume, "all.zip", Pack, TestEnds);
        await _drives.ReadAsync(Volume, name, Unpack, TestEnds);

        Assert.Equal(content, read.ToArray());

        async Task Pack(Stream file)
        {
            using var zip = new ZipArchive(file, ZipArchiveMode.Create);
            using var entry = zip.CreateEntry("a").Open();
            await entry.WriteAsync(content, TestEnds);
        }

        Task Unpack(Stream file) => new ZipArchive(file).Entries[0].Open().CopyToAsync(read, TestEnds);
    }

    [Fact]
    public async Task A_listing_has_folders_first_and_neither_links_nor_hidden_files()
    {
        foreach (var path in (string[])["b.JSON", "A.json", "c.csv", "._A.json", "z/d.json", "$RECYCLE.BIN/e.json"])
        {
            _stick.Put(path, "123");
        }

        File.CreateSymbolicLink(_stick.PathOf("link.json"), _stick.PathOf("A.json"));
        Directory.CreateSymbolicLink(_stick.PathOf("up"), "..");

        var top = await _drives.ListAsync(Volume, "", [".json"], TestEnds);
        var inner = await _drives.ListAsync(Volume, "z", token: TestEnds);

        Assert.Equal([new("z", true, 0), new("A.json", false, 3), new DriveEntry("b.JSON", false, 3)], top.Entries);
        Assert.Equal([new DriveEntry("z/d.json", false, 3)], inner.Entries);
        Assert.True(top.IsComplete);
        Assert.Equal(DriveFault.CannotOpen, await FaultOf(_drives.ListAsync(Volume, "up", token: TestEnds)));
        foreach (var path in (string[])["link.json", $"up/{Path.GetFileName(_stick.Folder)}/A.json", "z", "none"])
        {
            Assert.Equal(DriveFault.CannotOpen, await FaultOf(ReadAsync(path)));
        }
    }

    [Theory]
    [InlineData("../x")]
    [InlineData("a/../../x")]
    [InlineData("/x")]
    [InlineData("a\0b")]
    public async Task A_path_that_could_leave_the_drive_is_refused(string path)
    {
        await Assert.ThrowsAsync<ArgumentException>(() => ReadAsync(path));
        await Assert.ThrowsAsync<ArgumentException>(() => _drives.ListAsync(Volume, path, token: TestEnds));
    }

    [Theory]
    [InlineData(1000, ".txt", 1000, true)]
    [InlineData(1001, ".txt", 1000, false)]
    [InlineData(20_001, ".json", 0, false)]
    public async Task A_huge_folder_is_listed_in_part(int files, string ending, int listed, bool isComplete)
    {
        for (var number = 0; number < files; number++)
        {
            File.Create(_stick.PathOf($"{number}.txt")).Dispose();
        }

        var listing = await _drives.ListAsync(Volume, "", [ending], TestEnds);

        Assert.Equal((listed, isComplete), (listing.Entries.Count, listing.IsComplete));
    }

    private static async Task<DriveFault> FaultOf(Task work) =>
        (await Assert.ThrowsAsync<DriveException>(() => work)).Fault;

    private Task ReadAsync(string path) => _drives.ReadAsync(Volume, path, _ => Task.CompletedTask, TestEnds);

    private Task<string> WriteAsync(string name, int bytes) =>
        _drives.WriteAsync(Volume, name, file => file.WriteAsync(new byte[bytes]).AsTask(), TestEnds);
}
