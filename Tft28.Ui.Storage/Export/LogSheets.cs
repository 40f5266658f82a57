using System.Runtime.CompilerServices;

namespace Tft28.Ui.Storage;

/// <summary>The rows of the exported logs.</summary>
internal sealed class LogSheets(SheetFormat format)
{
    public async IAsyncEnumerable<SheetRow> OfAuditAsync(
        AuditTrail trail,
        AuditFilter filter,
        [EnumeratorCancellation] CancellationToken token = default
    )
    {
        var total = await trail.Table.CountAsync(filter.ToQuery(), token);
        yield return Header("User", "Kind", "Subject@@audit", "Detail", "Before", "After", "Unit@@measure");
        var done = 0.0;
        await foreach (var entry in trail.ReadAsync(filter, token))
        {
            done++;
            yield return new SheetRow(CellsOf(entry), done / total);
        }
    }

    public async IAsyncEnumerable<SheetRow> OfAlarmsAsync(
        AlarmLog log,
        LogFilter filter,
        [EnumeratorCancellation] CancellationToken token = default
    )
    {
        var total = await log.CountAsync(filter, token);
        yield return Header("Alarm", "Severity", "Event", "Detail", "User", "Changes not stored");
        var done = 0.0;
        await foreach (var entry in log.ReadAsync(filter, token))
        {
            done++;
            yield return new SheetRow(CellsOf(entry), done / total);
        }
    }

    private SheetRow Header(params string[] names) =>
        new(
            [format.Term("Time@@column"), format.Term("UTC offset (h)"), .. names.Select(name => format.Term(name))],
            Done: 0
        );

    private string[] CellsOf(AuditEntry entry) =>
        [
            format.Time(entry.Time),
            format.Offset(entry.Time),
            SheetFormat.Text(entry.User),
            format.Term($"{entry.Kind}@@audit"),
            format.Term(entry.Subject),
            SheetFormat.Text(entry.Detail),
            CellOf(entry.From, entry.Format),
            CellOf(entry.To, entry.Format),
            SheetFormat.Text(entry.Unit),
        ];

    /// <summary>An alarm's name is the program's, but a plain entry's text may be anybody's.</summary>
    private string[] CellsOf(LogEntry entry) =>
        [
            format.Time(entry.Time),
            format.Offset(entry.Time),
            entry.Change is null ? SheetFormat.Text(entry.Text) : format.Term(entry.Text),
            format.Term(entry.Severity.ToString()),
            format.Term(entry.Change is null ? "" : $"{entry.Change}@@alarm"),
            SheetFormat.Text(entry.Detail),
            SheetFormat.Text(entry.User),
            entry.Skipped == 0 ? "" : format.Number(entry.Skipped),
        ];

    private string CellOf(string? value, AuditFormat kind)
    {
        if (value is null)
        {
            return kind == AuditFormat.Secret ? "•••" : "";
        }

        if (AuditValues.TimeOf(value, kind) is { } time)
        {
            return format.Time(time);
        }

        if (AuditValues.IsNumber(value, kind))
        {
            return format.Number(value);
        }

        return AuditValues.TermOf(value, kind) is { } term ? format.Term(term) : SheetFormat.Text(value);
    }
}
