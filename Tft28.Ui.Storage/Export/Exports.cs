using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Storage;

/// <summary>
/// Writes history, the alarm log and the audit trail as CSV, for a spreadsheet of the screen's culture. The work is
/// done off the UI thread, in memory that does not grow with the file. The stream is flushed and left open; after a
/// failure or a cancellation it holds only a part. Progress goes from 0 to 1.
/// </summary>
/// <remarks>The culture is that of the screen whose code calls, or else of the first screen.</remarks>
public sealed class Exports
{
    /// <summary>How many rows Excel and LibreOffice open. They drop the rest of a longer file.</summary>
    public const int MaxSpreadsheetRows = 1_048_576;

    private readonly IServiceProvider _services;
    private readonly TimeProvider _time;
    private readonly bool _isInTest;

    /// <summary>The screens that have started, in the order of their registration.</summary>
    private readonly Screen?[] _screens;

    internal Exports(IServiceProvider services)
    {
        _services = services;
        _time = services.GetRequiredService<TimeProvider>();
        _isInTest = services.GetRequiredService<StorageFiles>().Location.IsInTest;

        var builders = services.GetKeyedServices<Tft28UiBuilder>(KeyedService.AnyKey).ToList();
        _screens = new Screen?[builders.Count];
        foreach (var (index, builder) in builders.Index())
        {
            builder.OnStart((screen, _) => _screens[index] = screen);
        }
    }

    /// <summary>Writes samples or roll-ups, with the feeds side by side.</summary>
    /// <returns>How many rows were written, the header included.</returns>
    /// <exception cref="ArgumentException">A feed is unknown, or the range or the interval is not possible.</exception>
    /// <exception cref="IOException">The history cannot be read, or the stream cannot be written.</exception>
    public Task<long> WriteHistoryAsync(
        Stream stream,
        HistoryExport export,
        IProgress<double>? progress = null,
        CancellationToken token = default
    )
    {
        ArgumentNullException.ThrowIfNull(export);
        ArgumentOutOfRangeException.ThrowIfLessThan(export.To, export.From);
        var history = _services.GetRequiredService<History>();
        var now = _time.GetUtcNow();
        return WriteAsync(
            stream,
            format => new HistorySheet(history, export, format, now).ReadAsync(token),
            progress,
            token
        );
    }

    /// <summary>Writes the alarm log, oldest first.</summary>
    /// <returns>How many rows were written, the header included.</returns>
    /// <exception cref="IOException">The log cannot be read, or the stream cannot be written.</exception>
    public Task<long> WriteAlarmsAsync(
        Stream stream,
        LogFilter? filter = null,
        IProgress<double>? progress = null,
        CancellationToken token = default
    )
    {
        var log = _services.GetRequiredService<AlarmLog>();
        return WriteAsync(
            stream,
            format => new LogSheets(format).OfAlarmsAsync(log, filter ?? new(), token),
            progress,
            token
        );
    }

    /// <summary>Writes the audit trail, oldest first.</summary>
    /// <returns>How many rows were written, the header included.</returns>
    /// <exception cref="IOException">The trail cannot be read, or the stream cannot be written.</exception>
    public Task<long> WriteAuditAsync(
        Stream stream,
        AuditFilter? filter = null,
        IProgress<double>? progress = null,
        CancellationToken token = default
    )
    {
        var trail = _services.GetRequiredService<AuditTrail>();
        return WriteAsync(
            stream,
            format => new LogSheets(format).OfAuditAsync(trail, filter ?? new(), token),
            progress,
            token
        );
    }

    /// <summary>A screen lends its cultures to the code that it runs.</summary>
    private static bool IsCalling(Screen screen) =>
        InputChange.IsOnScreen
        && screen.Culture.Equals(CultureInfo.CurrentCulture)
        && (screen.Language ?? screen.Culture).Equals(CultureInfo.CurrentUICulture);

    private Task<long> WriteAsync(
        Stream stream,
        Func<SheetFormat, IAsyncEnumerable<SheetRow>> read,
        IProgress<double>? progress,
        CancellationToken token
    )
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (!stream.CanWrite)
        {
            throw new ArgumentException("The stream cannot be written. Open it for writing.", nameof(stream));
        }

        // A file's asynchronous writes end on another thread, for which a test would have to wait.
        var format = ChooseFormat();
        var writer = new CsvWriter(stream, format.Separator, blocks: _isInTest && stream is FileStream);
        Task<long> Write() => writer.WriteAsync(read(format), progress, token);
        return _isInTest ? Write() : Task.Run(Write, token);
    }

    private SheetFormat ChooseFormat()
    {
        var screens = _screens.OfType<Screen>().ToList();
        var screen = screens.Find(IsCalling) ?? screens.FirstOrDefault();
        return screen is null
            ? new(CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture, null, _time.LocalTimeZone)
            : new(screen.Culture, screen.Language ?? screen.Culture, screen.Localizer, _time.LocalTimeZone);
    }
}
