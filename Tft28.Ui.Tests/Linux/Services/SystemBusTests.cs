using System.Net.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Linux;

namespace Tft28.Ui.Tests.SystemPages;

/// <summary>A bus that is missing or mute. <c>eng/check-linux</c> has one that works.</summary>
public sealed class SystemBusTests : IDisposable
{
    private static readonly BusService Service = new("Toaster", "org.example.Toaster");
    private static readonly BusObject Slot = Service.At("/slot", "org.example.Slot");

    private readonly TempFolder _folder = new();
    private readonly FakeTimeProvider _time = new();
    private readonly SystemBus _bus;

    public SystemBusTests()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "A bus's address cannot hold a Windows path.");
        _bus = new SystemBus(_time, $"unix:path={_folder["bus"]}");
    }

    public void Dispose()
    {
        _bus.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task With_no_bus_every_call_says_that_the_service_is_missing()
    {
        for (var attempt = 0; attempt < 3; attempt++)
        {
            var error = await Assert.ThrowsAsync<SystemServiceException>(() => _bus.GetAllAsync(Slot, TestEnds));

            Assert.Equal(ServiceProblem.Missing, error.Problem);
            Assert.Equal("Toaster is not running. Install and enable it.", error.Message);
        }
    }

    [Fact]
    public async Task A_bus_that_never_answers_blocks_no_caller_and_the_call_ends_at_its_time_limit()
    {
        using var listener = Listen();

        var call = _bus.CallAsync(Slot, new("Toast") { Timeout = TimeSpan.FromSeconds(7) }, TestEnds);
        using var connection = await listener.AcceptAsync(TestEnds);
        _time.Advance(TimeSpan.FromSeconds(6.9));
        Assert.False(call.IsCompleted);
        _time.Advance(TimeSpan.FromSeconds(0.1));

        var error = await Assert.ThrowsAsync<SystemServiceException>(() => call);
        Assert.Equal(ServiceProblem.NoAnswer, error.Problem);
    }

    [Fact]
    public async Task A_bus_that_hangs_up_counts_as_missing()
    {
        using var listener = Listen();

        var call = _bus.GetAllAsync(Slot, TestEnds);
        (await listener.AcceptAsync(TestEnds)).Dispose();

        var error = await Assert.ThrowsAsync<SystemServiceException>(() => call);
        Assert.Equal(ServiceProblem.Missing, error.Problem);
    }

    [Fact]
    public async Task A_waiting_call_can_be_cancelled()
    {
        using var listener = Listen();
        using var cancel = new CancellationTokenSource();

        var call = _bus.GetAllAsync(Slot, cancel.Token);
        await cancel.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => call);
    }

    [Fact]
    public async Task A_monitor_reports_a_missing_bus_and_goes_on_trying_though_its_handler_throws()
    {
        var reported = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using var monitor = new ServiceMonitor<string>(_bus, Service, ReadAsync, _time, NullLogger.Instance);
        monitor.Changed += () =>
        {
            reported.TrySetResult();
            throw new InvalidOperationException("A fault of the program's.");
        };

        monitor.Start();
        await reported.Task.WaitAsync(TestEnds);

        Assert.Equal((null, ServiceProblem.Missing), (monitor.State, monitor.Problem));
        using var listener = Listen();
        var retry = listener.AcceptAsync(TestEnds).AsTask();
        while (!retry.IsCompleted)
        {
            _time.Advance(TimeSpan.FromSeconds(5));
            await Task.Yield();
        }

        using var connection = await retry;

        static Task<string> ReadAsync(CancellationToken token) => Task.FromResult("state");
    }

    private Socket Listen()
    {
        var listener = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        listener.Bind(new UnixDomainSocketEndPoint(_folder["bus"]));
        listener.Listen();
        return listener;
    }
}
