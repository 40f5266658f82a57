using Tft28.Ui.Storage;

namespace Kiosk;

/// <summary>It is a visit like any other, so a menu that is left open times out, which logs out.</summary>
internal sealed class ServicePage : Page
{
    private readonly Visit _visit;
    private readonly LogBook _log;

    public ServicePage(Visit visit, LogBook log, Lockers lockers)
    {
        _visit = visit;
        _log = log;
        RequiredLevel = AccessLevel.Supervisor;
        Header = new TitleBar("Service");

        var doors = new Tile("Lockers", Brand.Logo, () => Navigator.Push<LockersPage>());
        doors.Bind(lockers, (tile, _) => tile.Detail = $"{lockers.FullCount} / {CabinetPlan.LockerCount}");
        Content = new Grid
        {
            Columns = [Track.Star(), Track.Star()],
            Rows = [Track.Star(), Track.Star()],
            Children =
            {
                doors,
                new Tile("Log", Icons.History, () => Navigator.Push<LogPage>()),
                new Tile("Calibrate touch", Icons.Target, Calibrate),
                new Tile("Audit trail", Icons.List, () => Navigator.Push<AuditPage>()),
            },
        };
    }

    protected override void OnAttached() => _log.Add(Severity.Info, "Service menu opened");

    private void Calibrate()
    {
        var page = Navigator.Push<CalibrationPage>();
        page.Finished += (_, result) =>
        {
            if (result.Outcome == CalibrationOutcome.TimedOut)
            {
                // The operator has gone, and the menu must not stay unlocked.
                _visit.End();
            }
            else
            {
                page.Close();
            }
        };
    }
}
