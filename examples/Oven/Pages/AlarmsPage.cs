namespace Oven;

internal sealed class AlarmsPage : Page
{
    public AlarmsPage(AlarmCenter alarms)
    {
        var log = BarButton.Create("Alarm log", Icons.History, () => Navigator.Push<AlarmLogPage>());
        Header = new TitleBar("Alarms") { Actions = { log } };
        Padding = 0;
        Content = new AlarmList(alarms);
    }
}
