namespace Gallery;

internal static class AlarmExhibits
{
    public static Exhibit[] All =>
        [
            new("AlarmBanner", () => Banner(Alarms())),
            new("AlarmList", () => List(Alarms()), FillsPage: true),
            new("LogView", Log, FillsPage: true),
            new("Shelving", () => ShelvingList(AlarmsWithOneShelved()), FillsPage: true),
        ];

    private static AlarmCenter Alarms()
    {
        var alarms = new AlarmCenter(TimeProvider.System);
        var fan = alarms.Define("Fan slow", Severity.Warning);
        var overCurrent = alarms.Define("Over-current", Severity.Critical, latches: true);
        fan.Raise("820 rpm");
        overCurrent.Raise("5.2 A");
        overCurrent.Clear();
        return alarms;
    }

    private static AlarmCenter AlarmsWithOneShelved()
    {
        var alarms = Alarms();
        alarms.Define("Door open", Severity.Warning).Shelve(TimeSpan.FromHours(1));
        return alarms;
    }

    private static AlarmList ShelvingList(AlarmCenter alarms) =>
        new(alarms) { ShelveTimes = [TimeSpan.FromMinutes(15), TimeSpan.FromHours(1), TimeSpan.FromHours(8)] };

    private static AlarmBanner Banner(AlarmCenter alarms) => new(alarms);

    private static AlarmList List(AlarmCenter alarms) => new(alarms);

    private static LogView Log()
    {
        var morning = new DateTimeOffset(2026, 3, 9, 8, 15, 0, TimeSpan.Zero);
        var log = new LogBook(TimeProvider.System, capacity: 500);
        log.Load([
            new(morning.AddMinutes(42), Severity.Critical, "Door forced", "Locker 12"),
            new(morning.AddMinutes(9), Severity.Warning, "Paper low"),
            new(morning, Severity.Info, "Started", "Version 2.1"),
        ]);
        return new LogView(log);
    }
}
