namespace Tft28.Ui.Simulator;

/// <summary>Where a browser's pointers go. A finger is 0 or 1, and a point is in the screen's pixels.</summary>
internal interface IFingers
{
    /// <summary>Lands a finger, or moves it.</summary>
    Task TouchAsync(int finger, Point point, CancellationToken cancellationToken);

    Task LiftAsync(int finger, CancellationToken cancellationToken);

    /// <summary>Takes every finger away, so that nothing clicks.</summary>
    Task CancelAsync();
}
