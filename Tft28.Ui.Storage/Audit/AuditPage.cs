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
    private readonly DayFilter _day;

    /// <summary>Creates the page.</summary>
    public AuditPage(AuditTrail trail)
    {
        ArgumentNullException.ThrowIfNull(trail);
        _texts = new AuditTexts(this);
        _list = new LogList<AuditEntry>(trail.Table, LineOf) { EmptyText = "No changes" };
        _list.Clicked += (_, entry) => ShowWhole(entry);
        _day = new DayFilter(ApplyFilter);
        Header = new TitleBar("Audit trail") { Actions = { _day.Button } };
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
        var title = EntryRow.JoinParts(_texts.Subject(entry), detail, _texts.Change(entry));
        var note = EntryRow.JoinParts(LogTimes.Short(this, entry.Time), entry.User);
        return new LogLine(IconOf(entry.Kind), Brush.Muted, title, note);
    }

    private void ShowWhole(AuditEntry entry) =>
        Screen!.Navigator.Push(new MessageDialog(_texts.Subject(entry), _texts.Whole(entry)).Verbatim());

    private void ApplyFilter() => _list.Query = _day.Narrow(Filter.ToQuery());
}
