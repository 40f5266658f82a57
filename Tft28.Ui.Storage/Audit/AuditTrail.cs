using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Storage;

/// <summary>
/// Who changed what, when, and from what to what. Settings, recipes, users, set-points, commands and steps of the clock
/// are recorded with no code. Any thread may use it, and none waits for the disk.
/// </summary>
public sealed class AuditTrail
{
    private readonly WallClock _clock;
    private readonly RoutineChanges _routine;
    private readonly ControlEntries _controls = new();

    private AuditTrail(Database database, WallClock clock, TimeProvider time)
    {
        _clock = clock;
        _routine = new RoutineChanges(time);
        Table = AuditTable.Open(database, clock);
        clock.Stepped += OnClockStepped;
    }

    internal LogTable<AuditEntry> Table { get; }

    /// <summary>Records a change of a text, by <see cref="ScreenUser.Current"/>.</summary>
    /// <param name="subject">What has changed, in words that are translated when they are shown.</param>
    /// <param name="from">The text before, or null if there was none.</param>
    /// <param name="to">The text after, or null if there is none.</param>
    public void Add(string subject, string? from, string? to) => Add(EntryAbout(subject) with { From = from, To = to });

    /// <summary>Records a change of a number, which is shown and exported in the reader's culture.</summary>
    public void Add(string subject, double from, double to, string unit = "") =>
        Add(
            EntryAbout(subject) with
            {
                From = from.ToString(CultureInfo.InvariantCulture),
                To = to.ToString(CultureInfo.InvariantCulture),
                Unit = unit ?? "",
                Format = AuditFormat.Number,
            }
        );

    /// <summary>Records that something has happened, with a detail that is not translated, such as a name.</summary>
    public void AddEvent(string subject, string detail = "") => Add(EntryAbout(subject) with { Detail = detail ?? "" });

    /// <summary>Records that a secret has changed.</summary>
    public void AddSecret(string subject) => Add(EntryAbout(subject) with { Format = AuditFormat.Secret });

    /// <summary>Reads the entries in the order in which they were made, a page at a time.</summary>
    /// <exception cref="IOException">The database cannot be read.</exception>
    public IAsyncEnumerable<AuditEntry> ReadAsync(AuditFilter? filter = null, CancellationToken token = default) =>
        Table.ReadAsync((filter ?? new()).ToQuery(), token);

    /// <summary>Creates the trail before any screen starts, and has it listen to them all.</summary>
    internal static AuditTrail Open(IServiceProvider services)
    {
        var trail = new AuditTrail(
            services.GetRequiredService<Databases>().Records,
            services.GetRequiredService<WallClock>(),
            services.GetRequiredService<TimeProvider>()
        );
        foreach (var ui in services.GetKeyedServices<Tft28UiBuilder>(KeyedService.AnyKey))
        {
            ui.OnStart((screen, _) => screen.InputConfirmed += trail.OnInputConfirmed);
        }

        if (services.GetRequiredService<StorageFiles>().Reset is { HasErased: true } reset)
        {
            trail.Add(new(AuditKind.Access, "Factory reset") { User = reset.User });
        }

        return trail;
    }

    /// <summary>Records an entry at the present time. If it names no user, it gets the present one.</summary>
    internal void Add(AuditEntry entry) => Append(entry with { User = entry.User ?? ScreenUser.Current?.Name });

    /// <summary>Records all the settings that one update has changed. Call it in the flow of that update.</summary>
    internal void AddSettings(IReadOnlyList<AuditEntry> changes)
    {
        var entries = InputChange.Current is { } change ? _controls.ForSettings(change, changes) : changes;
        foreach (var entry in entries)
        {
            Add(entry);
        }
    }

    private static AuditEntry EntryAbout(string subject)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(subject);
        return new(AuditKind.Other, subject);
    }

    private void Append(AuditEntry entry)
    {
        var limited = AuditTable.Limit(entry);
        var isRoutine = _routine.Count(limited);
        Table.Append(_clock.Now(), limited, isRoutine ? AuditTable.RoutinePool : AuditTable.MainPool);
    }

    private void OnInputConfirmed(object? sender, InputChange change)
    {
        if (_controls.ForConfirmed(change) is { } entry)
        {
            Append(entry);
        }
    }

    /// <summary>It has no user, since whoever noticed the step need not have made it.</summary>
    private void OnClockStepped(DateTimeOffset from, DateTimeOffset to) =>
        Append(
            new(AuditKind.Clock, "Clock")
            {
                From = from.ToString("O", CultureInfo.InvariantCulture),
                To = to.ToString("O", CultureInfo.InvariantCulture),
                Format = AuditFormat.Time,
            }
        );
}
