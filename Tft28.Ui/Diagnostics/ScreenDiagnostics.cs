using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;

namespace Tft28.Ui;

/// <summary>
/// Listens to the UI step, the routers and the flusher, and passes on what it hears to the metrics and the observers,
/// while there are any.
/// </summary>
internal sealed class ScreenDiagnostics : IFrameListener
{
    private readonly UiContext _context;
    private readonly RootWidget _root;
    private readonly RenderPipeline _pipeline;
    private readonly InputManager _input;
    private readonly UiLoop _loop;
    private readonly DisplayController _display;
    private readonly ILogger _logger;
    private ScreenMetrics? _metrics;

    public ScreenDiagnostics(
        UiContext context,
        RootWidget root,
        RenderPipeline pipeline,
        InputManager input,
        UiLoop loop,
        DisplayController display,
        ILogger logger
    )
    {
        _context = context;
        _root = root;
        _pipeline = pipeline;
        _input = input;
        _loop = loop;
        _display = display;
        _logger = logger;
        loop.Listener = this;
        input.ContactRead += contact => _metrics?.OnContact(contact);
        input.Touches.Routing += (contact, frameSeen) => Observation?.ReportTouch(contact, frameSeen);
        input.Keys.Routing += (key, time, frameSeen) => Observation?.ReportInput(key, time, frameSeen);
    }

    /// <summary>Null while nobody observes.</summary>
    public Observation? Observation { get; private set; }

    public ScreenStatus Status =>
        new()
        {
            IsDisplayWorking = _display.Flusher.IsWorking,
            IsTouchWorking = _input.TouchReader?.IsWorking ?? true,
            Recoveries = _display.Flusher.Recoveries + (_input.TouchReader?.Recoveries ?? 0),
            BytesSent = _display.Flusher.BytesSent,
            MergedFrames = _display.Flusher.MergedFrames,
        };

    public IDisposable Observe(IScreenObserver observer)
    {
        var observation = Observation ?? new Observation(_context, _root, _loop, _display, _logger);
        Observation = observation;
        _context.RepaintListener = observation.Repaints;
        observation.Add(observer);
        _display.Flusher.Listener = observation;
        return new Lease(() =>
        {
            observation.Remove(observer);
            _context.Dispatcher.RunOrPost(EndUnusedObservation);
        });
    }

    public void PublishMetrics(Meter meter, string name)
    {
        if (_metrics is not null)
        {
            throw new InvalidOperationException("This screen publishes its metrics already. Call PublishMetrics once.");
        }

        _metrics = new ScreenMetrics(_context.Clock, _display.Flusher, () => Status, meter, name);
    }

    public List<PaintedText> ProbeTexts() => TextProbe.Of(_context, _root, _pipeline.Size, _pipeline.Format);

    /// <returns>What puts the focus and the scroll offsets back.</returns>
    public Action RememberPlaces() => new Places(_context, _root, _input.Focus, _loop).Restore;

    public void OnTouchesRouted()
    {
        _metrics?.OnInputRouted(_input.Touches);
    }

    public void OnPainted()
    {
        _metrics?.OnPainted(_context.FrameCount + 1);
        Observation?.OnPainted();
    }

    public void OnPublished(TimeSpan elapsed, ReadOnlySpan<Rect> damage)
    {
        _metrics?.ReportFrame(elapsed);
        Observation?.ReportFrame(elapsed, damage);
    }

    public void OnCaughtUp()
    {
        _metrics?.OnAnswered();
        Observation?.OnIdle();
    }

    public void OnPaintedUnsent() => Observation?.Repaints.Clear();

    private void EndUnusedObservation()
    {
        if (Observation is { IsUnused: true })
        {
            Observation = null;
            _context.RepaintListener = null;
            _display.Flusher.Listener = null;
        }
    }
}
