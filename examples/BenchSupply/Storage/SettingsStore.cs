using System.ComponentModel;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace BenchSupply;

/// <summary>
/// Holds the settings, and saves them a moment after the last change, so that no finger waits for the disk.
/// </summary>
internal sealed partial class SettingsStore : INotifyPropertyChanged, IDisposable
{
    private static readonly TimeSpan SaveAfter = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan RetryAfter = TimeSpan.FromMinutes(1);

    private readonly Lock _changing = new();
    private readonly Lock _saving = new();
    private readonly StateFile _file;
    private readonly ILogger _logger;
    private readonly Alarm _notLoaded;
    private readonly Alarm _notSaved;
    private readonly ITimer _timer;
    private Settings _saved;

    public SettingsStore(StateFile file, AlarmCenter alarms, TimeProvider time, ILogger<SettingsStore> logger)
    {
        _file = file;
        _logger = logger;
        _notLoaded = alarms.Define("Settings not read", Severity.Warning, latches: true);
        _notSaved = alarms.Define("Settings not saved", Severity.Warning);
        Current = Load();
        _saved = Current;
        _timer = time.CreateTimer(_ => Save(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public event PropertyChangedEventHandler? PropertyChanged;

    public Settings Current { get; private set; }

    public void Change(Func<Settings, Settings> change)
    {
        lock (_changing)
        {
            Current = change(Current);
            _timer.Change(SaveAfter, RetryAfter);
        }

        PropertyChanged?.Invoke(this, new(nameof(Current)));
    }

    public void Dispose()
    {
        _timer.Dispose();
        Save();
    }

    private Settings Load()
    {
        try
        {
            var lines = _file.ReadLines();
            return lines is null ? Settings.Factory : SettingsFormat.Read(lines);
        }
        catch (Exception error) when (error is FormatException or IOException or UnauthorizedAccessException)
        {
            LogNotLoaded(_file.Path, error.Message);
            _notLoaded.Raise(error.Message);
            return Settings.Factory;
        }
    }

    private void Save()
    {
        lock (_saving)
        {
            var settings = Current;
            try
            {
                if (settings != _saved)
                {
                    KeepUnreadFile();
                    _file.Write(SettingsFormat.Write(settings));
                }

                _saved = settings;
                _notSaved.Clear();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                _notSaved.Raise(error.Message);
            }
        }
    }

    private void KeepUnreadFile()
    {
        if (_notLoaded.State is { IsActive: true })
        {
            var keptPath = _file.SetAside();
            if (keptPath is not null)
            {
                LogKept(keptPath);
            }
        }

        _notLoaded.Clear();
    }

    [LoggerMessage(
        LogLevel.Warning,
        "{Path} was not read, so the factory settings are in use: {Cause}. "
            + "Mend it and restart; a change of settings sets it aside."
    )]
    private partial void LogNotLoaded(string path, string cause);

    [LoggerMessage(LogLevel.Warning, "The settings that were not read are kept as {Path}.")]
    private partial void LogKept(string path);
}
