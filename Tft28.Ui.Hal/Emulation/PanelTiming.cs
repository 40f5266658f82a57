namespace Tft28.Ui.Hal.Emulation;

/// <summary>Holds a driver to the waits of the data sheets.</summary>
internal sealed class PanelTiming(Clock clock, Action<string> violate)
{
    private static readonly TimeSpan LongAgo = TimeSpan.FromDays(-1);

    private TimeSpan _resetFell = LongAgo;
    private TimeSpan _resetEnded = LongAgo;
    private TimeSpan _sleepChanged = LongAgo;
    private bool _wasAwakeAtReset;

    public void ResetFell() => _resetFell = clock.Now;

    public void ResetRose() => Require(_resetFell, 0.01, "The reset line rose", "it fell");

    public void ResetEnded(bool wasAwake) => (_resetEnded, _wasAwakeAtReset, _sleepChanged) = (clock.Now, wasAwake, LongAgo);

    public void Command(Dcs command, bool isAwake)
    {
        var name = $"Command {(byte)command:X2} came";
        var changesSleep = command == (isAwake ? Dcs.EnterSleepMode : Dcs.ExitSleepMode);
        Require(_resetEnded, _wasAwakeAtReset || command == Dcs.ExitSleepMode ? 120 : 5, name, "a reset");
        Require(_sleepChanged, changesSleep ? 120 : 5, name, isAwake ? "sleep out" : "sleep in");
        _sleepChanged = changesSleep ? clock.Now : _sleepChanged;
    }

    private void Require(TimeSpan since, double milliseconds, string what, string after)
    {
        var elapsed = (clock.Now - since).TotalMilliseconds;
        if (elapsed < milliseconds)
        {
            violate(FormattableString.Invariant($"{what} {elapsed:0.###} ms after {after}; the panel needs {milliseconds} ms."));
        }
    }
}
