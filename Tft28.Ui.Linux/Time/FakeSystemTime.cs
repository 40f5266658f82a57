using Tft28.Ui.Hosting;

namespace Tft28.Ui.Linux;

/// <summary>
/// Stands in for timedated. It sets the harness's clock and its zone. With any other clock, as in the simulator, only
/// its own <see cref="Now"/> and <see cref="Zone"/> change.
/// </summary>
/// <param name="time">The program's clock.</param>
public sealed class FakeSystemTime(TimeProvider time) : FakeSystemService(Timedated.Title, time), ISystemTime
{
    private TimeZoneInfo? _ownZone;
    private TimeSpan _ownStep;

    /// <inheritdoc/>
    public event EventHandler? ClockChanged;

    /// <inheritdoc/>
    public DateTimeOffset Now => TimeZoneInfo.ConvertTime(Time.GetUtcNow() + _ownStep, Zone);

    /// <summary>The zone of local times. Set it for a change from outside the program.</summary>
    public TimeZoneInfo Zone
    {
        get => _ownZone ?? Time.LocalTimeZone;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (Time is ISettableClock clock)
            {
                clock.SetLocalTimeZone(value);
            }
            else
            {
                _ownZone = value;
            }

            NotifyClockChanged();
        }
    }

    /// <summary>Where the time comes from. It starts as synchronised.</summary>
    public NetworkTime NetworkTime
    {
        get => Problem is null ? field : NetworkTime.Unknown;
        set
        {
            field = value;
            NotifyChanged();
        }
    } = NetworkTime.Synchronized;

    /// <summary>Turns network time on or off. Once on, it waits until you set <see cref="NetworkTime"/>.</summary>
    public async Task SetNetworkTimeAsync(bool isOn, CancellationToken token = default)
    {
        await AnswerAsync(token);
        RefuseIf(NetworkTime == NetworkTime.NotInstalled, "No service for network time is installed.");
        if (NetworkTime.IsOn() != isOn)
        {
            NetworkTime = isOn ? NetworkTime.Waiting : NetworkTime.Off;
        }
    }

    /// <inheritdoc/>
    public async Task SetTimeAsync(DateTimeOffset time, CancellationToken token = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(time, DateTimeOffset.UnixEpoch);
        await AnswerAsync(token);
        RefuseIf(NetworkTime.IsOn(), "Network time is on.");
        if (Time is ISettableClock clock)
        {
            clock.SetWallClock(time);
        }
        else
        {
            _ownStep = time - Time.GetUtcNow();
        }

        NotifyClockChanged();
    }

    /// <inheritdoc/>
    public async Task SetZoneAsync(TimeZoneInfo zone, CancellationToken token = default)
    {
        ArgumentNullException.ThrowIfNull(zone);
        await AnswerAsync(token);
        Zone = zone;
    }

    private static void RefuseIf(bool isRefused, string cause)
    {
        if (isRefused)
        {
            throw new SystemServiceException(
                Timedated.Title,
                ServiceProblem.Failed,
                new InvalidOperationException(cause)
            );
        }
    }

    private void NotifyClockChanged()
    {
        ClockChanged?.Invoke(this, EventArgs.Empty);
        NotifyChanged();
    }
}
