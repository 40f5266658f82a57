using System.Globalization;

namespace Tft28.Ui.LinuxChecks;

/// <summary>Storage on an ext4 disk that fails, and under a clock that is set late.</summary>
internal sealed class DiskFaultChecks : Suite
{
    private const string Raised = "alarm Raised Cannot save data: ";
    private const string Cleared = "^alarm Cleared Cannot save data";

    public void On_a_full_disk_it_starts_with_its_data_and_saves_once_there_is_room()
    {
        const string Folder = "/var/lib/full";
        SaveOneStep(Folder);
        Machine.Try("fallocate --length 2G /filler; cat /dev/zero >/rest; sync; cat /dev/zero >>/rest");

        using var keeper = new KeeperJob(Machine, Folder);
        Assert.Equal(1, keeper.WaitForStart().Step);
        keeper.Job.Send("step");
        keeper.Job.WaitForLine("^refused .*The disk is full");
        Assert.Contains(keeper.Job.Lines, line => line.StartsWith(Raised, StringComparison.Ordinal));
        keeper.Job.WaitForLine("^sample ");
        Machine.Run("rm /filler /rest; sync");
        keeper.Job.WaitForLine(Cleared);

        Assert.Equal(2, StepFoundAfterKilling(keeper, Folder));
    }

    public void On_a_read_only_disk_it_starts_with_what_a_killed_run_had_saved()
    {
        const string Folder = "/var/lib/frozen";
        using (var killed = new KeeperJob(Machine, Folder))
        {
            killed.WaitForStart();
            killed.Save();
        }

        Machine.Run($"test -s {Folder}/oven.db-wal && mount --bind -o ro {Folder} {Folder}");
        using var keeper = new KeeperJob(Machine, Folder);
        Assert.Equal(1, keeper.WaitForStart().Step);
        keeper.Job.Send("step");
        keeper.Job.WaitForLine("^refused .*It is read-only");
        Machine.Run($"mount -o remount,bind,rw {Folder}");
        keeper.Job.WaitForLine(Cleared);

        Assert.Equal(2, StepFoundAfterKilling(keeper, Folder));
    }

    public void Databases_of_noise_are_kept_and_new_ones_take_over()
    {
        const string Folder = "/var/lib/damaged";
        SaveOneStep(Folder);
        Machine.Run($"cd {Folder}; head -c 20000 /dev/urandom | tee oven.db oven.history.db >/tmp/noise");

        using var keeper = new KeeperJob(Machine, Folder);
        keeper.Job.WaitForLine("^alarm Raised Stored data damaged");
        Assert.Equal(1, keeper.WaitForStart().Setting);
        keeper.Save();

        Machine.Run($"cd {Folder}; cmp /tmp/noise oven.db.kept-1 && cmp /tmp/noise oven.history.db.kept-1");
        Assert.Equal(1, StepFoundAfterKilling(keeper, Folder));
    }

    public void Samples_of_an_earlier_run_get_their_right_times_when_the_clock_is_set()
    {
        const string Folder = "/var/lib/late";
        var began = Number(Machine.Run("date +%s"));
        Machine.Run("date --set '5 years ago'");
        SaveOneStep(Folder);
        Machine.Run("date --set '5 years'");
        var ended = Number(Machine.Run("date +%s"));
        SaveOneStep(Folder);

        using var keeper = new KeeperJob(Machine, Folder);

        Assert.InRange(Number(keeper.Job.WaitForLine(@"^first sample at (\d+)").Groups[1].Value), began - 1, ended);
    }

    public void Eight_feeds_at_1_Hz_write_under_300_MB_a_day_to_the_disk()
    {
        using var keeper = new KeeperJob(Machine, "/var/lib/wear", hertz: 1);
        keeper.WaitForStart();
        var before = ReadBytesWritten();
        keeper.Job.Send("hurry");
        keeper.Job.WaitForLine("^hurried");

        // That was the work of three hours.
        var perDay = (ReadBytesWritten() - before) * 8 / 1e6;

        Console.WriteLine($"        {perDay:F0} MB a day");
        Assert.InRange(perDay, 10, 300);
    }

    /// <summary>It comes last, since the kernel makes the root read-only under every program.</summary>
    public void When_the_disk_turns_read_only_under_it_the_changes_wait_and_are_saved_later()
    {
        const string Folder = "/var/lib/remounted";
        using var keeper = new KeeperJob(Machine, Folder);
        keeper.WaitForStart();
        keeper.Save();

        Machine.Run("sync; echo u >/proc/sysrq-trigger; while touch /writable; do :; done");
        keeper.Job.Send("step");
        keeper.Job.WaitForLine("^refused ");
        Machine.Run("mount -o remount,rw /");
        keeper.Job.WaitForLine(Cleared);

        Assert.Equal(2, StepFoundAfterKilling(keeper, Folder));
    }

    private static long Number(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The block device's own count, which includes the file system's journal.</summary>
    private long ReadBytesWritten() => 512 * Number(Machine.Run("sync; awk '{ print $7 }' /sys/block/vda/stat"));

    private void SaveOneStep(string folder)
    {
        using var keeper = new KeeperJob(Machine, folder);
        keeper.Job.WaitForLine("^sample ");
        keeper.Save();
        Assert.Equal(0, keeper.Job.Stop());
    }

    private long StepFoundAfterKilling(KeeperJob keeper, string folder)
    {
        keeper.Dispose();
        using var next = new KeeperJob(Machine, folder);
        return next.WaitForStart().Step;
    }
}
