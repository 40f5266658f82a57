using Tft28.Ui.Storage;

namespace Kiosk;

/// <summary>It is a visit like any other, so a menu that is left open times out, which logs out.</summary>
internal sealed class ServicePage : Page
{
    private readonly Visit _visit;
    private readonly LogBook _log;

    public ServicePage(Visit visit, LogBook log)
    {
        _visit = visit;
        _log = log;
        RequiredLevel = AccessLevel.Supervisor;
        Header = new TitleBar("Service");
        Content = new Menu
        {
            new MenuItem("Lockers", () => Navigator.Push<LockersPage>()) { Icon = Icons.Parcel },
            new MenuItem("Log", () => Navigator.Push<LogPage>()) { Icon = Icons.History },
            new MenuItem("Calibrate touch", Calibrate) { Icon = Icons.Target },
            new MenuItem("Audit trail", () => Navigator.Push<AuditPage>()) { Icon = Icons.List },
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
