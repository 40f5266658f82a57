using System.ComponentModel;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Linux;

/// <summary>The real power.</summary>
internal sealed class Logind : IPower, IDisposable
{
    public const string Title = "logind";

    private static readonly BusService Service = new(Title, "org.freedesktop.login1");
    private static readonly BusObject Manager = Service.At("/org/freedesktop/login1", "org.freedesktop.login1.Manager");

    private readonly SystemBus _bus;
    private readonly StateStore _store;
    private readonly TimeProvider _time;
    private readonly ILogger _logger;
    private readonly ServiceMonitor<BusObject> _monitor;

    public Logind(SystemBus bus, StateStore store, TimeProvider time, ILogger<IPower> logger)
    {
        _bus = bus;
        _store = store;
        _time = time;
        _logger = logger;
        _monitor = new(bus, Service, PingAsync, time, logger);
        _monitor.Changed += () => PropertyChanged?.Invoke(this, new(null));
        _monitor.Start();
    }

    public event PropertyChangedEventHandler? PropertyChanged;

    public ServiceProblem? Problem => _monitor.Problem;

    public Task RestartAsync(CancellationToken token = default) => SaveAndCallAsync("Reboot", token);

    public Task ShutDownAsync(CancellationToken token = default) => SaveAndCallAsync("PowerOff", token);

    public void Dispose() => _monitor.Dispose();

    /// <summary>There is no state to keep but whether it answers.</summary>
    private async Task<BusObject> PingAsync(CancellationToken token)
    {
        var peer = Manager with { Interface = "org.freedesktop.DBus.Peer" };
        await _bus.CallAsync(peer, new("Ping"), token).ConfigureAwait(false);
        return Manager;
    }

    private async Task SaveAndCallAsync(string method, CancellationToken token)
    {
        const bool MayAskForPassword = false;
        await LastSave.TryAsync(_store, _time, _logger, token).ConfigureAwait(false);
        var call = new BusCall(method, "b", (ref writer) => writer.WriteBool(MayAskForPassword));
        await _bus.CallAsync(Manager, call, token).ConfigureAwait(false);
    }
}
