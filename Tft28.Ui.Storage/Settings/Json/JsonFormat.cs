using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace Tft28.Ui.Storage;

/// <summary>A value that has passed every check, with its JSON. Neither is ever changed.</summary>
internal sealed record Checked<T>(T Value, JsonObject Json);

/// <summary>
/// Turns a program's type into JSON and back, with its defaults, migrations and validation. What is wrong with a text
/// is an <see cref="InvalidDataException"/> that names the fault.
/// </summary>
internal sealed class JsonFormat<T>
    where T : class
{
    private readonly JsonTypeInfo<T> _type;
    private readonly Func<T, string?>? _validate;
    private readonly SortedDictionary<int, Action<JsonObject>> _migrations;

    public JsonFormat(JsonTypeInfo<T> type, string kind, StoredTypeOptions<T> options)
    {
        ArgumentNullException.ThrowIfNull(type);
        if (options.Version < 1 || options.Migrations.Keys.Any(to => to < 2 || to > options.Version))
        {
            throw new ArgumentException(
                $"{typeof(T).Name} has Version {options.Version}. Versions count from 1, and the key of a migration is "
                    + "the version that it leads to, from 2 up to Version.",
                nameof(options)
            );
        }

        _type = JsonContract.Adapt(type);
        if (_type.Kind != JsonTypeInfoKind.Object)
        {
            throw new ArgumentException($"{typeof(T).Name} cannot be stored. Put it into a record.", nameof(type));
        }

        _validate = options.Validate;
        _migrations = new SortedDictionary<int, Action<JsonObject>>(options.Migrations);
        Kind = kind;
        Version = options.Version;
        Root = new JsonSlot(_type);
    }

    public string Kind { get; }

    public int Version { get; }

    public JsonSlot Root { get; }

    /// <summary>Reads a whole file, and says which version it had.</summary>
    public T Read(string text, out int version)
    {
        (version, var values) = JsonEnvelope.Read(text, Kind);
        Migrate(values, version);
        return FromJson(values).Value;
    }

    /// <summary>Writes a whole file.</summary>
    public string Write(T value) => JsonEnvelope.Write(Kind, Version, ToJson(value));

    public void RequireKnown(int version)
    {
        if (version > Version)
        {
            throw FileFault.Newer(
                $"It has version {version}, and this program knows only {Version}. Update the program."
            );
        }
    }

    /// <summary>Brings values up to the present version, in place.</summary>
    public void Migrate(JsonObject values, int version)
    {
        RequireKnown(version);
        foreach (var (to, migrate) in _migrations.Where(step => step.Key > version))
        {
            try
            {
                migrate(values);
            }
            catch (Exception error) when (JsonChecker.IsRefusal(error))
            {
                // The exception's message may quote a secret that had another name in that version.
                throw new InvalidDataException($"The migration to version {to} failed with {error.GetType().Name}.");
            }
        }
    }

    public Checked<T> FromJson(JsonObject values)
    {
        var complete = JsonChecker.Complete(Root, values)!;
        var value = Deserialize(complete);
        var json = ToJson(value);
        try
        {
            if (_validate?.Invoke(value) is not { } reason)
            {
                return new Checked<T>(value, json);
            }

            throw new InvalidDataException(reason);
        }
        catch (Exception error) when (JsonChecker.IsRefusal(error))
        {
            throw FileFault.Refused(JsonSecrets.Hide(error.Message, Root, json));
        }
    }

    /// <summary>Takes a value from the program only if it could be read back.</summary>
    /// <exception cref="ChangeRefusedException">It could not, or it is not valid.</exception>
    public Checked<T> Accept(T value)
    {
        ArgumentNullException.ThrowIfNull(value);
        try
        {
            return FromJson(ToJson(value)) with { Value = value };
        }
        catch (InvalidDataException error)
        {
            throw new ChangeRefusedException(error.Message);
        }
    }

    private T Deserialize(JsonNode complete)
    {
        try
        {
            return complete.Deserialize(_type)!;
        }
        catch (JsonException error)
        {
            var path = error.Path?.TrimStart('$', '.') ?? "";
            var shown = JsonSecrets.Hide(JsonText.Printable(path), Root, complete);
            throw FileFault.InValue(shown, $"{shown} is not valid.");
        }
        catch (Exception error) when (JsonChecker.IsRefusal(error))
        {
            throw FileFault.Refused(JsonSecrets.Hide(error.Message, Root, complete));
        }
    }

    private JsonObject ToJson(T value)
    {
        try
        {
            // SerializeToNode would give nodes that fill themselves in later, and ignore the case of keys.
            var text = JsonSerializer.Serialize(value, _type);
            return JsonText.Parse(text, ignoresCase: false);
        }
        catch (ArgumentException)
        {
            throw new InvalidDataException("A number is infinite or NaN, and cannot be stored.");
        }
        catch (InvalidOperationException)
        {
            throw new InvalidDataException("A value cannot be stored. Check that every ImmutableArray has been set.");
        }
        catch (JsonException error)
        {
            throw new InvalidDataException($"{error.Path?.TrimStart('$', '.')} cannot be stored.");
        }
    }
}
