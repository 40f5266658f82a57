using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>
/// Shows the <see cref="AuditTrail"/>, the newest entry on top. A tap shows an entry whole, and the calendar goes to an
/// earlier day.
/// </summary>
public sealed class AuditPage : Page
{
    private readonly LogList<AuditEntry> _list;
    private readonly AuditTexts _texts;
    private readonly Button _calendar;

    /// <summary>The last day that is shown, or null for the newest entries.</summary>
    private DateOnly? _lastDay;

    /// <summary>Creates the page.</summary>
    public AuditPage(AuditTrail trail)
    {
        ArgumentNullException.ThrowIfNull(trail);
        _texts = new AuditTexts(this);
        _list = new LogList<AuditEntry>(trail.Table, LineOf) { EmptyText = "No changes" };
        _list.Clicked += (_, entry) => ShowWhole(entry);
        _calendar = new Button("Go to date", ChooseDayAsync)
        {
            Icon = Icons.Calendar,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
        };
        Header = new TitleBar("Audit trail") { Actions = { _calendar } };
        Padding = 0;
        Content = _list;
    }

    /// <summary>Which entries are shown; by default all.</summary>
    public AuditFilter Filter
    {
        get;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            field = value;
            ApplyFilter();
        }
    } = new();

    private static IconShape IconOf(AuditKind kind) =>
        kind switch
        {
            AuditKind.Setting => Icons.Settings,
            AuditKind.Control => Icons.Tune,
            AuditKind.Recipe => Icons.List,
            AuditKind.Access => Icons.Person,
            AuditKind.Clock => Icons.Clock,
            _ => Icons.Edit,
        };

    private LogLine LineOf(AuditEntry entry)
    {
        // The name of a control's setting is for whoever asks for the whole entry.
        var detail = entry.Kind == AuditKind.Control ? null : entry.Detail;
        var title = LogLine.Join(Translate(entry.Subject), detail, _texts.Change(entry));
        var note = LogLine.Join(LogTimes.Short(this, entry.Time), entry.User);
        return new LogLine(IconOf(entry.Kind), Brush.Muted, title, note);
    }

    private void ShowWhole(AuditEntry entry) =>
        Screen!.Navigator.Push(new MessageDialog(Translate(entry.Subject), _texts.Whole(entry)).Verbatim());

    private async Task ChooseDayAsync()
    {
        var today = DateOnly.FromDateTime(LogTimes.ClockOf(this).GetLocalNow().Date);
        var day = await Screen!.Navigator.Push(new DaySheet(_lastDay ?? today)).ResultAsync();
        if (day is not null)
        {
            _lastDay = day == today ? null : day;
            _calendar.Kind = _lastDay is null ? ButtonKind.Plain : ButtonKind.Primary;
            ApplyFilter();
        }
    }

    private void ApplyFilter()
    {
        DateTimeOffset? end = _lastDay is { } day ? DaySheet.EndOf(this, day) : null;
        _list.Query = Filter.ToQuery().Where($"{LogTable.Time} < ?", end?.ToUnixTimeMilliseconds());
    }
}
