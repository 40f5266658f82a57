using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Lists all that can be exported.</summary>
internal sealed class ExportPage : Page
{
    public ExportPage(Transfers transfers)
    {
        var exports = transfers.Services.GetRequiredService<Exports>();
        var menu = new Menu
        {
            new MenuItem("History", () => Navigator.Push(new HistoryExportPage(transfers))) { Icon = Icons.Chart },
            CreateSheetRow("Alarm log", Icons.Alarm, "alarms", exports.WriteAlarmsAsync, new LogFilter()),
            CreateSheetRow("Audit trail", Icons.History, "audit", exports.WriteAuditAsync, new AuditFilter()),
        };
        foreach (var stored in transfers.Services.GetServices<Exportable>())
        {
            var row = StoredRow.Create(stored, () => transfers.ExportAsync(this, stored));
            row.ShowsChevron = false;
            menu.Add(row);
        }

        Header = new TitleBar("Export");
        Content = menu;
        FirstFocus = menu;

        MenuItem CreateSheetRow<TFilter>(
            string text,
            IconShape icon,
            string subject,
            Func<Stream, TFilter, IProgress<double>, CancellationToken, Task<long>> write,
            TFilter all
        )
        {
            Task ExportAsync() =>
                transfers.ExportSheetAsync(this, subject, (file, progress, token) => write(file, all, progress, token));
            return new MenuItem(text, ExportAsync) { Icon = icon, ShowsChevron = false };
        }
    }
}
