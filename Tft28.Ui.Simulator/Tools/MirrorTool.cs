namespace Tft28.Ui.Simulator;

/// <summary>
/// Sends a real screen's frames. The next is taken only when the page has said <c>seen</c> of the last, so a slow
/// viewer costs the screen less than a quick one, and a dead one nothing.
/// </summary>
internal sealed class MirrorTool : ITool
{
    private readonly Lock _lock = new();
    private readonly PictureEncoder _encoder = new();
    private readonly Viewer _viewer;
    private readonly ScreenRemote _remote;
    private Task<RemotePicture?>? _capture;
    private long _askedAtFrame;
    private long? _unseenFrame;
    private bool _isPaused;

    public MirrorTool(Viewer viewer, ScreenRemote remote)
    {
        _viewer = viewer;
        _remote = remote;
        remote.FrameSeen = 0;
    }

    public ValueTask<bool> TryHandleAsync(string type, string argument, CancellationToken cancellationToken)
    {
        var isHandled = type == "seen" && argument == "";
        lock (_lock)
        {
            if (isHandled && _unseenFrame is { } frame)
            {
                _remote.FrameSeen = frame;
                _unseenFrame = null;
            }
        }

        return new(isHandled);
    }

    public void Tick()
    {
        lock (_lock)
        {
            if (_capture is { IsCompletedSuccessfully: true, Result: var picture })
            {
                _capture = null;
                Show(picture);
            }

            var frame = _viewer.Context.Screen.FrameCount;
            if (_capture is null && _unseenFrame is null && frame != _askedAtFrame)
            {
                _askedAtFrame = frame;
                _capture = _remote.CaptureAsync();
            }
        }
    }

    private void Show(RemotePicture? picture)
    {
        if (picture is not null)
        {
            picture.CopyTo(_encoder.Begin(picture.Size));
            _unseenFrame = picture.Frame;
            _viewer.SendPicture(_encoder.End());
        }
        else if (!_isPaused)
        {
            // The page drops its picture, and has seen nothing until the next.
            _remote.FrameSeen = 0;
            _remote.CancelPresses();
            _encoder.Forget();
        }

        // Only a change is sent: even an empty message for each frame would tell when keys are pressed.
        var isPaused = picture is null;
        if (isPaused != _isPaused)
        {
            _isPaused = isPaused;
            _viewer.Send("paused", isPaused);
        }
    }
}
