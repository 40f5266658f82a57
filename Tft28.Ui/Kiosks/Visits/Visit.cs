using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui;

/// <summary>
/// One person's time at a kiosk. Its pages share one DI scope, from which they and their services can take this object.
/// Any thread may use it, and once it has ended nothing that is done through it reaches the screen.
/// </summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The token must stay usable after the visit, and the source has no timer."
)]
public sealed class Visit : ISharedScope
{
    /// <summary>A scanner reads a card again and again while it is held there, with pauses shorter than this.</summary>
    private static readonly TimeSpan RereadTime = TimeSpan.FromSeconds(3);

    private readonly Visits _visits;
    private readonly UiContext _context;
    private readonly Navigator _navigator;
    private readonly CancellationTokenSource _ending = new();
    private readonly List<Holding> _holds = [];
    private IServiceScope? _scope;
    private string? _lastScan;
    private TimeSpan _lastScanAt;
    private int _scopeUses = 1;
    private volatile bool _hasEnded;

    internal Visit(Visits visits, UiContext context, Navigator navigator, IServiceProvider? services)
    {
        _visits = visits;
        _context = context;
        _navigator = navigator;
        _scope = services?.CreateScope();
        ActiveAt = context.Clock.Now;
        Ending = _ending.Token;
        BeganAt = ActiveAt;
    }

    /// <summary>Cancelled, on the UI thread, when the visit ends.</summary>
    public CancellationToken Ending { get; }

    /// <summary>During the countdown, how long it has to go; otherwise null. Read it on the UI thread.</summary>
    public TimeSpan? TimeLeft => EndsAt - _context.Clock.Now;

    internal IServiceProvider? Services => _scope?.ServiceProvider;

    IServiceProvider? ISharedScope.Services => Services;

    internal TimeSpan BeganAt { get; }

    internal TimeSpan? EndsAt { get; set; }

    /// <summary>When a service last did something for the visitor, or a hold ended.</summary>
    internal TimeSpan ActiveAt { get; set; }

    /// <summary>
    /// Ends the visit: its pages close, and the attract page is built afresh. It does nothing to a later visit.
    /// </summary>
    public void End()
    {
        _hasEnded = true;
        _context.Dispatcher.RunOrPost(() => _visits.End(this));
    }

    /// <summary>
    /// Keeps the visit from timing out while the visitor waits, for up to <see cref="VisitOptions.LongestHold"/> from
    /// the last input.
    /// </summary>
    /// <returns>Dispose of it when the wait is over; the time-out then starts afresh.</returns>
    public IDisposable Hold()
    {
        var hold = new Holding(_context.Clock.Now + _visits.Options.LongestHold);
        Update(() => _holds.Add(hold));
        return new Lease(() => Update(() => _holds.Remove(hold)));
    }

    /// <summary>
    /// Runs an action on the UI thread, with the navigator, unless the visit has ended by then. It starts the time-out
    /// afresh.
    /// </summary>
    /// <returns>
    /// Whether the action ran. If not, the visitor has gone or the screen has stopped: refund, or log.
    /// </returns>
    public Task<bool> InvokeAsync(Action<Navigator> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return FalseIfCancelledAsync(
            _context.Dispatcher.InvokeAsync(() =>
            {
                if (_hasEnded || _context.Stop.IsRequested)
                {
                    return false;
                }

                _visits.OnActivity(this);
                action(_navigator);
                return true;
            })
        );
    }

    internal void OnScan(string code, TimeSpan time)
    {
        _lastScan = code;
        _lastScanAt = time;
    }

    /// <summary>Whether a scan is this visitor's last card once more, and so no sign of the next visitor.</summary>
    internal bool IsRereading(string code, TimeSpan time) => code == _lastScan && time - _lastScanAt < RereadTime;

    internal TimeSpan HeldUntil() => _holds.Count == 0 ? default : _holds.Max(hold => hold.Until);

    /// <summary>Keeps the scope until a page that uses it has gone.</summary>
    IAsyncDisposable ISharedScope.Retain()
    {
        _scopeUses++;
        return new ScopeUse(this);
    }

    /// <returns>The visit's own use of its scope, which is disposed of after its pages.</returns>
    internal IAsyncDisposable Finish()
    {
        _hasEnded = true;
        EndsAt = null;
        _lastScan = null;
        _context.Errors.Guard(null, _ending.Cancel);
        return new ScopeUse(this);
    }

    /// <summary>
    /// A stopped screen cancels what it was asked to run. To the caller that is one more way in which a visit ends.
    /// </summary>
    private static async Task<bool> FalseIfCancelledAsync(Task<bool> invoked)
    {
        try
        {
            return await invoked;
        }
        catch (OperationCanceledException) when (invoked.IsCanceled)
        {
            return false;
        }
    }

    private void Update(Action change) =>
        _context.Dispatcher.RunOrPost(() =>
        {
            change();
            _visits.OnActivity(this);
        });

    private sealed class Holding(TimeSpan until)
    {
        public TimeSpan Until => until;
    }

    private sealed class ScopeUse(Visit visit) : IAsyncDisposable
    {
        public ValueTask DisposeAsync()
        {
            var usesLeft = Interlocked.Decrement(ref visit._scopeUses);
            if (usesLeft > 0 || visit._scope is not { } scope)
            {
                return default;
            }

            // A service may keep the visit, and must not keep the visitor's data with it.
            visit._scope = null;
            return new AsyncServiceScope(scope).DisposeAsync();
        }
    }
}
