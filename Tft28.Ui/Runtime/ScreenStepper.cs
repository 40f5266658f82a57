using System.ComponentModel;
using System.Globalization;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Runs a screen's three steps in turn on the caller's thread, for tests, benchmarks and loops of your own. The caller
/// is the UI thread only during a call; in between, any one thread may use the tree.
/// </summary>
public sealed class ScreenStepper : IDisposable
{
    private const int MaxStepsAtOnce = 16;
    private static readonly TimeSpan StopPollPeriod = TimeSpan.FromMilliseconds(1);

    private readonly Screen _screen;
    private bool _isDisposed;

    /// <summary>
    /// The caller's context, and the same with the screen's culture. Keeping the pair spares an allocation in each
    /// step.
    /// </summary>
    private (ExecutionContext? Outer, ExecutionContext? Inner) _contexts;

    /// <summary>Takes a screen over. The first <see cref="Step"/> opens its devices.</summary>
    public ScreenStepper(Screen screen)
    {
        screen.Claim();
        _screen = screen;
    }

    /// <summary>
    /// Whether the display has the tree as it is, or sleeps, and only timers, animations and fades are still to come.
    /// </summary>
    public bool IsSettled => _screen.Loop.IsSettled && _screen.Display.Flusher.IsSettled;

    /// <summary>Whether an animation that has an end is running.</summary>
    public bool IsAnimating => _screen.Context.Animator.IsMoving;

    /// <summary>
    /// Makes the next tap, or press of Enter, a deliberate one: never the second half of a double tap.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void ForgetLastTap() => _screen.Input.Touches.DoubleTaps.Forget();

    /// <summary>Reads the touch sensor, runs the UI and flushes, as far as each is due.</summary>
    /// <returns>When to step again, on the screen's clock, if nothing happens before.</returns>
    /// <exception cref="SetupException">The first step found a device missing or forbidden.</exception>
    public TimeSpan Step()
    {
        using var scope = Enter();
        var input = _screen.Input.TouchReader?.Step() ?? Clock.Never;
        for (var i = 0; i < _screen.Input.Sources.Count; i++)
        {
            input = Clock.Earlier(input, _screen.Input.Sources[i].Step());
        }

        var ui = _screen.Loop.Step();
        var flush = _screen.Display.Flusher.Step();
        return Clock.Earlier(input, Clock.Earlier(ui, flush));
    }

    /// <summary>Runs an action as the UI thread would, so that its awaits come back to the screen.</summary>
    public void Run(Action action)
    {
        using var scope = Enter();
        action();
    }

    /// <summary>
    /// Lays out and paints the whole tree with every cache discarded, without sending anything. A glass that differs
    /// from this shows a widget that changed without saying so.
    /// </summary>
    /// <returns>The screen's pixels, a row after another, as 0xAARRGGBB.</returns>
    /// <exception cref="InvalidOperationException">A widget has changed since the last frame.</exception>
    public uint[] RenderFromScratch()
    {
        using var scope = Enter();

        // Another thread may post at any moment, but that changes no widget before the next step.
        if (_screen.Loop.IsTreeMarked)
        {
            throw new InvalidOperationException("Changes are still waiting for a frame. Step until IsSettled first.");
        }

        return _screen.Loop.RenderFromScratch();
    }

    /// <summary>Whether the screen saver hides everything else.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool ShowsSaver => _screen.Root.ChildSpan[^1] is SaverLayer;

    /// <summary>Lays out what has changed, and returns every text that is then drawn, from back to front.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<PaintedText> ProbeTexts()
    {
        using var scope = Enter();
        _screen.Loop.LayOutEarly();
        return _screen.Diagnostics.ProbeTexts();
    }

    /// <summary>
    /// Has a screen with a localizer note the texts that lack a translation, unless it is in the language of its keys.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void NoteUntranslatedTexts(CultureInfo sourceLanguage)
    {
        ArgumentNullException.ThrowIfNull(sourceLanguage);
        _screen.Appearance.NoteUntranslatedTexts(sourceLanguage);
    }

    /// <summary>The key whose translation a text lacks, if any; see <see cref="NoteUntranslatedTexts"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public string? UntranslatedKeyOf(PaintedText text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (_screen.Context.Translator.Misses is not { } misses)
        {
            return null;
        }

        return WidgetTexts.MissingKeyIn(text.Widget, text.Text) ?? misses.GetValueOrDefault(text.Text);
    }

    /// <summary>Notes the focus, and the offset of every <see cref="IScrollable"/>.</summary>
    /// <returns>What puts them back. Call it between steps.</returns>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Action RememberPlaces()
    {
        var restore = _screen.Diagnostics.RememberPlaces();
        return () => Run(restore);
    }

    /// <summary>
    /// Whether a finger or a key is down within a widget, or the knob is changing a value there. Scrolling it could end
    /// that.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool IsInUse(Widget widget) =>
        _screen.Input.Touches.IsHeldWithin(widget)
        || (_screen.Focus is { } focus && focus.IsWithin(widget) && (focus.IsEditing || _screen.Input.Keys.IsAnyHeld));

    /// <summary>
    /// Stops the screen: input ends, the pages close, the backlight goes off, the panel sleeps and the devices are
    /// released.
    /// </summary>
    /// <remarks>
    /// It waits on the screen's clock for the pages' work, for up to <see cref="Screen.StopTimeout"/>.
    /// </remarks>
    public void Dispose()
    {
        if (_isDisposed)
        {
            return;
        }

        using var scope = Enter();
        _isDisposed = true;
        _screen.Input.TouchReader?.Close();
        _screen.Input.Sources.ToList().ForEach(source => source.Close());
        WaitForPages();
        _screen.Loop.Dispose();
        _screen.Display.Flusher.Close();
    }

    private void WaitForPages()
    {
        var steps = 0;
        while (_screen.Shutdown.Finish() is { } due)
        {
            steps++;

            // Work that keeps posting itself must not hold a fake clock still.
            if (due > _screen.Clock.Now || steps % MaxStepsAtOnce == 0)
            {
                _screen.Clock.Wait(StopPollPeriod);
            }
        }
    }

    private UiScope Enter()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        var dispatcher = _screen.Context.Dispatcher;
        if (dispatcher.OwnerThread != 0)
        {
            throw new InvalidOperationException(
                "The screen is already being stepped. Do not drive it from a handler, or from two threads at once."
            );
        }

        var outer = ExecutionContext.Capture();
        var scope = new UiScope(dispatcher, SynchronizationContext.Current, outer);
        if (outer == _contexts.Outer && _contexts.Inner is { } inner)
        {
            ExecutionContext.Restore(inner);
        }

        _screen.Context.Translator.LendToThread();
        _contexts = (outer, ExecutionContext.Capture());
        dispatcher.OwnerThread = Environment.CurrentManagedThreadId;
        SynchronizationContext.SetSynchronizationContext(dispatcher.ScreenWork.SynchronizationContext);
        return scope;
    }

    private readonly struct UiScope(Dispatcher dispatcher, SynchronizationContext? outer, ExecutionContext? flow)
        : IDisposable
    {
        public void Dispose()
        {
            dispatcher.OwnerThread = 0;
            SynchronizationContext.SetSynchronizationContext(outer);
            if (flow is not null)
            {
                ExecutionContext.Restore(flow);
            }
        }
    }
}
