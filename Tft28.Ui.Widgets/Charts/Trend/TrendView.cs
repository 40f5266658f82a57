namespace Tft28.Ui.Widgets;

/// <summary>The stretch of time that a <see cref="TrendChart"/> shows.</summary>
/// <param name="From">The time at the left edge.</param>
/// <param name="To">The time at the right edge.</param>
/// <param name="IsLive">Whether the view moves on with the present.</param>
public readonly record struct TrendView(DateTimeOffset From, DateTimeOffset To, bool IsLive = false);
