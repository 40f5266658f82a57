namespace Tft28.Ui;

/// <summary>When a kiosk gives up on a visitor.</summary>
public sealed record VisitOptions
{
    /// <summary>How long a visit may go without input before the countdown begins.</summary>
    public TimeSpan Timeout
    {
        get;
        init => field = ScreenCare.Checked(value)!.Value;
    } = TimeSpan.FromSeconds(45);

    /// <summary>How long the countdown lasts.</summary>
    public TimeSpan Countdown
    {
        get;
        init => field = ScreenCare.Checked(value)!.Value;
    } = TimeSpan.FromSeconds(15);

    /// <summary>
    /// How long after the last input a <see cref="Visit.Hold"/> or a <see cref="Visit.InvokeAsync"/> counts, so that a
    /// back end that never answers cannot leave a visitor's data on show for good.
    /// </summary>
    public TimeSpan LongestHold
    {
        get;
        init => field = ScreenCare.Checked(value)!.Value;
    } = TimeSpan.FromMinutes(5);
}
