using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Writes a spreadsheet's file, and gives its number of rows.</summary>
internal delegate Task<long> SheetWriter(Stream file, IProgress<double> progress, CancellationToken token);

/// <summary>Runs the exports and imports of one volume under a dialog, audits them, and tells how they ended.</summary>
internal sealed partial class Transfers(IServiceProvider services, DriveVolume volume)
{
    /// <summary>They are taken now, since a transfer may outlast the page whose scope this is.</summary>
    private readonly AuditTrail _trail = services.GetRequiredService<AuditTrail>();
    private readonly TimeProvider _time = services.GetRequiredService<TimeProvider>();
    private readonly string _program = services.GetRequiredService<StorageBuilder>().Name;

    public IServiceProvider Services => services;

    public IDrives Drives { get; } = services.GetRequiredService<IDrives>();

    /// <summary>
    /// The chosen volume or, once that has gone, the only usable one. A user who is told to plug the drive in again, or
    /// to use another, does so without leaving the page.
    /// </summary>
    public DriveVolume FindVolume()
    {
        var usable = Drives.All.SelectMany(drive => drive.Volumes).Where(other => other.Fault is null).ToList();
        return usable.Find(other => other.Id == volume.Id) ?? (usable is [var only] ? only : volume);
    }

    public Task ExportSheetAsync(Page page, string subject, SheetWriter write)
    {
        var screen = page.Screen!;
        return RunAsync(page, Words.OfExport, async (progress, token) =>
        {
            var rows = 0L;
            var name = await WriteAsync(subject, ".csv", Write, token);
            var warning = page.Translate("It has more rows than a spreadsheet can show.");
            return rows <= Exports.MaxSpreadsheetRows ? name : $"{name}\n{warning}";

            async Task Write(Stream file)
            {
                // The export is begun on its screen, whose culture it then takes. It leaves that thread at once.
                var writing = await screen.InvokeAsync<Task<long>>(() => write(file, progress, token));
                rows = await writing;
            }
        });
    }

    public Task ExportAsync(Page page, Exportable stored)
    {
        var kind = stored.IsRecipes ? "recipes" : "settings";
        var subject = stored.Name is null ? kind : $"{stored.Name}-{kind}";
        return RunAsync(page, Words.OfExport, (_, token) =>
            WriteAsync(subject, ".json", file => stored.ExportAsync(file, token), token)
        );
    }

    public Task ImportAsync(Page page, Exportable stored, DriveVolume source, DriveEntry entry) =>
        RunAsync(page, Words.OfImport, async (_, token) =>
        {
            await Drives.ReadAsync(source, entry.Path, file => stored.ImportAsync(file, token), token);
            _trail.Add("Imported from a USB drive", null, DriveTexts.Printable(entry.Path));
            return DriveTexts.Printable(entry.Name);
        });

    [LoggerMessage(LogLevel.Warning, "A transfer to or from a USB drive failed. {Cause}")]
    private static partial void LogFailure(ILogger logger, string cause);

    /// <summary>A log-out closes the page, and the transfer goes on. A stop of the program cancels it.</summary>
    private static async Task RunAsync(
        Page page,
        Words words,
        Func<IProgress<double>, CancellationToken, Task<string>> work
    )
    {
        var screen = page.Screen!;
        using var hold = page.DelayDisposal();
        using var user = ScreenUser.Pin();
        using var cancel = CancellationTokenSource.CreateLinkedTokenSource(screen.Stopping);
        var dialog = page.Navigator.Push(new TransferDialog(words.Running, cancel.Cancel));
        try
        {
            var message = await work(dialog.Progress, cancel.Token);
            Tell(words.Done, message);
        }
        catch (OperationCanceledException) when (cancel.IsCancellationRequested)
        {
            // The user knows, and nothing has changed.
        }
        catch (Exception error)
            when (error is IOException or InvalidDataException or SystemServiceException or CommandRefusedException)
        {
            LogFailure(screen.Logger, $"{error.Message} {error.InnerException?.Message}");
            Tell(words.Failed, Describe(page, error));
        }
        finally
        {
            dialog.Close();
        }

        void Tell(string title, string message)
        {
            dialog.Close();
            if (!screen.Stopping.IsCancellationRequested)
            {
                screen.Navigator.Push(new MessageDialog(page.Translate(title), message).Verbatim());
            }
        }
    }

    private static string Describe(Widget page, Exception error) =>
        error switch
        {
            SystemServiceException failure => ServiceMessages.Describe(page, failure.Problem, failure.Service),
            DriveException or CommandRefusedException => page.Translate(error.Message),
            InvalidDataException fault => FileFault.Describe(page, fault),
            _ => page.Translate("The device's own data cannot be read."),
        };

    private async Task<string> WriteAsync(
        string subject,
        string ending,
        Func<Stream, Task> write,
        CancellationToken token
    )
    {
        var time = _time.GetLocalNow().ToString("yyyy-MM-dd-HHmm", CultureInfo.InvariantCulture);
        var name = await Drives.WriteAsync(FindVolume(), $"{_program}-{subject} {time}{ending}", write, token);
        _trail.Add("Exported to a USB drive", null, name);
        return name;
    }

    private sealed record Words(string Running, string Done, string Failed)
    {
        public static readonly Words OfExport = new("Exporting…", "Exported", "Not exported");
        public static readonly Words OfImport = new("Importing…", "Imported", "Not imported");
    }
}
