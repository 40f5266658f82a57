using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// The flush step. It alone talks to the display, and sends it what differs between the latest frame and the shadow.
/// </summary>
internal sealed partial class Flusher(
    IDisplay display,
    LatestFrame latest,
    PresentedFrame glass,
    DisplayRequests requests,
    Clock clock,
    ILogger logger
)
{
    private static readonly TimeSpan FadeStep = TimeSpan.FromMilliseconds(10);

    private readonly Backoff _backoff = new();
    private ShadowBuffer? _shadow;
    private PixelSource? _source;
    private State _state;
    private bool _hasOpened;
    private bool _hasShown;
    private bool _sentMark;
    private long _sentFrame;
    private long _takenFrame;
    private double _sentDuty;
    private bool _isBrokenOff;
    private IFlushListener? _attachedListener;
    private IDisplay? _attachedDisplay;

    /// <summary>Raised on the flush thread with the time that a frame took to send, and its number.</summary>
    public event Action<TimeSpan, long>? Flushed;

    private enum State
    {
        Closed,
        Awake,
        Asleep,

        /// <summary>
        /// Open, but not to be trusted. Its lines stay ours meanwhile, since a backlight that is let go may light.
        /// </summary>
        Broken,
    }

    /// <summary>Hears of every flush and command. Any thread may set it.</summary>
    public IFlushListener? Listener
    {
        get => Volatile.Read(ref field);
        set => Volatile.Write(ref field, value);
    }

    /// <summary>Whether the commands that go out just now are the refresh. It belongs to the flush thread.</summary>
    public bool IsRefreshing { get; private set; }

    public bool IsWorking
    {
        get => Volatile.Read(ref field);
        private set => Volatile.Write(ref field, value);
    }

    public long Recoveries
    {
        get => Volatile.Read(ref field);
        private set => Volatile.Write(ref field, value);
    }

    public long BytesSent
    {
        get => Volatile.Read(ref field);
        private set => Volatile.Write(ref field, value);
    }

    public long MergedFrames
    {
        get => Volatile.Read(ref field);
        private set => Volatile.Write(ref field, value);
    }

    public bool IsSettled =>
        requests.Commands.Count == 0
        && (requests.IsAsleep ? _state == State.Asleep : _state == State.Awake && !IsBehind(requests.IsMarkedFrozen));

    public TimeSpan FullFrameTime =>
        TimeSpan.FromMicroseconds(display.Cost.PerPixel * display.Size.Width * display.Size.Height);

    /// <summary>Gives up the frame that is being sent, since the screen stops. Any thread may call it.</summary>
    public void BreakOff() => Volatile.Write(ref _isBrokenOff, true);

    /// <returns>When to step again if nothing comes first.</returns>
    public TimeSpan Step()
    {
        if (Volatile.Read(ref _isBrokenOff) || !FollowReplacement())
        {
            return Clock.Never;
        }

        if (_backoff.Failures > 0 && clock.Now < _backoff.RetryAt)
        {
            return _backoff.RetryAt;
        }

        try
        {
            return Flush();
        }
        catch (Exception error)
            when (HardwareFault.Is(error) && (_hasShown || (_hasOpened && error is not SetupException)))
        {
            MarkFaulted();
            IsWorking = false;
            Try(display.Sleep);
            if (_backoff.Fail(clock.Now))
            {
                LogFailure(logger, _backoff.Failures, error.Message);
            }

            return _backoff.RetryAt;
        }
        catch (IOException error)
        {
            throw new SetupException(
                $"The display could not be set up: {error.Message}\nCheck its wires, and the settings under Tft28:Spi and Tft28:Pins.",
                error
            );
        }
    }

    /// <summary>Darkens and releases the display. The next step opens it again and sends the whole picture.</summary>
    public void Close()
    {
        MarkFaulted();
        Try(display.Close);
        _state = State.Closed;
    }

    [LoggerMessage(LogLevel.Warning, "The display failed ({Failures} in a row) and will be set up again: {Reason}")]
    private static partial void LogFailure(ILogger logger, long failures, string reason);

    [LoggerMessage(LogLevel.Information, "The display works again.")]
    private static partial void LogRecovery(ILogger logger);

    [LoggerMessage(LogLevel.Debug, "The display did not go dark cleanly: {Reason}")]
    private static partial void LogCloseFailure(ILogger logger, string reason);

    private TimeSpan Flush()
    {
        AttachListener();
        if (_state == State.Broken)
        {
            Close();
        }

        if (_state == State.Closed)
        {
            display.Open();
            _state = State.Awake;
            _hasOpened = true;
            _sentDuty = double.NaN;
        }

        var (duty, isSteady) = requests.BacklightAt(clock.Now);
        if (!requests.IsAsleep)
        {
            Show(duty);
        }
        else if (_state == State.Awake)
        {
            glass.Darken();
            display.Sleep();
            _state = State.Asleep;
            _sentFrame = PresentedFrame.Dark;
        }

        if (requests.Commands.Count > 0)
        {
            requests.Commands.Drain(RunCommand);
        }

        if (
            _state != State.Broken
            && (_sentFrame != PresentedFrame.Dark || _state == State.Asleep)
            && _backoff.Succeed()
        )
        {
            Recoveries++;
            if (_backoff.WasLogged)
            {
                LogRecovery(logger);
            }
        }

        IsWorking = _backoff.Failures == 0;
        return _state == State.Broken
            ? clock.Now
            : Clock.Earlier(Refresh(), isSteady ? Clock.Never : clock.Now + FadeStep);
    }

    /// <summary>Has the display report its commands to the listener, if either of them has changed.</summary>
    private IFlushListener? AttachListener()
    {
        var listener = Listener;
        if (listener != _attachedListener || (listener is not null && display != _attachedDisplay))
        {
            _attachedListener = listener;
            _attachedDisplay = display;
            if (display is IPanel panel)
            {
                panel.Listen(listener is null ? null : listener.ReportCommand);
            }
        }

        return listener;
    }

    /// <returns>When the panel's next slice of upkeep is due.</returns>
    private TimeSpan Refresh()
    {
        IsRefreshing = true;
        try
        {
            return
                _sentFrame != PresentedFrame.Dark
                && display is IPanel panel
                && panel.Refresh(_source ??= ReadShadow) is var delay
                && delay != Clock.Never
                ? clock.Now + delay
                : Clock.Never;
        }
        finally
        {
            IsRefreshing = false;
        }
    }

    private ReadOnlySpan<byte> ReadShadow(Rect window)
    {
        var pixels = _shadow!.Read(window);
        BytesSent += pixels.Length;
        return pixels;
    }

    private bool IsBehind(bool isMarked) =>
        latest.Number != _sentFrame || (isMarked != _sentMark && _sentFrame != PresentedFrame.Dark);

    private void Show(double duty)
    {
        // A marked glass takes no touches, or they would all act once the UI thread comes back.
        var isMarked = requests.IsMarkedFrozen;
        if (duty == 0 || isMarked)
        {
            glass.Darken();
        }

        if (duty != _sentDuty)
        {
            display.SetBacklight(_sentDuty = duty);
        }

        if (IsBehind(isMarked))
        {
            var start = clock.Now;
            var frame = latest.TakeInto(ref _shadow);
            MergedFrames = MergedFrames + Math.Max(0, frame - _takenFrame - 1);
            _takenFrame = frame;
            var listener = AttachListener();
            listener?.Windows.Clear();
            var bytes = _shadow.WriteChanges(display, isMarked, in _isBrokenOff, listener?.Windows);
            BytesSent += bytes;
            if (!_shadow.IsKnown)
            {
                MarkFaulted();
                return;
            }

            display.Present();
            var isNew = frame != _sentFrame;
            _state = State.Awake;
            _sentFrame = frame;
            _sentMark = isMarked;
            _hasShown = true;
            listener?.ReportFlush(frame, clock.Now - start, bytes, display.Cost);
            if (isNew)
            {
                Flushed?.Invoke(clock.Now - start, frame);
            }
        }

        if (duty > 0 && !isMarked && glass.Frame != _sentFrame)
        {
            glass.Show(_sentFrame);
        }
    }

    private void RunCommand(PanelRequest command)
    {
        if (_state == State.Broken || (_state == State.Awake && _sentFrame < command.AfterFrame))
        {
            // It waits for the panel to be set up again, or for a frame that has only just arrived.
            requests.Commands.Add(command);
        }
        else if (!command.Run(display))
        {
            MarkFaulted();
        }
    }

    private void MarkFaulted()
    {
        glass.Darken();
        _shadow?.IsKnown = false;
        _state = State.Broken;
        _sentFrame = PresentedFrame.Dark;
    }

    private void Try(Action darken)
    {
        try
        {
            darken();
        }
        catch (Exception error)
        {
            LogCloseFailure(logger, error.Message);
        }
    }
}
