namespace Oven;

internal sealed class OvenAlarms
{
    private readonly Alarm[] _faults;

    public OvenAlarms(AlarmCenter center)
    {
        center.RequiredLevel = AccessLevel.Operator;

        TooHot = center.Define("Too hot", Severity.Critical, latches: true);
        TooHot.RequiredLevel = AccessLevel.Supervisor;
        SensorFault = center.Define("Sensor fault", Severity.Critical, latches: true);
        HeaterFault = center.Define("Heater fault", Severity.Critical, latches: true);
        ControlFault = center.Define("Control fault", Severity.Critical, latches: true);
        LimitsLost = center.Define("Limits lost", Severity.Critical, latches: true);
        LimitsLost.RequiredLevel = AccessLevel.Supervisor;
        _faults = [TooHot, SensorFault, HeaterFault, ControlFault, LimitsLost];

        HeldUp = center.Define("Run held up", Severity.Warning);
        Disturbed = center.Define("Run was disturbed", Severity.Warning, latches: true);
        Interrupted = center.Define("Run interrupted", Severity.Warning);
        CutTooLong = center.Define("Long power cut", Severity.Warning, latches: true);
        CooledDown = center.Define("Cooled in power cut", Severity.Warning, latches: true);
        ClockUnknown = center.Define("Power cut, no clock", Severity.Warning, latches: true);
        ShutDown = center.Define("Shut down in a run", Severity.Warning, latches: true);
    }

    public Alarm TooHot { get; }

    public Alarm SensorFault { get; }

    public Alarm HeaterFault { get; }

    public Alarm ControlFault { get; }

    public Alarm LimitsLost { get; }

    public Alarm HeldUp { get; }

    public Alarm Disturbed { get; }

    public Alarm Interrupted { get; }

    public Alarm CutTooLong { get; }

    public Alarm CooledDown { get; }

    public Alarm ClockUnknown { get; }

    public Alarm ShutDown { get; }

    /// <summary>A fault stands until it is over and has been acknowledged, even across a restart.</summary>
    public bool HasFault => Array.Exists(_faults, fault => fault.State is not null);

    /// <summary>Keeps an alarm raised for as long as its cause is present.</summary>
    public static void Set(Alarm alarm, bool isPresent)
    {
        if (isPresent)
        {
            alarm.Raise();
        }
        else
        {
            alarm.Clear();
        }
    }

    /// <summary>Tells of an event. The alarm latches, so it stays until somebody has seen it.</summary>
    public static void Announce(Alarm alarm, string detail = "")
    {
        alarm.Raise(detail);
        alarm.Clear();
    }
}
