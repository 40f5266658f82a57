using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Moves a running screen to another display and touch sensor. Any thread may use it.</summary>
internal sealed class DeviceSwitcher(
    UiContext context,
    RenderPipeline pipeline,
    InputManager input,
    UiLoop loop,
    DisplayController output
)
{
    private bool _isReplacing;

    /// <summary>The size of a display, which must be one that a screen can draw.</summary>
    public static Size SizeOf(IDisplay display)
    {
        var size = display.Size;
        if (size is not { Width: > 0 and <= 4096, Height: > 0 and <= 4096 })
        {
            throw new SetupException(
                $"{display.GetType().Name} has the size {size}. Give it sides of 1 to 4096 pixels."
            );
        }

        return size;
    }

    public Task ReplaceAsync(IDisplay display, ITouchSensor? touch)
    {
        var size = SizeOf(display);
        if ((touch is null) != (input.TouchReader is null))
        {
            throw new ArgumentException(
                "A running screen can neither gain nor lose a touch sensor. "
                    + "Pass one only if the screen was created with one.",
                nameof(touch)
            );
        }

        var wasReplacing = Interlocked.Exchange(ref _isReplacing, true);
        if (wasReplacing)
        {
            throw new InvalidOperationException(
                "The screen's devices are being replaced already. Await that call first."
            );
        }

        // The old display must be gone before the picture takes another shape, and the new one must never see the old
        // shape.
        var replaced = context.Dispatcher.Promise<bool>();
        output.Flusher.Release(then: () => context.Dispatcher.Post(Reshape));
        return replaced.Task;

        void Reshape()
        {
            pipeline.GlassSize = size;
            input.TouchReader?.Replace(touch!, size);
            input.Touches.Adapt(touch?.Kind ?? TouchKind.Capacitive);
            context.Damage.Unsettle(new Rect(pipeline.Size), default, depth: 0);
            output.Latest.Restart(display.Format);
            loop.Restart();
            input.Focus.RevealAgain();
            loop.AfterFrame(_ =>
            {
                output.Flusher.Adopt(display);
                Volatile.Write(ref _isReplacing, false);
                replaced.TrySetResult(true);
            });
        }
    }
}
