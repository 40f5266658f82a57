using System.Buffers.Binary;
using System.Runtime.Versioning;
using Tft28.Ui.Cli;

namespace Tft28.Ui.Tests.Programs;

/// <summary>
/// The desk's half of <c>tft28 install</c>. A stand-in for ssh runs the upload's command here, in a temporary folder.
/// The board's half needs a board, so <c>eng/check-linux</c> runs that.
/// </summary>
[SupportedOSPlatform("linux")]
public sealed class InstallTests : IDisposable
{
    private const int Arm64 = 183;
    private const int RiscV = 243;

    private readonly TempFolder _folder = new();

    public InstallTests()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The stand-in for ssh needs a board's shell.");
        Directory.CreateDirectory(_folder["publish"]);
        Directory.CreateDirectory(_folder["board"]);
    }

    private static int ThisMachine => PublishedProgram.MachineOf("/bin/sh").Value;

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_program_is_found_among_libraries_and_helpers()
    {
        WriteBinaries(Arm64, "My.App", "libSkiaSharp.so", "libz.so.1", "createdump", "helper");
        File.WriteAllText(_folder["publish/My.App.runtimeconfig.json"], "{}");

        var program = PublishedProgram.Find(_folder["publish"]);

        Assert.Equal(("My.App", Arm64), (program.Name, program.Machine));
    }

    [Theory]
    [InlineData("", "holds no program for Linux.\nPublish for the board")]
    [InlineData("one,two", "holds several programs: one, two.")]
    [InlineData("my app", "'my app', cannot be a service's")]
    [InlineData("$(reboot)", "cannot be a service's")]
    [InlineData("-rf", "cannot be a service's")]
    [InlineData("app\n", "'app?', cannot be a service's")]
    public void A_folder_without_one_usable_program_is_refused(string binaries, string expected)
    {
        File.WriteAllText(_folder["publish/app.exe"], "MZ, as a publish for Windows begins");
        WriteBinaries(Arm64, binaries.Split(',', StringSplitOptions.RemoveEmptyEntries));

        var error = Assert.Throws<SetupException>(() => PublishedProgram.Find(_folder["publish"]));

        Assert.Contains(expected, error.Message);
    }

    [Fact]
    public async Task Files_arrive_under_their_names_with_the_program_executable_and_the_unit_in_unix_lines()
    {
        const string OddName = "de/it's $(touch x) ; größe.txt";
        WriteBinaries(ThisMachine, "app");
        Directory.CreateDirectory(_folder["publish/de"]);
        File.WriteAllText(_folder[$"publish/{OddName}"], "text");
        using var archive = Pack("[Unit]\r\n");

        await Board("-oProxyCommand=x").UploadAsync(archive, ThisMachine);

        var upload = Assert.Single(Directory.GetDirectories(_folder["board"]));
        Assert.Equal("text", File.ReadAllText($"{upload}/program/{OddName}"));
        Assert.True(File.GetUnixFileMode($"{upload}/program/app").HasFlag(UnixFileMode.UserExecute));
        Assert.Equal("[Unit]\n", File.ReadAllText($"{upload}/program.service"));
        Assert.Equal(["--", "-oProxyCommand=x"], File.ReadAllLines(_folder["arguments"])[^3..^1]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(0.999)]
    public async Task A_cut_transfer_fails_and_leaves_nothing(double share)
    {
        WriteBinaries(ThisMachine, "app");
        using var archive = Pack();
        archive.SetLength((long)(archive.Length * share));

        var error = await Assert.ThrowsAsync<SetupException>(() => Board().UploadAsync(archive, ThisMachine));

        Assert.StartsWith("The upload to board failed, so nothing was changed.", error.Message);
        Assert.Empty(Directory.GetFileSystemEntries(_folder["board"]));
    }

    [Fact]
    public async Task A_program_for_another_architecture_is_refused_before_it_is_sent()
    {
        WriteBinaries(RiscV, "app");
        var noise = new byte[1 << 20];
        new Random(1).NextBytes(noise);
        File.WriteAllBytes(_folder["publish/large.dll"], noise);
        using var archive = Pack();

        var error = await Assert.ThrowsAsync<SetupException>(() => Board().UploadAsync(archive, RiscV));

        Assert.Matches("published for ELF machine 243, but the system on board is .*\n.*-r linux-", error.Message);
        Assert.Empty(Directory.GetFileSystemEntries(_folder["board"]));
    }

    [Theory]
    [InlineData("/bin/false", "No shell answered on board")]
    [InlineData("/no/such/ssh", "The ssh client could not be started")]
    public async Task A_client_that_is_missing_or_cannot_connect_is_named(string client, string expected)
    {
        var board = new SshBoard("board") { Client = client };

        var error = await Assert.ThrowsAsync<SetupException>(() => board.UploadAsync(Stream.Null, Arm64));

        Assert.StartsWith(expected, error.Message);
    }

    [Fact]
    public void The_sample_unit_takes_the_programs_name()
    {
        var lines = InstallArchive.SampleUnit("oven").Split('\n');

        Assert.Contains("ExecStart=/opt/oven/oven", lines);
        Assert.Contains("StateDirectory=oven", lines);
    }

    [Theory]
    [InlineData("Tft28.Ui.Storage.dll", "Tft28.Ui.Storage", false)]
    [InlineData("Tft28.Ui.Linux.dll", "", true)]
    [InlineData("libSkiaSharp.so", "Tft28.Ui.Linux.dll", true)]
    [InlineData("libSkiaSharp.so", "Add the package Tft28.Ui.Linux for that.", false)]
    public void The_system_pages_are_found_beside_the_program_or_in_it(string file, string inside, bool expected)
    {
        WriteBinaries(Arm64, "app");
        File.AppendAllText(_folder["publish/app"], inside);
        File.WriteAllText(_folder[$"publish/{file}"], "");

        Assert.Equal(expected, PublishedProgram.Find(_folder["publish"]).HasSystemPages());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Polkit_rules_arrive_only_if_the_program_has_some(bool hasRules)
    {
        WriteBinaries(ThisMachine, "app");
        using var archive = Pack(polkitRules: hasRules ? InstallArchive.SamplePolkitRules() : null);

        await Board().UploadAsync(archive, ThisMachine);

        var upload = Assert.Single(Directory.GetDirectories(_folder["board"]));
        Assert.Equal(hasRules, File.Exists($"{upload}/polkit.rules"));
    }

    private void WriteBinaries(int machine, params string[] names)
    {
        byte[] header = [.. "\u007fELF"u8, .. new byte[60]];
        BinaryPrimitives.WriteUInt16LittleEndian(header.AsSpan(18), (ushort)machine);
        foreach (var name in names)
        {
            File.WriteAllBytes(_folder[$"publish/{name}"], header);
        }
    }

    private MemoryStream Pack(string unit = "", string polkitRules = null)
    {
        var archive = new MemoryStream();
        InstallArchive.Write(archive, PublishedProgram.Find(_folder["publish"]), unit, polkitRules);
        archive.Position = 0;
        return archive;
    }

    private SshBoard Board(string destination = "board")
    {
        var script = $"""
            #!/bin/sh
            printf '%s\n' "$@" >'{_folder["arguments"]}'
            shift $(($# - 1))
            exec sh -c "$1"
            """;
        File.WriteAllText(_folder["ssh"], script);
        File.SetUnixFileMode(_folder["ssh"], UnixFileMode.UserRead | UnixFileMode.UserExecute);
        return new SshBoard(destination) { Client = _folder["ssh"], UploadRoot = _folder["board"] };
    }
}
