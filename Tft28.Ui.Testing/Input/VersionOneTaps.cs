using Tft28.Ui.Hal;

namespace Tft28.Ui.Testing;

/// <summary>
/// Says which taps of a version 1 recording acted when it was made: all of them, except one within 300 ms of a tap that
/// changed the page. They must act in the replay too.
/// </summary>
internal sealed class VersionOneTaps(Screen screen)
{
    private static readonly TimeSpan IgnoredAfterPageChange = TimeSpan.FromMilliseconds(300);

    private TimeSpan? _lastLift;
    private Page? _pageAtLift;

    public bool IsDeliberate(RecordedStep step) =>
        step.Touch is null
        || screen.Navigator.Current == _pageAtLift
        || step.Time - _lastLift >= IgnoredAfterPageChange;

    /// <summary>Call it before the step is played.</summary>
    public void Track(RecordedStep step)
    {
        if (step.Touch is { Phase: TouchPhase.Up })
        {
            _lastLift = step.Time;
            _pageAtLift = screen.Navigator.Current;
        }
    }
}
