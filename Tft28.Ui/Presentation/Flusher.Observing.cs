using Tft28.Ui.Hal;

namespace Tft28.Ui;

// What the flush step keeps for a screen's observers.
internal sealed partial class Flusher
{
    private (Observation? Observation, IDisplay? Display) _listening;

    /// <summary>The UI thread sets it.</summary>
    public Observation? Observation
    {
        get => Volatile.Read(ref field);
        set => Volatile.Write(ref field, value);
    }

    /// <summary>Whether the commands that go out just now are upkeep. It belongs to the flush thread.</summary>
    public bool IsRefreshing { get; private set; }

    private Observation? FollowObservation()
    {
        var observation = Observation;
        if (observation != _listening.Observation || (observation is not null && display != _listening.Display))
        {
            _listening = (observation, display);
            (display as IPanel)?.Listen(observation is null ? null : observation.ReportCommand);
        }

        return observation;
    }
}
