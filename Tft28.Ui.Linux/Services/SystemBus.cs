using Tmds.DBus.Protocol;
using Properties = System.Collections.Generic.Dictionary<string, Tmds.DBus.Protocol.VariantValue>;

namespace Tft28.Ui.Linux;

/// <summary>Writes the arguments of a call.</summary>
internal delegate void ArgumentWriter(ref MessageWriter writer);

/// <summary>A method and its arguments.</summary>
internal sealed record BusCall(string Method, string? Signature = null, ArgumentWriter? Write = null)
{
    /// <summary>A service may have to be started first, and polkit too.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(25);
}

/// <summary>
/// The system's D-Bus. It connects at the first call, and again after a loss. No call blocks its thread, and each ends
/// in time, with a result or a <see cref="SystemServiceException"/>.
/// </summary>
internal sealed class SystemBus(TimeProvider time, string? address = null) : IDisposable
{
    private const string PropertiesInterface = "org.freedesktop.DBus.Properties";

    private readonly DBusConnection _connection = new(
        new DBusConnectionOptions(address ?? DBusAddress.System!) { AutoConnect = true }
    );

    public Task CallAsync(BusObject target, BusCall call, CancellationToken token = default) =>
        CallAsync(target, call, (_, _) => true, token);

    public Task<T> CallAsync<T>(
        BusObject target,
        BusCall call,
        MessageValueReader<T> read,
        CancellationToken token = default
    ) => AskAsync(target.Service, () => _connection.CallMethodAsync(Compose(target, call), read), call.Timeout, token);

    public Task<Properties> GetAllAsync(BusObject target, CancellationToken token = default) =>
        CallAsync(
            target with
            {
                Interface = PropertiesInterface,
            },
            new("GetAll", "s", (ref writer) => writer.WriteString(target.Interface)),
            (message, _) => message.GetBodyReader().ReadDictionaryOfStringToVariantValue(),
            token
        );

    public Task<VariantValue> GetAsync(BusObject target, string property, CancellationToken token = default)
    {
        return CallAsync(
            target with
            {
                Interface = PropertiesInterface,
            },
            new("Get", "ss", Write),
            (message, _) => message.GetBodyReader().ReadVariantValue(),
            token
        );

        void Write(ref MessageWriter writer)
        {
            writer.WriteString(target.Interface);
            writer.WriteString(property);
        }
    }

    public Task SetAsync(BusObject target, string property, VariantValue value, CancellationToken token = default)
    {
        return CallAsync(target with { Interface = PropertiesInterface }, new("Set", "ssv", Write), token);

        void Write(ref MessageWriter writer)
        {
            writer.WriteString(target.Interface);
            writer.WriteString(property);
            writer.WriteVariant(value);
        }
    }

    /// <summary>All of a service's objects at one moment: by path, then by interface, then by property.</summary>
    public Task<Dictionary<string, Dictionary<string, Properties>>> GetObjectsAsync(
        BusService service,
        string root,
        CancellationToken token = default
    ) =>
        CallAsync(service.At(root, "org.freedesktop.DBus.ObjectManager"), new("GetManagedObjects"), ReadObjects, token);

    /// <summary>Listens to signals until it is disposed of. The last notification tells of a lost connection.</summary>
    public Task<IDisposable> ListenAsync<T>(
        BusService service,
        MatchRule rule,
        MessageValueReader<T> read,
        Action<Notification<T>> handle,
        CancellationToken token = default
    )
    {
        // A bus that ends counts as a failed connection, and not as a closed one.
        const ObserverFlags Losses = ObserverFlags.EmitOnConnectionFailed | ObserverFlags.EmitOnConnectionClosed;
        return AskAsync(service, AddMatch, new BusCall("AddMatch").Timeout, token);

        Task<IDisposable> AddMatch() =>
            _connection.AddMatchAsync(rule, read, handle, emitOnCapturedContext: false, Losses).AsTask();
    }

    public void Dispose() => _connection.Dispose();

    private static ServiceProblem ProblemOf(Exception error) =>
        error switch
        {
            TimeoutException => ServiceProblem.NoAnswer,
            DBusErrorReplyException reply => ProblemOf(reply.ErrorName),
            DBusConnectionException or ObjectDisposedException => ServiceProblem.Missing,
            _ => ServiceProblem.Failed,
        };

    /// <summary>Each service has its own errors, but they end alike.</summary>
    private static ServiceProblem ProblemOf(string errorName) =>
        errorName[(errorName.LastIndexOf('.') + 1)..] switch
        {
            "ServiceUnknown" or "NameHasNoOwner" or "NoSuchUnit" or "UnitMasked" => ServiceProblem.Missing,
            // systemd says so of a masked unit that has an alias, as logind has.
            "FileExists" => ServiceProblem.Missing,
            "AccessDenied" or "PermissionDenied" or "InteractiveAuthorizationRequired" => ServiceProblem.Forbidden,
            "NotAuthorized" or "NotAuthorizedCanObtain" or "NotAuthorizedDismissed" => ServiceProblem.Forbidden,
            "NoReply" or "Timeout" or "TimedOut" => ServiceProblem.NoAnswer,
            _ => ServiceProblem.Failed,
        };

    private static Dictionary<string, Dictionary<string, Properties>> ReadObjects(Message message, object? state)
    {
        var reader = message.GetBodyReader();
        var objects = new Dictionary<string, Dictionary<string, Properties>>();
        var endOfObjects = reader.ReadDictionaryStart();
        while (reader.HasNext(endOfObjects))
        {
            var interfaces = new Dictionary<string, Properties>();
            objects[reader.ReadObjectPathAsString()] = interfaces;
            var endOfInterfaces = reader.ReadDictionaryStart();
            while (reader.HasNext(endOfInterfaces))
            {
                var name = reader.ReadString();
                interfaces[name] = reader.ReadDictionaryOfStringToVariantValue();
            }
        }

        return objects;
    }

    /// <summary>On the pool, because connecting does some of its work on the caller's thread.</summary>
    private async Task<T> AskAsync<T>(BusService service, Func<Task<T>> ask, TimeSpan timeout, CancellationToken token)
    {
        try
        {
            return await Task.Run(ask, token).WaitAsync(timeout, time, token).ConfigureAwait(false);
        }
        catch (Exception error) when (error is DBusExceptionBase or TimeoutException or ObjectDisposedException)
        {
            throw new SystemServiceException(service.Title, ProblemOf(error), error);
        }
        finally
        {
            // An answer arrives on the thread that reads the bus. A caller that blocked there would hold up all others.
            await Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        }
    }

    private MessageBuffer Compose(BusObject target, BusCall call)
    {
        var writer = _connection.GetMessageWriter();
        try
        {
            writer.WriteMethodCallHeader(
                target.Service.Name,
                target.Path,
                target.Interface,
                call.Method,
                call.Signature
            );
            call.Write?.Invoke(ref writer);
            return writer.CreateMessage();
        }
        finally
        {
            writer.Dispose();
        }
    }
}
