using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Makes a screen a kiosk. Its first page is the attract page, and a <see cref="Visit"/> lasts from the opening of any
/// page over that until the visitor goes back, is sent away, or stays idle through a countdown. Any thread may use it.
/// </summary>
public sealed class Visits : INavigationListener
{
    private readonly Screen _screen;
    private readonly UiContext _context;
    private readonly PageStack _stack;
    private readonly UserActivity _activity;
    private readonly Func<IServiceProvider, Page> _createCountdown;
    private readonly Deadline _next;
    private (CultureInfo Culture, CultureInfo? Language) _startingCultures;
    private Visit? _current;
    private Page? _countdown;
    private IDisposable? _awake;
    private Widget[] _overlays = [];
    private bool _hasOpened;
    private PageFrame? _first;

    /// <summary>The latest first page that no visit put there.</summary>
    private PageFrame? _attract;

    /// <summary>When the attract page was last as good as new.</summary>
    private TimeSpan _cleanAt;

    /// <summary>The page of the visit that lies directly over the attract page.</summary>
    private PageFrame? _entrance;
    private (CultureInfo Culture, CultureInfo? Language) _culturesAtBegin;

    /// <summary>
    /// Whether the visitor has left by way of the attract page, which must then be built afresh at once.
    /// </summary>
    private bool _isAbandoned;
    private PageFrame? _underCountdown;

    /// <summary>
    /// Takes charge of a screen, on its UI thread or before it runs. Each visitor starts with the language that the
    /// first page opened in.
    /// </summary>
    /// <param name="screen">The screen.</param>
    /// <param name="countdown">
    /// Builds the dialog that asks whether the visitor is still there. Closing it lets the visit go on.
    /// </param>
    /// <param name="options">The times.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Visits(Screen screen, Func<IServiceProvider, Page> countdown, VisitOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(countdown);
        if (screen.Visits is not null)
        {
            throw new InvalidOperationException("This screen has visits already. Create one Visits for it.");
        }

        _screen = screen;
        _context = screen.Context;
        _stack = screen.PageStack;
        _activity = screen.Input.Activity;
        _createCountdown = countdown;
        Options = options ?? new();
        _next = new Deadline(OnDeadline);
        _startingCultures = (screen.Culture, screen.Language);
        _cleanAt = screen.Clock.Now;
        _hasOpened = screen.Content is not null;
        _first = _stack.Pages.Count == 1 ? _stack.Top : null;
        _attract = _first;

        screen.Visits = this;
        screen.Navigator.Listener = this;
        screen.Scans.Listener = new VisitScans(this, screen.Scans, _stack);
        screen.Input.Keys.TypingUnderDialog += () => _countdown?.Close();
        _activity.Reported += OnInput;
    }

    /// <summary>
    /// The visit in progress, if any. Keep it while you work for that visitor, rather than asking again afterwards.
    /// </summary>
    public Visit? Current => Volatile.Read(ref _current);

    internal VisitOptions Options { get; }

    /// <summary>It has closed if a visitor's page has taken its place.</summary>
    internal Page? AttractPage => _attract?.Page;

    internal Page? Countdown => _countdown;

    /// <summary>
    /// Wakes the screen, ends any visit, and starts a new one on a page that is built from the arguments and its new
    /// scope.
    /// </summary>
    public Task<Visit> StartAsync<
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TPage
    >(params object[] arguments)
        where TPage : Page =>
        _screen.InvokeAsync(() =>
        {
            End(Current);
            var visit = Begin();
            _screen.Navigator.Push<TPage>(arguments);
            return visit;
        });

    /// <summary>The visit in progress, if this is its scope.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Visit? VisitOf(IServiceProvider scope) => Current is { } visit && visit.Services == scope ? visit : null;

    internal Visit Begin()
    {
        if (Current is null)
        {
            Volatile.Write(ref _current, new Visit(this, _context, _screen.Navigator, _screen.Services));
            _awake = _screen.KeepAwake();
            _overlays = [.. _screen.Overlays];
            _culturesAtBegin = (_screen.Culture, _screen.Language);
            _isAbandoned = false;
            Reschedule();
        }

        return Current!;
    }

    internal void End(Visit? visit)
    {
        if (visit is not null && visit == Current)
        {
            var kept = _overlays;
            Leave();

            // The pages may show something as they close.
            _screen.Content = _first?.Content ?? _screen.Content;
            RemoveOverlaysBut(kept);
            RestoreAttractPage();
        }
    }

    /// <summary>Clears away whatever the last visitor has left, in a visit or after it.</summary>
    internal void StartOver()
    {
        if (Current is { } visit)
        {
            End(visit);
        }
        else
        {
            RestoreAttractPage();
        }
    }

    internal void OnActivity(Visit visit)
    {
        if (visit == Current)
        {
            visit.ActiveAt = _screen.Clock.Now;
            _countdown?.Close();
            StopCountingDown(visit);
            Reschedule();
        }
    }

    /// <summary>Input on the attract page may leave a language or a typed text there.</summary>
    private void OnInput()
    {
        if (_countdown is null && Current is { EndsAt: not null } visit)
        {
            // The time is running out with no dialog to answer, so any input will do.
            visit.EndsAt = null;
            Reschedule();
        }
        else if (!_next.IsRunning)
        {
            Reschedule();
        }
    }

    ISharedScope INavigationListener.OnOpeningOverFirstPage() => Begin();

    void INavigationListener.OnPagesChanged()
    {
        var count = _stack.Count;
        if (!_hasOpened)
        {
            _startingCultures = (_screen.Culture, _screen.Language);
            _hasOpened = true;
        }

        if (count == 1 && _stack.Top != _first)
        {
            _first = _stack.Top;
            _attract = Current is null ? _first : _attract;
        }

        if (count == 2)
        {
            _entrance = _stack.Top;
        }

        if (count <= 1 && Current is not null)
        {
            _isAbandoned = count == 1 && _first == _attract && !HasServedAttractPage();
            Leave();
        }
        else if (_countdown is { Closing.IsCancellationRequested: true } && Current is { } visit)
        {
            OnCountdownClosed(visit);
        }
    }

    /// <summary>
    /// A dialog, a keyboard, an answer or a choice of language is meant for the attract page, and would go with it.
    /// </summary>
    private bool HasServedAttractPage() =>
        _entrance
            is null
                or { IsModal: true }
                or { Page.IsEditor: true }
                or { Session.Result: not null }
                or { IsLogIn: true }
        || _culturesAtBegin != (_screen.Culture, _screen.Language);

    private void StopCountingDown(Visit visit)
    {
        if (_screen.Clock.Now <= ServicesCountUntil(visit))
        {
            visit.EndsAt = null;
        }
    }

    private void Leave()
    {
        var visit = Interlocked.Exchange(ref _current, null)!;
        var kept = _overlays;

        // Who has only logged in, for a control on the attract page, has yet to use that.
        var wasOnlyLogIn = _entrance is { IsLogIn: true };
        _countdown = null;
        _cleanAt = TimeSpan.MinValue;
        _entrance = null;
        _underCountdown = null;
        _awake?.Dispose();
        _screen.PageLifetime.DisposeInTurn("a visit", visit.Finish());
        RemoveOverlaysBut(kept);
        Reschedule();
        if (!wasOnlyLogIn)
        {
            _screen.Access.LogOut();
        }
    }

    private void RemoveOverlaysBut(Widget[] kept)
    {
        foreach (var overlay in _screen.Overlays.Except(kept).ToList())
        {
            _screen.Overlays.Remove(overlay);
        }
    }

    private void RestoreAttractPage()
    {
        _cleanAt = _screen.Clock.Now;
        _isAbandoned = false;
        _next.Stop();
        _screen.Access.LogOut();
        _screen.Culture = _startingCultures.Culture;
        _screen.Language = _startingCultures.Language;
        if (_attract is not { } attract || attract == _first)
        {
            _screen.Navigator.RebuildFirstPage();
            return;
        }

        // A visitor's page has taken its place. That goes first, in case the attract page cannot be built.
        _screen.Content = attract.Builder is null ? attract.Content : null;
        if (attract.Builder is { } builder)
        {
            _screen.Navigator.Reset(builder);
        }
    }

    /// <summary>
    /// Without this bound, a service that retries or polls for ever would keep an absent visitor's data on show.
    /// </summary>
    private TimeSpan ServicesCountUntil(Visit visit) =>
        Clock.Later(visit.BeganAt, _activity.LastInputAt) + Options.LongestHold;

    /// <summary>When the next stage is due: the countdown, the end of the visit, or cleaning up after one.</summary>
    private TimeSpan NextDue()
    {
        if (_context.Stop.IsRequested)
        {
            return Clock.Never;
        }

        if (_isAbandoned)
        {
            // A handler of the attract page that awaited the return runs first, and may begin another visit.
            return TimeSpan.Zero;
        }

        var inputAt = _activity.LastInputAt;
        if (Current is not { } visit)
        {
            return inputAt < _cleanAt ? Clock.Never : inputAt + Options.Timeout;
        }

        var servedUntil = Clock.Earlier(Clock.Later(visit.ActiveAt, visit.HeldUntil()), ServicesCountUntil(visit));
        return visit.EndsAt ?? Clock.Later(inputAt, servedUntil) + Options.Timeout;
    }

    /// <summary>Only the deadline acts, so that pages never change in the middle of another change.</summary>
    private void Reschedule() => ScheduleAt(NextDue());

    private void ScheduleAt(TimeSpan due)
    {
        _next.Stop();
        if (due != Clock.Never)
        {
            _next.Start(_context.Deadlines, _screen.Root, due);
        }
    }

    private void OnDeadline()
    {
        var now = _screen.Clock.Now;
        var due = NextDue();
        if (due > now)
        {
            ScheduleAt(due);
        }
        else if (Current is not { } visit)
        {
            RestoreAttractPage();
        }
        else if (visit.EndsAt is not null)
        {
            End(visit);
        }
        else
        {
            StartCountdown(visit, endsAt: now + Options.Countdown);
        }
    }

    private void StartCountdown(Visit visit, TimeSpan endsAt)
    {
        // The deadline comes first, so that the visit ends even if the dialog cannot be shown.
        visit.EndsAt = endsAt;
        ScheduleAt(endsAt);
        _underCountdown = _stack.Top;
        _countdown = _screen.Navigator.Push(_createCountdown);
    }

    private void OnCountdownClosed(Visit visit)
    {
        // A page that closes by itself takes the countdown with it, and that is no sign of a visitor.
        var hasHadInput = _activity.LastInputAt >= visit.EndsAt - Options.Countdown;
        if (hasHadInput || _stack.Top == _underCountdown)
        {
            visit.ActiveAt = _screen.Clock.Now;
            StopCountingDown(visit);
        }

        _countdown = null;
        _underCountdown = null;
        Reschedule();
    }
}
