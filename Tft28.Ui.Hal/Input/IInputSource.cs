namespace Tft28.Ui.Hal;

/// <summary>Keys, a knob or a scanner. Like the touch reader it is a step, and one thread calls its methods.</summary>
public interface IInputSource
{
    /// <summary>Raised during <see cref="Step"/> and <see cref="Close"/> for each thing the user does.</summary>
    event Action<InputEvent>? Input;

    /// <summary>Raised on any thread when <see cref="Step"/> should run before its deadline.</summary>
    event Action? Woken;

    /// <summary>Does what is due, without blocking. The first call opens the devices, and only it may throw.</summary>
    /// <returns>When to call again at the latest, on the screen's clock, or <see cref="Clock.Never"/>.</returns>
    /// <exception cref="SetupException">The first step found a device forbidden, or missing for good.</exception>
    TimeSpan Step();

    /// <summary>Cancels the keys that are down and releases the devices.</summary>
    void Close();
}
