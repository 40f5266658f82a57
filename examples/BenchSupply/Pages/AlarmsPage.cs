namespace BenchSupply;

internal sealed class AlarmsPage : Page
{
    public AlarmsPage(AlarmCenter alarms)
    {
        Header = new TitleBar("Alarms");
        Padding = new Insets(4, 0);
        Content = new Tabs
        {
            new Tab("Standing", new AlarmList(alarms)),
            new Tab("History", new LogView(alarms.History)),
        };
    }
}
