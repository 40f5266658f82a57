using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using Tmds.DBus.Protocol;

namespace Tft28.Ui.Linux;

/// <summary>
/// Keeps a copy of a service's state. It reads all of it again whenever the service signals anything or restarts, which
/// cannot drift as a copy that is patched by each signal could.
/// </summary>
internal sealed partial class ServiceMonitor<TState>(
    SystemBus bus,
    BusService service,
    Func<CancellationToken, Task<TState>> read,
    TimeProvider time,
    ILogger logger
) : IDisposable
    where TState : class
{
    /// <summary>Signals come in bursts.</summary>
    private static readonly TimeSpan ReadAfter = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource _stop = new();
    private readonly SemaphoreSlim _reading = new(1);
    private readonly Channel<bool> _signals = Channel.CreateBounded<bool>(1);
    private volatile bool _isConnectionLost;

    /// <summary><see cref="State"/> or <see cref="Problem"/> may have changed. It is raised on the pool.</summary>
    public event Action? Changed;

    /// <summary>Whether the service ends by itself when it is idle, so that its end is no news.</summary>
    public bool ExitsWhenIdle { get; init; }

    /// <summary>Null before the first reading, and while there is a problem.</summary>
    public TState? State { get; private set; }

    public ServiceProblem? Problem { get; private set; }

    public void Start() => Task.Run(RunAsync);

    /// <summary>Reads the state now, so that a caller finds its own change in it.</summary>
    public async Task RefreshAsync(CancellationToken token)
    {
        await _reading.WaitAsync(token).ConfigureAwait(false);
        try
        {
            var state = await read(token).ConfigureAwait(false);
            Publish(state, null);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            Publish(null, error);
        }
        finally
        {
            _reading.Release();
        }
    }

    /// <summary>For a change of which the service sends no signal.</summary>
    public void ReadSoon() => _signals.Writer.TryWrite(true);

    public void Dispose() => _stop.Cancel();

    [LoggerMessage(LogLevel.Warning, "The state of {Service} cannot be read. {Cause}")]
    private static partial void LogProblem(ILogger logger, string service, string cause);

    [LoggerMessage(LogLevel.Error, "A handler of changes in {Service} threw.")]
    private static partial void LogHandler(ILogger logger, Exception error, string service);

    private async Task RunAsync()
    {
        var token = _stop.Token;
        while (!token.IsCancellationRequested)
        {
            try
            {
                await FollowAsync(token).ConfigureAwait(false);
            }
            catch (SystemServiceException error)
            {
                Publish(null, error);
            }

            await Task.Delay(RetryAfter, time, token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>Returns when the connection is lost.</summary>
    private async Task FollowAsync(CancellationToken token)
    {
        _isConnectionLost = false;
        var ofService = new MatchRule { Type = MessageType.Signal, Sender = service.Name };
        var ofOwner = new MatchRule
        {
            Type = MessageType.Signal,
            Sender = "org.freedesktop.DBus",
            Member = "NameOwnerChanged",
            Arg0 = service.Name,
        };
        using var signals = await bus.ListenAsync(service, ofService, (_, _) => true, OnSignal, token);
        using var owners = await bus.ListenAsync(service, ofOwner, IsOwnerNews, OnSignal, token);
        while (!_isConnectionLost)
        {
            await RefreshAsync(token).ConfigureAwait(false);
            await WaitForSignalAsync(token).ConfigureAwait(false);
        }
    }

    private async Task WaitForSignalAsync(CancellationToken token)
    {
        var retryAfter = Problem is null ? Timeout.InfiniteTimeSpan : RetryAfter;
        using var retry = time.CreateTimer(
            _ => _signals.Writer.TryWrite(true),
            null,
            retryAfter,
            Timeout.InfiniteTimeSpan
        );
        await _signals.Reader.WaitToReadAsync(token).ConfigureAwait(false);
        await Task.Delay(ReadAfter, time, token).ConfigureAwait(false);
        _signals.Reader.TryRead(out _);
    }

    private bool IsOwnerNews(Message message, object? state)
    {
        // The arguments are the name, its old owner and its new one.
        var reader = message.GetBodyReader();
        reader.ReadString();
        reader.ReadString();
        var newOwner = reader.ReadString();
        return newOwner != "" || !ExitsWhenIdle;
    }

    private void OnSignal(Notification<bool> notification)
    {
        _isConnectionLost |= notification.IsCompletion;
        if (notification.IsCompletion || notification.Value)
        {
            _signals.Writer.TryWrite(true);
        }
    }

    private void Publish(TState? state, Exception? error)
    {
        ServiceProblem? problem = error switch
        {
            null => null,
            SystemServiceException known => known.Problem,
            _ => ServiceProblem.Failed,
        };
        if (error is not null && problem != Problem)
        {
            LogProblem(logger, service.Title, error.Message);
            _signals.Writer.TryWrite(true);
        }

        State = state;
        Problem = problem;
        try
        {
            Changed?.Invoke();
        }
        catch (Exception handlerError)
        {
            LogHandler(logger, handlerError, service.Title);
        }
    }
}
