using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// The eyes and hands of one person who is not at the glass. Their input obeys the rules of any other: it reaches only
/// what both they and a lit glass have been shown. Any thread may use it, and a screen does no work for one that is
/// idle.
/// </summary>
public sealed class ScreenRemote(Screen screen) : IDisposable, IRemoteUser
{
    private const int MaxHeldKeys = 16;

    private readonly Lock _gate = new();
    private readonly RemotePicture _picture = new();
    private readonly HashSet<(Key Key, string? Text)> _heldKeys = [];

    /// <summary>The newest frame that the person has seen; at 0 their input can only wake the screen.</summary>
    /// <remarks>
    /// Until it is set, the person counts as seeing the glass itself. From then on they see only captures, and so no
    /// press of theirs is taken while a secret shows.
    /// </remarks>
    public long FrameSeen
    {
        get => Volatile.Read(ref field);
        set => Volatile.Write(ref field, value);
    } = long.MaxValue;

    bool IRemoteUser.IsBlindToSecrets => IsBlindToSecrets;

    private bool IsBlindToSecrets => FrameSeen != long.MaxValue;

    private long FrameSeenByAll => Math.Clamp(FrameSeen, PresentedFrame.Dark, screen.Display.Glass.Frame);

    /// <summary>
    /// Takes the newest frame. Await one call before the next. The task is cancelled if the screen stops first.
    /// </summary>
    /// <returns>Null if that frame shows a secret; see <see cref="Screen.ShowsSecret"/>.</returns>
    public Task<RemotePicture?> CaptureAsync()
    {
        var captured = screen.Context.Dispatcher.Promise<RemotePicture?>();
        CaptureAfterFrame(captured);
        return captured.Task;
    }

    /// <summary>
    /// Lands, moves, lifts or cancels a finger. A finger on the glass, or another remote's that came first, overrules
    /// it.
    /// </summary>
    /// <param name="finger">0 or 1.</param>
    /// <param name="phase">What it does.</param>
    /// <param name="position">Where, in the screen's pixels. Beyond the edge counts as on it.</param>
    public void Touch(int finger, TouchPhase phase, Point position)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(finger);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(finger, TouchReader.MaxFingers);
        var size = screen.Size;
        position = new(Math.Clamp(position.X, 0, size.Width - 1), Math.Clamp(position.Y, 0, size.Height - 1));
        screen.Input.Arbiter.Receive(
            this,
            new(finger, phase, position, RawOf(position), screen.Clock.Now),
            FrameSeenByAll
        );
    }

    /// <summary>
    /// Presses or releases a key, turns the knob or scans a code. Only a key that this remote holds can repeat or come
    /// up.
    /// </summary>
    public void Send(InputEvent input)
    {
        lock (_gate)
        {
            var key = (input.Key, input.Text);
            var isAccepted = input.Kind switch
            {
                InputKind.KeyDown when _heldKeys.Count >= MaxHeldKeys => false,
                InputKind.KeyDown => _heldKeys.Add(key),
                InputKind.KeyRepeat => _heldKeys.Contains(key),
                InputKind.KeyUp or InputKind.KeyCancel => _heldKeys.Remove(key),
                _ => true,
            };
            if (isAccepted)
            {
                screen.Input.Keys.Receive(input, FrameSeenByAll, IsBlindToSecrets);
            }
        }
    }

    /// <summary>Voids the fingers and keys that this remote holds down, so that none of them clicks.</summary>
    public void CancelPresses()
    {
        screen.Input.Arbiter.Cancel(this);
        lock (_gate)
        {
            foreach (var (key, text) in _heldKeys.ToArray())
            {
                Send(new(InputKind.KeyCancel, key, text));
            }
        }
    }

    /// <summary>Cancels the presses.</summary>
    public void Dispose() => CancelPresses();

    /// <summary>
    /// What the sensor would read there, so that a calibration that is tapped from afar leaves the glass's as it is.
    /// </summary>
    private Point RawOf(Point position)
    {
        var rotation = screen.Rotation;
        var onGlass = rotation.ToGlass(position, screen.Size.Turn(rotation));
        var calibration = screen.TouchCalibration ?? TouchCalibration.Identity;
        return calibration.Inverse().Apply(onGlass);
    }

    private void CaptureAfterFrame(TaskCompletionSource<RemotePicture?> captured) =>
        screen.Post(() =>
            screen.Loop.AfterFrame(frame =>
            {
                // The tree speaks for the picture only while it is as it was painted, and a handler can run after the
                // painting.
                if (screen.Loop.IsTreeMarked)
                {
                    CaptureAfterFrame(captured);
                    return;
                }

                var showsSecret = screen.Root.MayShowSecret();
                if (!showsSecret)
                {
                    _picture.Take(screen.Display.Latest.Picture!, frame);
                }

                captured.TrySetResult(showsSecret ? null : _picture);
            })
        );
}
