namespace Tft28.Ui.Widgets;

/// <summary>How a <see cref="TrendChart"/> makes room for new samples.</summary>
public enum TrendMode
{
    /// <summary>The newest sample is on the right, and the lines move left.</summary>
    Scroll,

    /// <summary>
    /// The lines stand still, and the newest sample overwrites the oldest. It sends far less over the bus.
    /// </summary>
    Sweep,
}
