using System.ComponentModel;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// A number of PIN tries, and the wait that they brought. Only time in which the program runs counts towards the
/// wait, since a board does not know the date when it boots. Any thread may use it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PinCount
{
    /// <summary>The most waiting that a power cut undoes.</summary>
    private const int SecondsBetweenSaves = 60;

    private readonly Lock _gate = new();
    private readonly Lock _saving = new();
    private readonly PinCountFile? _file;
    private readonly ITimer? _nextSave;
    private readonly bool _savesAtOnce;
    private int _failures;
    private Clock? _clock;
    private TimeSpan _lockedUntil;

    /// <summary>Creates a count that is kept in memory only.</summary>
    public PinCount() { }

    internal PinCount(PinCountFile file, Clock clock, bool savesAtOnce)
    {
        var stored = file.Read();
        _savesAtOnce = savesAtOnce;
        _file = file;
        _clock = clock;
        _failures = stored.Failures;
        _lockedUntil = TimeSpan.FromSeconds(stored.WaitSeconds);
        _nextSave = clock.Time.CreateTimer(_ => Save(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        if (stored.WaitSeconds > 0)
        {
            SaveAgainIn(Snapshot().WaitSeconds);
        }
    }

    /// <summary>The tries since the last right one.</summary>
    public int Failures => Volatile.Read(ref _failures);

    /// <summary>What is left of the wait.</summary>
    public TimeSpan Remaining
    {
        get
        {
            lock (_gate)
            {
                var left = _lockedUntil - (_clock?.Now ?? _lockedUntil);
                return left > TimeSpan.Zero ? left : TimeSpan.Zero;
            }
        }
    }

    /// <summary>Sets the number of tries, and begins a wait.</summary>
    public void Set(int failures, TimeSpan wait, Clock clock)
    {
        lock (_gate)
        {
            _failures = failures;
            _clock = clock;
            _lockedUntil = clock.Now + wait;
        }
    }

    /// <summary>Forgets the tries, and ends the wait.</summary>
    public void Clear()
    {
        lock (_gate)
        {
            _failures = 0;
            _clock = null;
        }
    }

    /// <summary>Stores the count on another thread, since a memory card can take seconds.</summary>
    /// <returns>False if the disk refused, which has been logged.</returns>
    public Task<bool> SaveAsync() => _file is null || _savesAtOnce ? Task.FromResult(Save()) : Task.Run(Save);

    internal void Close()
    {
        Save();
        _nextSave?.Dispose();
    }

    /// <summary>It writes the state of this moment, so saves may run in any order.</summary>
    private bool Save()
    {
        lock (_saving)
        {
            var now = Snapshot();
            var isStored = _file?.TryWrite(now) ?? true;
            if (now.WaitSeconds > 0)
            {
                SaveAgainIn(now.WaitSeconds);
            }

            return isStored;
        }
    }

    private void SaveAgainIn(int seconds) =>
        _nextSave?.Change(TimeSpan.FromSeconds(Math.Min(seconds, SecondsBetweenSaves)), Timeout.InfiniteTimeSpan);

    private PinCountFile.Content Snapshot()
    {
        lock (_gate)
        {
            return new(_failures, (int)Math.Ceiling(Remaining.TotalSeconds));
        }
    }
}
