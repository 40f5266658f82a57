using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// The UI step: input, posts and timers at once, and then, if anything is marked, the passes of a frame.
/// </summary>
internal sealed class UiLoop : IDisposable
{
    private static readonly TimeSpan FrameInterval = TimeSpan.FromTicks(TimeSpan.TicksPerSecond / 60);

    private readonly Screen _screen;
    private readonly Compositor _compositor;
    private readonly Action<Binding> _applyBinding;
    private readonly List<Action<long>> _awaitingFrame = [];
    private Surface? _surface;
    private TimeSpan _nextFrameAt = TimeSpan.MinValue;

    public UiLoop(Screen screen)
    {
        _screen = screen;
        _compositor = new Compositor(screen, Caches);
        _applyBinding = binding => binding.ApplyOn(screen);
    }

    public RenderCaches Caches { get; } = new();

    public bool IsPainting => _compositor.IsPainting;

    /// <summary>Whether nothing is waiting to be done but timers and animations.</summary>
    public bool IsSettled => !NeedsFrame && !HasMail;

    public bool IsTreeMarked =>
        !_screen.Root.IsArranged || _screen.Layout.HasWork || _screen.Damage.HasWork || _screen.FocusManager.HasWork;

    private bool HasMail => _screen.Dispatcher.HasPosts || _screen.Shutdown.HasWork || HasInput;

    private bool HasInput => !_screen.Shutdown.IsRequested && (_screen.Touches.HasArrivals || _screen.Keys.HasArrivals);

    private bool NeedsFrame => IsTreeMarked || _screen.ChangedBindings.Count > 0;

    /// <returns>When to step again if nothing arrives first.</returns>
    public TimeSpan Step()
    {
        // Input comes between the time and the deadlines, so that a lift that waited behind slow work is no long press.
        _screen.LendCultureToThread();
        _screen.Dispatcher.RunPosts();
        var now = _screen.Clock.Now;
        RouteInput();
        _screen.Shutdown.BeginIfRequested();
        _screen.Deadlines.RingDue(now);
        _screen.Shutdown.StepCleanup();

        var needsFrame = NeedsFrame || _screen.Animator.NextDue <= now;
        if (!needsFrame || now >= _nextFrameAt)
        {
            if (needsFrame)
            {
                // A run of frames keeps its rhythm, and the first after a pause starts at once.
                _nextFrameAt = (now - FrameInterval < _nextFrameAt ? _nextFrameAt : now) + FrameInterval;
                RunFrame(now);
            }

            _screen.Metrics?.OnAnswered();
            _screen.Observation?.OnIdle();
            HandOverWaiters();
        }

        var frameAt = !NeedsFrame && _screen.Animator.NextDue is var due && due > _nextFrameAt ? due : _nextFrameAt;
        var timerAt = Clock.Earlier(_screen.Deadlines.NextDue, _screen.Cleanup.NextDue);
        return HasMail ? now : Clock.Earlier(frameAt, timerAt);
    }

    /// <summary>
    /// Calls back with the number of the frame that holds every change so far, once that has been drawn.
    /// </summary>
    public void AfterFrame(Action<long> callback) => _awaitingFrame.Add(callback);

    /// <summary>
    /// Lays the whole tree out and paints it, trusting nothing that earlier frames left behind, and sends nothing.
    /// </summary>
    public uint[] RenderFromScratch()
    {
        Caches.Discard();
        _screen.Root.Forget();
        UpdateGeometry();
        _screen.Damage.Region.Clear();
        _screen.Touches.ForgetUnsentChanges();
        using var surface = new Surface(_screen.Size);
        _compositor.Paint(_screen.Root, surface, [new Rect(surface.Size)], skipsHidden: false);
        _screen.Observation?.Repaints.Clear();
        return surface.Pixels.ToArray();
    }

    /// <summary>
    /// Does the next frame's work up to painting, so that the tree can be looked at with no time passing.
    /// </summary>
    public void LayOutEarly()
    {
        _screen.ChangedBindings.Drain(_applyBinding);
        UpdateGeometry();
    }

    /// <summary>
    /// After a step that threw: presses are cancelled, and the next frame trusts nothing of the last.
    /// </summary>
    public void Restart()
    {
        _screen.CancelInput(_ => true);
        Caches.Discard();
        _screen.Root.Forget();
    }

    /// <summary>Ends the screen's life, once <see cref="Shutdown.Finish"/> has nothing more to wait for.</summary>
    public void Dispose()
    {
        _screen.Shutdown.End();
        _surface?.Dispose();
        Caches.Dispose();
    }

    private void RouteInput()
    {
        if (!_screen.Shutdown.IsRequested)
        {
            _screen.Touches.RouteArrivals();
            _screen.Metrics?.OnInputRouted();
        }

        // A touch may have stopped the host.
        if (!_screen.Shutdown.IsRequested)
        {
            _screen.Keys.RouteArrivals();
        }
    }

    private void RunFrame(TimeSpan now)
    {
        var began = _screen.Clock.Now;
        _screen.LendCultureToThread();
        _screen.ChangedBindings.Drain(_applyBinding);
        _screen.Animator.Tick(now);
        _screen.Touches.HoldIfRelabelled(isFrameNext: true);
        if (!IsTreeMarked)
        {
            _screen.Damage.TakeMotion();
            return;
        }

        UpdateGeometry();
        if (_surface?.Size != _screen.Size)
        {
            _surface?.Dispose();
            _surface = new Surface(_screen.Size);
        }

        var damage = _screen.Damage.Region;
        _compositor.Paint(_screen.Root, _surface, damage.Rects);
        _screen.Metrics?.OnPainted(_screen.FrameCount + 1);
        _screen.Observation?.OnPainted();
        _screen.Latest.Publish(_surface, _screen.Rotation, damage.Rects, _screen.Damage.TakeMotion());
        _screen.Metrics?.ReportFrame(_screen.Clock.Now - began);
        _screen.Observation?.ReportFrame(_screen.Clock.Now - began, damage.Rects);
        damage.Clear();
        _screen.Touches.DropCovered();
        _screen.FocusManager.DropIfUnreachable();
    }

    private void UpdateGeometry()
    {
        if (!_screen.Root.IsArranged)
        {
            // What was noted before may lie outside a picture that has turned since; the root damages everything
            // anyway.
            _screen.Damage.Region.Clear();
            _screen.Root.LayOutAsRoot(_screen.Size);
        }

        _screen.Layout.Run();
        _screen.Damage.Run();

        // The focus goes by what is in sight, and may scroll.
        _screen.FocusManager.AfterLayout();
        _screen.Layout.Run();
        _screen.Damage.Run();
    }

    private void HandOverWaiters()
    {
        foreach (var callback in _awaitingFrame)
        {
            callback(_screen.FrameCount);
        }

        _awaitingFrame.Clear();
    }
}
