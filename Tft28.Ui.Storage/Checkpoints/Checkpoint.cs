using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>
/// How far a job has come, kept so that the next start can go on with it. Unlike settings, it is neither audited nor
/// exported. Any thread may use it, and none waits for the disk.
/// </summary>
/// <typeparam name="T">An immutable record.</typeparam>
public sealed class Checkpoint<T> : IStoragePart, IDisposable
    where T : class
{
    private const string TimeKey = "Time";
    private const string StateKey = "State";

    private readonly JsonFormat<T> _format;
    private readonly TimeProvider _time;
    private readonly IClockTrust _trust;
    private readonly JsonStateFile _file;
    private readonly bool _isRunning;
    private DateTimeOffset? _restoredTime;
    private volatile string _text = "";

    internal Checkpoint(IServiceProvider services, JsonFormat<T> format, string ending)
    {
        _format = format;
        _time = services.GetRequiredService<TimeProvider>();
        _trust = services.GetRequiredService<IClockTrust>();
        _file = new JsonStateFile(services, ending, Read, () => _text);
        _file.Load();
        _isRunning = true;

        // This start goes on without the job, so the next one must not find it.
        if (_file.Status == FileStatus.Unreadable)
        {
            Clear();
        }
    }

    /// <summary>
    /// What was stored when the program started. It is null if nothing was, or if the file could not be read then.
    /// </summary>
    public T? Restored { get; private set; }

    /// <summary>
    /// How long ago <see cref="Restored"/> was set. It is null unless the clock was <see cref="IClockTrust">trusted
    /// </see> then, is trusted now, and has not gone back. So it may become known some time after the start.
    /// </summary>
    public TimeSpan? RestoredAge
    {
        get
        {
            if (_restoredTime is not { } then || !_trust.IsTrusted)
            {
                return null;
            }

            var age = _time.GetUtcNow() - then;
            return age >= TimeSpan.Zero ? age : null;
        }
    }

    /// <summary>Begins to save a value at once. Each call writes the disk, so make about one a minute.</summary>
    /// <exception cref="ChangeRefusedException">The value is not valid, or is over 64 KB.</exception>
    public void Set(T value)
    {
        var state = _format.Accept(value).Json;
        var time = _trust.IsTrusted ? _time.GetUtcNow().ToString("O") : null;
        Save(new JsonObject { [TimeKey] = time, [StateKey] = state });
    }

    /// <summary>Begins at once to save that there is no job.</summary>
    public void Clear() => Save([]);

    Task IStoragePart.SaveAsync() => _file.SaveAsync();

    void IDisposable.Dispose() => _file.Dispose();

    private static DateTimeOffset? ReadTime(JsonNode? node)
    {
        if (node is null)
        {
            return null;
        }

        return DateTimeOffset.TryParse(node.ToString(), CultureInfo.InvariantCulture, out var time)
            ? time
            : throw new InvalidDataException($"{TimeKey} is not a date and time.");
    }

    private void Save(JsonObject values)
    {
        var text = JsonEnvelope.Write(_format.Kind, _format.Version, values);
        if (Encoding.UTF8.GetByteCount(text) > JsonStateFile.MaxBytes)
        {
            throw new ChangeRefusedException(
                $"The checkpoint would take more than {JsonStateFile.MaxBytes / 1024} KB."
            );
        }

        _text = text;
        _file.SaveNow();
    }

    /// <summary>A file that can be read only after the start comes too late, since the program has gone on.</summary>
    private void Read(string? text)
    {
        if (text is null || _isRunning)
        {
            return;
        }

        var (version, values) = JsonEnvelope.Read(text, _format.Kind);
        _format.RequireKnown(version);
        if (values.Count == 0)
        {
            return;
        }

        if (values[StateKey] is not JsonObject state)
        {
            throw new InvalidDataException($"The file needs its {StateKey}, in {{ }}.");
        }

        var time = ReadTime(values[TimeKey]);
        _format.Migrate(state, version);
        Restored = _format.FromJson(state).Value;
        _restoredTime = time;
    }
}
