using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Testing;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

public sealed class StoredPinTests : IDisposable
{
    private readonly TempFolder _disk = new();
    private readonly FakeLogger _log = new();
    private FakeTimeProvider _time;
    private Screen _screen;

    private string Stored => _disk["pin-tries-door.txt"];

    public void Dispose() => _disk.Dispose();

    [Fact]
    public async Task A_wait_goes_on_after_each_power_cut_whatever_the_date_and_once_served_stays_served()
    {
        var lockout = Boot(
            new()
            {
                Name = "door",
                Tries = 1,
                FirstWait = TimeSpan.FromMinutes(10),
            }
        );
        await TryAsync(lockout);
        Run(seconds: 250);

        lockout = Boot(new() { Name = "door" }, year: 1970);
        Assert.Equal(TimeSpan.FromMinutes(6), lockout.Remaining);
        Run(seconds: 60);

        lockout = Boot(new() { Name = "door" }, year: 2099);
        Assert.Equal(TimeSpan.FromMinutes(5), lockout.Remaining);
        Run(seconds: 300);

        lockout = Boot(new() { Name = "door" });
        Assert.Equal((1, TimeSpan.Zero), (lockout.Failures, lockout.Remaining));
    }

    [Fact]
    public void A_file_of_version_1_opens_and_its_wait_runs_from_the_start_of_the_program()
    {
        File.WriteAllText(Stored, "tft28-pin-tries 1\nfailures 5\nwait-seconds 120\n");
        Boot(new());
        Run(seconds: 45);

        var lockout = new PinLockout { Name = "door" };
        lockout.Join(_screen, null);

        Assert.Equal((5, TimeSpan.FromSeconds(75)), (lockout.Failures, lockout.Remaining));
    }

    [Theory]
    [InlineData("")]
    [InlineData("tft28-pin-tries 2\nfailures 0\nwait-seconds 0\n")]
    [InlineData("tft28-pin-tries 1\nfailures -1\nwait-seconds 0\n")]
    [InlineData("tft28-pin-tries 1\nfailures 1\nwait-seconds 999999999\n")]
    public void A_file_that_cannot_be_read_is_set_aside_and_costs_one_wait(string text)
    {
        File.WriteAllText(Stored, text);

        var lockout = Boot(new() { Name = "door" });

        Assert.Equal(TimeSpan.FromSeconds(30), lockout.Remaining);
        Assert.Equal(text, File.ReadAllText($"{Stored}.kept-1"));
        Assert.Contains(Stored, _log.LatestRecord.Message);
    }

    [Fact]
    public void No_file_throws_or_locks_for_over_a_day()
    {
        var random = new Random(34);
        for (var round = 0; round < 100; round++)
        {
            var bytes = "tft28-pin-tries 1\nfailures 2147483647\nwait-seconds 86399\n"u8.ToArray();
            bytes[random.Next(bytes.Length)] = (byte)random.Next(round % 2 == 0 ? 256 : 58);
            _disk.Write("pin-tries-door.txt", bytes);

            var rebooted = Boot(new() { Name = "door" });
            Assert.InRange(rebooted.Remaining, TimeSpan.Zero, TimeSpan.FromDays(1));
        }
    }

    [Fact]
    public async Task On_an_unwritable_disk_each_wrong_PIN_brings_a_wait_a_right_one_ends_it_and_it_is_logged_once()
    {
        var lockout = Boot(new(), folder: $"{_disk.Write("file", [])}/state");

        await TryAsync(lockout);
        Assert.Equal(TimeSpan.FromSeconds(30), lockout.Remaining);
        Run(seconds: 30);
        await TryAsync(lockout);
        Assert.Equal(TimeSpan.FromSeconds(60), lockout.Remaining);
        lockout.Reset();

        Assert.Equal(TimeSpan.Zero, lockout.Remaining);
        var entry = Assert.Single(_log.Collector.GetSnapshot());
        Assert.Equal(LogLevel.Error, entry.Level);
        Assert.Contains("Tft28:StateDirectory", entry.Message);
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData("service", "../operator")]
    public async Task The_right_PIN_of_one_lockout_forgives_no_tries_at_another(string serviceName, string operatorName)
    {
        var service = Boot(new() { Name = serviceName });
        await TryAsync(service);
        var other = new PinLockout { Name = operatorName };
        other.Join(_screen, operatorName is null ? new OperatorPage() : new Page());
        Assert.Equal(0, other.Failures);

        await TryAsync(other);
        other.Reset();

        var rebooted = Boot(new() { Name = serviceName });
        Assert.Equal(1, rebooted.Failures);
        Assert.Equal(2, _disk.Files.Length);
    }

    [Fact]
    public async Task A_reset_before_any_pad_is_shown_clears_what_was_stored()
    {
        await TryAsync(Boot(new() { Tries = 1 }));
        var lockout = new PinLockout();

        lockout.Reset();
        Boot(lockout);

        var rebooted = Boot(new());
        Assert.Equal(0, rebooted.Failures);
    }

    [Fact]
    public void Threads_that_try_at_once_get_no_more_tries_than_one()
    {
        var lockout = new PinLockout();
        var clock = new Clock(new FakeTimeProvider());

        Assert.Equal(
            3,
            ParallelEnumerable.Range(0, 10_000).WithDegreeOfParallelism(4).Count(_ => lockout.BeginTry(clock))
        );
    }

    /// <summary>The run before it is not stopped, as after a power cut.</summary>
    private PinLockout Boot(PinLockout lockout, int year = 2026, string folder = null)
    {
        _time = new FakeTimeProvider(new DateTimeOffset(year, 1, 1, 0, 0, 0, TimeSpan.Zero));
        var clock = new Clock(_time);
        var options = new HardwareOptions();
        EmulatedModule.Complete(options);

        // A save on another thread could still be writing when the test deletes its folder.
        var store = new PinCountStore(folder ?? _disk.Path, _log, "Tft28:StateDirectory", savesAtOnce: true);
        _screen = new Screen(Hardware.CreateDisplay(options, new EmulatedModule(options, clock).Ports), clock: clock)
        {
            Services = new ServiceCollection().AddSingleton(store).BuildServiceProvider(),
        };
        lockout.Join(_screen, new Page());
        return lockout;
    }

    private Task TryAsync(PinLockout lockout)
    {
        var isAllowed = lockout.BeginTry(_screen.Clock);
        Assert.True(isAllowed);
        return lockout.SaveAsync(_screen.Clock);
    }

    private void Run(int seconds)
    {
        for (var second = 0; second < seconds; second++)
        {
            _time.Advance(TimeSpan.FromSeconds(1));
        }
    }

    private sealed class OperatorPage : Page;
}
