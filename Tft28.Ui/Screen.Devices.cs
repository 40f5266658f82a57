using System.ComponentModel;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

// Moves a running screen to other devices.
public sealed partial class Screen
{
    private bool _isReplacing;

    /// <summary>
    /// Closes the display and the touch sensor, and goes on with others, which may differ in size, depth and kind. The
    /// widgets stay as they are, and presses are cancelled. Any thread may call it, one call at a time.
    /// </summary>
    /// <param name="display">The new display. If it fails to open, that is logged and retried like any fault.</param>
    /// <param name="touch">The new sensor, with its own calibration; null if, and only if, the screen has none.</param>
    /// <returns>A task that ends once a frame for the new display has been drawn.</returns>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task ReplaceDevicesAsync(IDisplay display, ITouchSensor? touch)
    {
        var size = SizeOf(display);
        if ((touch is null) != (TouchReader is null))
        {
            throw new ArgumentException(
                "A running screen can neither gain nor lose a touch sensor. Pass one only if the screen was created with one.",
                nameof(touch)
            );
        }

        if (Interlocked.Exchange(ref _isReplacing, true))
        {
            throw new InvalidOperationException(
                "The screen's devices are being replaced already. Await that call first."
            );
        }

        // The old display must be gone before the picture takes another shape, and the new one must never see the old
        // shape.
        var replaced = Dispatcher.Promise<bool>();
        Flusher.Release(then: () => Post(Reshape));
        return replaced.Task;

        void Reshape()
        {
            _glassSize = size;
            TouchReader?.Replace(touch!, size);
            Touches.Adapt(touch?.Kind ?? TouchKind.Capacitive);
            Touches.Unsettle(new Rect(Size), default, depth: 0);
            Latest.Restart(display.Format);
            Loop.Restart();
            FocusManager.RevealAgain();
            Loop.AfterFrame(_ =>
            {
                Flusher.Adopt(display);
                Volatile.Write(ref _isReplacing, false);
                replaced.TrySetResult(true);
            });
        }
    }

    private static Size SizeOf(IDisplay display) =>
        display.Size is { Width: > 0 and <= 4096, Height: > 0 and <= 4096 } size
            ? size
            : throw new SetupException(
                $"{display.GetType().Name} has the size {display.Size}. Give it sides of 1 to 4096 pixels."
            );
}
