using System.ComponentModel;
using Microsoft.Extensions.Logging;
using Tmds.DBus.Protocol;

namespace Tft28.Ui.Linux;

/// <summary>The real clock and zone.</summary>
internal sealed class Timedated : ISystemTime, IDisposable
{
    public const string Title = "timedated";

    private const string Name = "org.freedesktop.timedate1";
    private const int MaxGlances = 40;

    private static readonly BusService Service = new(Title, Name);
    private static readonly BusObject Clock = Service.At("/org/freedesktop/timedate1", Name);
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(250);

    // No signal tells of synchronisation.
    private static readonly TimeSpan AskWhileWaiting = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan AskOnceSynchronized = TimeSpan.FromMinutes(15);

    private readonly SystemBus _bus;
    private readonly TimeProvider _time;
    private readonly ServiceMonitor<State> _monitor;
    private readonly ZoneWatcher _zone;
    private readonly ITimer _poll;
    private State? _last;

    public Timedated(SystemBus bus, TimeProvider time, ILogger<ISystemTime> logger)
    {
        _bus = bus;
        _time = time;
        _zone = new ZoneWatcher(OnClockChanged, logger);
        _monitor = new(bus, Service, ReadAsync, time, logger) { ExitsWhenIdle = true };
        _poll = time.CreateTimer(_ => _monitor.ReadSoon(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        _monitor.Changed += OnRead;
        _monitor.Start();
    }

    public event PropertyChangedEventHandler? PropertyChanged;

    public event EventHandler? ClockChanged;

    public ServiceProblem? Problem => _monitor.Problem;

    public DateTimeOffset Now => _time.GetLocalNow();

    public TimeZoneInfo Zone => _time.LocalTimeZone;

    public NetworkTime NetworkTime => _monitor.State?.NetworkTime ?? NetworkTime.Unknown;

    public async Task SetNetworkTimeAsync(bool isOn, CancellationToken token = default)
    {
        await CallAsync("SetNTP", "b", (ref writer) => writer.WriteBool(isOn), token).ConfigureAwait(false);

        // timedated answers before the time service has started or stopped.
        for (var glance = 0; glance < MaxGlances; glance++)
        {
            await _monitor.RefreshAsync(token).ConfigureAwait(false);
            if (Problem is { } problem)
            {
                throw new SystemServiceException(Title, problem);
            }

            if (NetworkTime.IsOn() == isOn)
            {
                return;
            }

            await Task.Delay(Glance, _time, token).ConfigureAwait(false);
        }

        throw new SystemServiceException(Title, ServiceProblem.NoAnswer);
    }

    public async Task SetTimeAsync(DateTimeOffset time, CancellationToken token = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(time, DateTimeOffset.UnixEpoch);
        await CallAsync("SetTime", "xb", Write, token).ConfigureAwait(false);
        OnClockChanged();

        void Write(ref MessageWriter writer)
        {
            const bool IsRelative = false;
            writer.WriteInt64((time - DateTimeOffset.UnixEpoch).Ticks / TimeSpan.TicksPerMicrosecond);
            writer.WriteBool(IsRelative);
        }
    }

    public async Task SetZoneAsync(TimeZoneInfo zone, CancellationToken token = default)
    {
        ArgumentNullException.ThrowIfNull(zone);
        await CallAsync("SetTimezone", "s", (ref writer) => writer.WriteString(zone.Id), token).ConfigureAwait(false);
        await Task.Run(_zone.Reload, CancellationToken.None).ConfigureAwait(false);
        var now = Now;
        if (now.Offset != zone.GetUtcOffset(now))
        {
            var cause = new InvalidOperationException($"The program's zone is still {Zone.Id}. Unset the variable TZ.");
            throw new SystemServiceException(Title, ServiceProblem.Failed, cause);
        }
    }

    public void Dispose()
    {
        _monitor.Dispose();
        _poll.Dispose();
        _zone.Dispose();
    }

    /// <summary>Each method's last argument says whether polkit may ask for a password.</summary>
    private Task CallAsync(string method, string signature, ArgumentWriter write, CancellationToken token)
    {
        return _bus.CallAsync(Clock, new BusCall(method, $"{signature}b", WriteAll), token);

        void WriteAll(ref MessageWriter writer)
        {
            write(ref writer);
            writer.WriteBool(false);
        }
    }

    /// <summary>One by one, because GetAll reads the real-time clock, and fails if that has lost its time.</summary>
    private async Task<State> ReadAsync(CancellationToken token)
    {
        var zone = await _bus.GetAsync(Clock, "Timezone", token).ConfigureAwait(false);
        return new State(zone.GetString(), await ReadNetworkTimeAsync(token).ConfigureAwait(false));
    }

    private async Task<NetworkTime> ReadNetworkTimeAsync(CancellationToken token)
    {
        if (await IsAsync("NTP").ConfigureAwait(false))
        {
            var isSynchronized = await IsAsync("NTPSynchronized").ConfigureAwait(false);
            return isSynchronized ? NetworkTime.Synchronized : NetworkTime.Waiting;
        }

        return await IsAsync("CanNTP").ConfigureAwait(false) ? NetworkTime.Off : NetworkTime.NotInstalled;

        async Task<bool> IsAsync(string property)
        {
            var value = await _bus.GetAsync(Clock, property, token).ConfigureAwait(false);
            return value.GetBool();
        }
    }

    private void OnRead()
    {
        var before = _last;
        _last = _monitor.State;
        var askAfter = NetworkTime switch
        {
            NetworkTime.Waiting => AskWhileWaiting,
            NetworkTime.Synchronized => AskOnceSynchronized,
            _ => Timeout.InfiniteTimeSpan,
        };
        _poll.Change(askAfter, Timeout.InfiniteTimeSpan);

        // This serves where the zone's file cannot be watched.
        if (_last is not null && _last.Zone != before?.Zone)
        {
            _zone.Reload();
        }

        if (before?.NetworkTime == NetworkTime.Waiting && NetworkTime == NetworkTime.Synchronized)
        {
            ClockChanged?.Invoke(this, EventArgs.Empty);
        }

        PropertyChanged?.Invoke(this, new(null));
    }

    private void OnClockChanged()
    {
        ClockChanged?.Invoke(this, EventArgs.Empty);
        PropertyChanged?.Invoke(this, new(null));
    }

    private sealed record State(string Zone, NetworkTime NetworkTime);
}
