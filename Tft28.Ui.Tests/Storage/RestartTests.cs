using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed class RestartTests
{
    private static readonly DateTimeOffset Noon = new(2027, 5, 4, 12, 0, 0, TimeSpan.Zero);

    [Fact]
    public void One_call_creates_private_databases_in_the_harness_s_folder_which_goes_with_the_last_harness()
    {
        using var first = Start();
        var folder = first.StateDirectory;
        using (var second = first.Restart())
        {
            first.Dispose();
            Assert.Equal(folder, second.StateDirectory);
            Assert.True(File.Exists(Path.Combine(folder, "oven.db")));
            Assert.True(File.Exists(Path.Combine(folder, "oven.history.db")));
            if (!OperatingSystem.IsWindows())
            {
                Assert.All(Directory.GetFiles(folder), path => Assert.Equal("UserWrite, UserRead", ModeOf(path)));
            }
        }

        Assert.False(Directory.Exists(folder));

        static string ModeOf(string path) => $"{new FileInfo(path).UnixFileMode}";
    }

    [Theory]
    [InlineData(false, "saved unsaved")]
    [InlineData(true, "saved")]
    public void A_stop_saves_everything_and_a_power_cut_only_what_was_saved_before(bool cutPower, string expected)
    {
        using var first = Start();
        var records = first.Services.GetRequiredService<Databases>().Records;
        records.Append(sql => sql.Execute("CREATE TABLE notes (text); INSERT INTO notes VALUES ('saved')"));
        first.Run(first.Services.GetRequiredService<StateStore>().SaveAsync);
        records.Append(sql => sql.Execute("INSERT INTO notes VALUES ('unsaved')"));

        using var second = first.Restart(cutPower: cutPower);

        string notes = null;
        second
            .Services.GetRequiredService<Databases>()
            .Records.Load(sql => notes = sql.Scalar<string>("SELECT group_concat(text, ' ') FROM notes"));
        Assert.Equal(expected, notes);
    }

    [Fact]
    public void Setting_the_clock_fires_no_timer_and_a_restart_moves_it_by_the_time_off()
    {
        using var first = Start();
        var fired = 0;
        using var timer = first.Time.CreateTimer(_ => fired++, null, TimeSpan.FromHours(1), Timeout.InfiniteTimeSpan);
        var before = first.Time.GetTimestamp();

        first.SetClock(Noon);

        Assert.Equal(Noon, first.Time.GetUtcNow());
        Assert.Equal(before, first.Time.GetTimestamp());
        first.Advance(TimeSpan.FromMinutes(59));
        Assert.Equal(0, fired);
        first.Advance(TimeSpan.FromMinutes(1));
        Assert.Equal(1, fired);

        using var second = first.Restart(offFor: TimeSpan.FromHours(-3));

        Assert.InRange(second.Time.GetUtcNow(), Noon.AddHours(-2), Noon.AddHours(-2).AddSeconds(2));
    }

    [Fact]
    public void Only_a_running_application_can_restart()
    {
        using var shown = UiHarness.Show(new Label("Hello"));
        using var first = Start();
        using var second = first.Restart();

        Assert.Contains("UiHarness.Host", Assert.Throws<UiTestException>(() => shown.Restart()).Message);
        Assert.Contains("that Restart returns", Assert.Throws<UiTestException>(() => first.Restart()).Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("../oven")]
    [InlineData("Oven")]
    public void A_name_that_cannot_begin_a_file_s_name_is_refused(string name)
    {
        var error = Assert.Throws<ArgumentException>(() => new ServiceCollection().AddTft28Storage(name));

        Assert.Contains("such as 'lab-oven'", error.Message);
    }

    [Fact]
    public void An_application_has_one_storage()
    {
        var services = new ServiceCollection();

        Assert.Same(services.AddTft28Storage("oven"), services.AddTft28Storage("oven"));
        Assert.Contains(
            "'oven'",
            Assert.Throws<InvalidOperationException>(() => services.AddTft28Storage("kiln")).Message
        );
    }

    private static UiHarness Start() =>
        UiHarness.Host(services =>
        {
            services.AddTft28Ui().UseHomePage(_ => new Page { Content = new Label("Oven") });
            services.AddTft28Storage("oven");
        });
}
