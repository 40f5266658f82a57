namespace Tft28.Ui.Iot;

internal static class Deadline
{
    public static TimeSpan Earlier(TimeSpan a, TimeSpan b) => a < b ? a : b;
}
