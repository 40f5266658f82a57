using System.ComponentModel;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>
/// A program's settings, as an immutable value that is checked, audited and saved whenever it is replaced. Any thread
/// may use it, and none waits for the disk.
/// </summary>
/// <typeparam name="T">A record whose properties all have defaults.</typeparam>
public sealed class Settings<T> : INotifyPropertyChanged, IStoragePart, IDisposable
    where T : class
{
    private static readonly PropertyChangedEventArgs ValueChanged = new(nameof(Value));

    private readonly Lock _gate = new();
    private readonly JsonFormat<T> _format;
    private readonly SettingsOptions<T> _options;
    private readonly Checked<T> _factory;
    private readonly AuditTrail _trail;
    private readonly JsonStateFile _file;
    private readonly bool _wasErased;
    private readonly bool _isRunning;
    private Checked<T> _stored;
    private Draft? _draft;
    private bool _wasReset;
    private volatile T _value;

    internal Settings(IServiceProvider services, JsonFormat<T> format, SettingsOptions<T> options, Checked<T> factory)
    {
        _format = format;
        _options = options;
        _factory = factory;
        _stored = factory;
        _value = factory.Value;
        _trail = services.GetRequiredService<AuditTrail>();
        _wasErased = services.GetRequiredService<StorageFiles>().Reset.HasErased;
        _file = new JsonStateFile(services, options.Qualify("settings.json"), Read, Write);
        _file.Load();
        _isRunning = true;
    }

    /// <summary><see cref="Value"/> has changed. Handlers run on the thread that changed it.</summary>
    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>The settings at this moment.</summary>
    public T Value => _value;

    /// <summary>
    /// Whether the file is damaged, newer or unreadable, so that the defaults stand in for what was stored. It raises
    /// no event.
    /// </summary>
    public bool HasFaultyFile => _file.Status != FileStatus.Read;

    /// <summary>Replaces the settings at once, and saves them about half a second later.</summary>
    /// <param name="change">Makes the new value from the old. Other changes wait meanwhile, so keep it short.</param>
    /// <exception cref="ChangeRefusedException">The new value is not valid. The message says why.</exception>
    public void Change(Func<T, T> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        Update(() => Store(Accept(change(_stored.Value)), ScreenUser.Current));
    }

    /// <summary>Goes back to the type's defaults, for secrets too.</summary>
    public void Reset() =>
        Update(() =>
        {
            _draft = null;
            _wasReset = true;
            Store(_factory, ScreenUser.Current);

            // This replaces a damaged file, although the defaults were in use already.
            _file.SaveSoon();
        });

    /// <summary>Writes the settings, without their secrets, as JSON. The stream stays open.</summary>
    public Task ExportAsync(Stream destination, CancellationToken token = default)
    {
        var values = JsonSecrets.Remove(_format.Root, Volatile.Read(ref _stored).Json)!.AsObject();
        return JsonText.WriteAsync(destination, JsonEnvelope.Write(_format.Kind, _format.Version, values), token);
    }

    /// <summary>
    /// Replaces the settings with those of an export of up to 64 KB, from this version or an older one. The secrets
    /// stay as they are, and whatever else the file lacks takes its default. The stream stays open.
    /// </summary>
    /// <exception cref="InvalidDataException">The file has the fault named, so nothing has changed.</exception>
    public async Task ImportAsync(Stream source, CancellationToken token = default)
    {
        var user = ScreenUser.Current;
        var text = await JsonText.ReadAsync(source, JsonStateFile.MaxBytes, token);
        var (version, values) = JsonEnvelope.Read(text, _format.Kind);
        _format.Migrate(values, version);
        token.ThrowIfCancellationRequested();
        Update(() =>
        {
            var imported = FromJson(JsonSecrets.Restore(_format.Root, values, _stored.Json)!.AsObject());
            _draft = null;
            Store(imported, user);
            _file.SaveSoon();
        });
    }

    Task IStoragePart.SaveAsync()
    {
        Update(StoreDraft);
        return _file.SaveAsync();
    }

    void IDisposable.Dispose() => _file.Dispose();

    /// <summary>Shows a change that the user is still making. It is audited and saved once it is settled.</summary>
    /// <exception cref="ChangeRefusedException">The new value is not valid, so the last preview stays.</exception>
    internal void Preview(object owner, Func<T, T> change) =>
        Update(() =>
        {
            if (_draft?.Owner != owner)
            {
                StoreDraft();
            }

            _draft = new Draft(owner, change, Accept(change(_stored.Value)), ScreenUser.Current);
        });

    /// <summary>Makes the last preview a change.</summary>
    internal void Settle() => Update(StoreDraft);

    private void Update(Action update)
    {
        bool hasChanged;
        lock (_gate)
        {
            update();
            var value = (_draft?.Result ?? _stored).Value;
            hasChanged = !value.Equals(_value);
            _value = value;
        }

        if (hasChanged)
        {
            PropertyChanged?.Invoke(this, ValueChanged);
        }
    }

    private void StoreDraft()
    {
        if (_draft is { } draft)
        {
            _draft = null;
            Store(draft.Result, draft.User);
        }
    }

    private void Store(Checked<T> next, ScreenUser? user)
    {
        var root = _format.Root with { Path = _options.Name ?? "" };
        var changes = JsonChanges.Between(root, _stored.Json, next.Json);
        _trail.AddSettings([.. changes.Select(change => change.ToEntry(AuditKind.Setting, user))]);
        Volatile.Write(ref _stored, next);
        if (changes.Count > 0)
        {
            _file.SaveSoon();
        }

        RebaseDraft();
    }

    /// <summary>Keeps a drag going on top of another change, if the two go together.</summary>
    private void RebaseDraft()
    {
        try
        {
            _draft = _draft is { } draft ? draft with { Result = Accept(draft.Change(_stored.Value)) } : null;
        }
        catch (ChangeRefusedException)
        {
            _draft = null;
        }
    }

    private Checked<T> Accept(T value)
    {
        var accepted = _format.Accept(value);
        return Fits(accepted) ? accepted : throw new ChangeRefusedException(TooLarge);
    }

    private Checked<T> FromJson(JsonObject values)
    {
        var read = _format.FromJson(values);
        return Fits(read) ? read : throw FileFault.TooLarge(TooLarge);
    }

    private static string TooLarge => $"The settings would take more than {JsonStateFile.MaxBytes / 1024} KB.";

    private bool Fits(Checked<T> value) => Encoding.UTF8.GetByteCount(TextOf(value)) <= JsonStateFile.MaxBytes;

    private string TextOf(Checked<T> value) => JsonEnvelope.Write(_format.Kind, _format.Version, value.Json);

    private string Write() => TextOf(Volatile.Read(ref _stored));

    private void Read(string? text)
    {
        var read = text is null ? TakeOver() : Parse(text);
        if (read is not null)
        {
            Update(() => Adopt(read));
        }
    }

    private Checked<T> Parse(string text)
    {
        var (version, values) = JsonEnvelope.Read(text, _format.Kind);
        _format.Migrate(values, version);
        var read = FromJson(values);
        if (version < _format.Version)
        {
            _file.KeepCopy($".v{version}");
            _file.SaveSoon();
        }

        return read;
    }

    private Checked<T>? TakeOver()
    {
        if (_wasErased)
        {
            // With a file of the defaults, no later start takes the old settings over again.
            _file.SaveSoon();
            return null;
        }

        try
        {
            if (_options.TakeOver?.Invoke(Path.GetDirectoryName(_file.Path)!) is not { } value)
            {
                return null;
            }

            var accepted = Accept(value);
            _file.SaveSoon();
            return accepted;
        }
        catch (Exception error) when (JsonChecker.IsRefusal(error))
        {
            throw new InvalidDataException($"The earlier settings could not be taken over. {error.Message}");
        }
    }

    /// <summary>A file that could be read only after the start gets the changes that were made meanwhile.</summary>
    private void Adopt(Checked<T> read)
    {
        if (!_isRunning)
        {
            _stored = read;
            return;
        }

        if (!_wasReset)
        {
            Store(Merge(read), user: null);
        }
    }

    private Checked<T> Merge(Checked<T> read)
    {
        try
        {
            return FromJson(JsonChanges.Merge(_factory.Json, _stored.Json, read.Json)!.AsObject());
        }
        catch (InvalidDataException)
        {
            // The changes were made to the defaults, and were never reported as saved.
            return read;
        }
    }

    private sealed record Draft(object Owner, Func<T, T> Change, Checked<T> Result, ScreenUser? User);
}
