using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Knows when a person last did something. The routers report to it, and idle timers listen.</summary>
internal sealed class UserActivity(Clock clock, DisplayRequests display)
{
    /// <summary>
    /// A press that lasts longer is a stuck key or something lying on the glass, and must not keep a screen awake or a
    /// visit open.
    /// </summary>
    private static readonly TimeSpan MaxPressTime = TimeSpan.FromMinutes(1);

    private TimeSpan _pressBeganAt;

    public event Action? Reported;

    public TimeSpan LastInputAt { get; private set; }

    /// <summary>Whether something, such as a screen saver, hides the pages until the next input.</summary>
    public bool ArePagesHidden { get; set; }

    public bool IsDisplayAsleep => display.IsAsleep;

    /// <param name="isNew">False for more of the same: a finger that moves, or a key that repeats.</param>
    /// <returns>Whether the input has woken the screen, and so must do nothing else.</returns>
    public bool Report(bool isNew)
    {
        if (isNew)
        {
            _pressBeganAt = clock.Now;
        }

        if (clock.Now - _pressBeganAt > MaxPressTime)
        {
            return false;
        }

        var wakesScreen = ArePagesHidden || display.IsAsleep || display.Brightness == 0;
        LastInputAt = clock.Now;
        Reported?.Invoke();
        return wakesScreen;
    }
}
