using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>A clock that was right stays so when the network goes, since it drifts by only seconds a day.</summary>
internal sealed class ClockTrust : IClockTrust
{
    private readonly WallClock _clock;
    private readonly bool _wasRightAtStart;
    private volatile bool _wasSynchronized;

    public ClockTrust(WallClock clock, bool wasRightAtStart)
    {
        _clock = clock;
        _wasRightAtStart = wasRightAtStart;
        clock.Stepped += (_, _) => _wasSynchronized = false;
    }

    public bool IsTrusted
    {
        get
        {
            _wasSynchronized |= _clock.IsSynchronized;
            return _wasRightAtStart || _wasSynchronized;
        }
    }

    public static IClockTrust Open(IServiceProvider services)
    {
        var system = SystemClock.For(services.GetRequiredService<TimeProvider>());
        var isInTest = services.GetRequiredService<StorageFiles>().Location.IsInTest;
        return new ClockTrust(services.GetRequiredService<WallClock>(), isInTest || system.AgreesWithRtc());
    }
}
