using System.Diagnostics;
using System.Runtime.Versioning;
using Microsoft.Extensions.Logging.Abstractions;

namespace Tft28.Ui.Tests.Hal;

/// <summary>What a write must not change or disturb.</summary>
[SupportedOSPlatform("linux")]
public sealed class StateFileKeepingTests : IDisposable
{
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Only_the_programs_user_can_read_a_new_file()
    {
        var file = new StateFile("wifi.txt", _folder.Path);

        file.Write("psk secret");

        Assert.Equal(Private, File.GetUnixFileMode(file.Path));
    }

    [Theory]
    [InlineData("600")]
    [InlineData("400")]
    [InlineData("640")]
    [InlineData("644")]
    [InlineData("666")]
    public void A_file_keeps_its_mode(string octal)
    {
        var mode = (UnixFileMode)Convert.ToInt32(octal, 8);
        var file = new StateFile("wifi.txt", _folder.Path);
        File.WriteAllText(file.Path, "old");
        File.SetUnixFileMode(file.Path, mode);

        file.Write("new");

        Assert.Equal(mode, File.GetUnixFileMode(file.Path));
        Assert.Equal("new", File.ReadAllText(file.Path));
    }

    [Fact]
    public void A_file_behind_a_link_keeps_its_mode()
    {
        var real = _folder.Write("real.txt", []);
        File.SetUnixFileMode(real, Private | UnixFileMode.GroupRead);
        File.CreateSymbolicLink(_folder["wifi.txt"], real);

        new StateFile("wifi.txt", _folder.Path).Write("new");

        Assert.Equal(Private | UnixFileMode.GroupRead, File.GetUnixFileMode(real));
    }

    [Fact]
    public void A_calibration_that_root_saves_stays_the_services_own()
    {
        var store = new CalibrationStore(
            new() { StateDirectory = _folder.Path },
            null,
            new(240, 320),
            NullLogger.Instance
        );
        store.Save(TouchCalibration.Identity);
        File.SetUnixFileMode(store.FilePath, Private);
        if (Environment.IsPrivilegedProcess)
        {
            Run("chown", "1234:5678", store.FilePath);
        }

        var before = Run("stat", "--format=%u:%g %a", store.FilePath);

        store.Save(TouchCalibration.Identity with { C = 1 });

        Assert.Equal(before, Run("stat", "--format=%u:%g %a", store.FilePath));
    }

    [Fact]
    public async Task Writers_take_turns_and_each_leaves_a_whole_file()
    {
        string[] texts = [new('a', 10), new('b', 5_000), new('c', 60_000)];
        using var start = new Barrier(texts.Length);

        await Task.WhenAll(
            texts.Select(text => Task.Factory.StartNew(() => Write(text), TaskCreationOptions.LongRunning))
        );

        Assert.Equal(["shared.txt"], _folder.Files);

        void Write(string text)
        {
            var file = new StateFile("shared.txt", _folder.Path);
            start.SignalAndWait();
            for (var round = 0; round < 50; round++)
            {
                file.Write(text);
                Assert.Contains(File.ReadAllText(file.Path), texts);
            }
        }
    }

    private static string Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true });
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output;
    }
}
