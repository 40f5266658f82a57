using System.Text;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Simulator;

/// <summary>
/// Writes one recording as the UI thread reports what happens. Any thread may take what has been written.
/// </summary>
internal sealed class Recorder
{
    /// <summary>The state of a recording that has not ended.</summary>
    public const string Recording = "recording";

    /// <summary>Room that is kept for the lines that end a recording.</summary>
    private const int ReservedBytes = 4096;

    /// <summary>The most that the format allows.</summary>
    private const int MaxTurnSteps = 1000;

    private readonly Lock _lock = new();
    private readonly Screen _screen;
    private readonly StringBuilder _untaken = new();
    private readonly bool[] _isFingerDown = new bool[TouchReader.MaxFingers];
    private readonly List<InputEvent> _pendingKeyReleases = [];
    private readonly Size _glassSize;
    private Rotation _rotation;
    private TimeSpan _start;
    private TimeSpan _lastTime;
    private TimeSpan? _pausedAt;
    private int _bytes;
    private string _state = Recording;

    public Recorder(Screen screen)
    {
        _screen = screen;
        _glassSize = screen.Size.Turn(screen.Rotation);
        _rotation = screen.Rotation;
        _start = screen.Clock.Now;
        _untaken.Append(RecordingText.Start(screen.Size, _rotation));
        var firstPage = screen.Navigator.Current ?? screen.Content;
        var name = firstPage?.GetType().Name.Split('`')[0] ?? "Screen";
        FileName = $"{name}.tft28rec";
    }

    /// <summary>Named for the page that it began on, where a replay must begin too.</summary>
    public string FileName { get; }

    private bool IsOver => _state != Recording;

    private TimeSpan Now => IsOver ? _lastTime : RecordingTimeOf(_pausedAt ?? _screen.Clock.Now);

    public void Add(TouchContact contact)
    {
        CheckScreen();
        var size = _screen.Size;

        // A contact that was read just before the picture turned may lie outside it.
        var position = new Point(
            Math.Clamp(contact.Position.X, 0, size.Width - 1),
            Math.Clamp(contact.Position.Y, 0, size.Height - 1)
        );
        lock (_lock)
        {
            // A finger that was down before the recording began, or before a secret, is left out until it lands again.
            var isInSequence = _isFingerDown[contact.Finger] != (contact.Phase == TouchPhase.Down);
            if (!isInSequence)
            {
                return;
            }

            var step = new RecordedStep(RecordingTimeOf(contact.Time))
            {
                Touch = (contact.Finger, contact.Phase, position),
            };
            var isWritten = TryWrite(step);
            if (isWritten)
            {
                _isFingerDown[contact.Finger] = contact.Phase is TouchPhase.Down or TouchPhase.Move;
            }
        }
    }

    public void Add(InputEvent input, TimeSpan time)
    {
        lock (_lock)
        {
            var release = input with { Kind = InputKind.KeyCancel };
            var isInSequence = input.Kind switch
            {
                InputKind.KeyDown => input.Key != Key.None && Enum.IsDefined(input.Key),
                InputKind.Turn or InputKind.Scan => true,
                _ => _pendingKeyReleases.Contains(release),
            };
            if (!isInSequence)
            {
                return;
            }

            var clamped = input with { Steps = Math.Clamp(input.Steps, -MaxTurnSteps, MaxTurnSteps) };
            var isWritten = TryWrite(new(RecordingTimeOf(time)) { Input = clamped });
            if (isWritten && input.Kind != InputKind.KeyRepeat)
            {
                _pendingKeyReleases.Remove(release);
                if (input.Kind == InputKind.KeyDown)
                {
                    _pendingKeyReleases.Add(release);
                }
            }
        }
    }

    public void CheckScreen()
    {
        lock (_lock)
        {
            if (_screen.Size.Turn(_screen.Rotation) != _glassSize)
            {
                // A file is for one size of glass.
                End("resized");
            }
            else if (_screen.Rotation != _rotation && _pausedAt is null)
            {
                _rotation = _screen.Rotation;
                TryWrite(new(Now) { Rotation = _rotation });
            }
        }
    }

    /// <summary>
    /// The time that a secret showed is cut out. Its mark is written once it has gone, so that a recording which ends
    /// there needs nothing entered.
    /// </summary>
    public void ReportSecret(bool isShown)
    {
        lock (_lock)
        {
            if (isShown && !IsOver)
            {
                _lastTime = Now;
                _pausedAt = _screen.Clock.Now;
                ReleaseAll();
            }
            else if (_pausedAt is { } pausedAt)
            {
                TryWrite(SecretMark(Now));
                _start += _screen.Clock.Now - pausedAt;
                _pausedAt = null;
            }
        }
    }

    /// <summary>
    /// Marks the place of an input that is left out. The format allows no mark while a finger is down.
    /// </summary>
    public void AddSecret(TimeSpan time)
    {
        lock (_lock)
        {
            if (!IsOver)
            {
                _lastTime = RecordingTimeOf(time);
                ReleaseAll();
                TryWrite(SecretMark(_lastTime));
            }
        }
    }

    public void Stop()
    {
        lock (_lock)
        {
            End("stopped");
        }
    }

    /// <returns>
    /// The lines since the last call; those that would end the file now; its length; and "recording", "stopped",
    /// "resized" or "full".
    /// </returns>
    public (string Lines, string Ending, TimeSpan Duration, string State) Take()
    {
        lock (_lock)
        {
            if (Now == InputRecording.MaxDuration)
            {
                End("full");
            }

            var lines = _untaken.ToString();
            var now = Now;
            _untaken.Clear();
            return (lines, ReleasesAt(now) + RecordingText.End(now), now, _state);
        }
    }

    /// <summary>A step with no input is the format's mark for a secret.</summary>
    private static RecordedStep SecretMark(TimeSpan time) => new(time);

    /// <summary>Touches and keys wait in queues of their own, so their times may overtake each other.</summary>
    private TimeSpan RecordingTimeOf(TimeSpan time) =>
        TimeSpan.FromTicks(Math.Clamp((time - _start).Ticks, _lastTime.Ticks, InputRecording.MaxDuration.Ticks));

    private string ReleasesAt(TimeSpan now)
    {
        var fingers = Enumerable
            .Range(0, _isFingerDown.Length)
            .Where(finger => _isFingerDown[finger])
            .Select(finger => new RecordedStep(now) { Touch = (finger, TouchPhase.Cancel, default) });
        var keys = _pendingKeyReleases.Select(release => new RecordedStep(now) { Input = release });
        return string.Concat(fingers.Concat(keys).Select(RecordingText.Line));
    }

    private void ReleaseAll()
    {
        Append(ReleasesAt(_lastTime));
        Array.Clear(_isFingerDown);
        _pendingKeyReleases.Clear();
    }

    private bool TryWrite(RecordedStep step)
    {
        var line = RecordingText.Line(step);
        var isTooLarge = _bytes + Encoding.UTF8.GetByteCount(line) > InputRecording.MaxBytes - ReservedBytes;
        if (isTooLarge || step.Time == InputRecording.MaxDuration)
        {
            End("full");
        }

        if (IsOver)
        {
            return false;
        }

        _lastTime = step.Time;
        Append(line);
        return true;
    }

    private void Append(string lines)
    {
        _untaken.Append(lines);
        _bytes += Encoding.UTF8.GetByteCount(lines);
    }

    private void End(string state)
    {
        if (!IsOver)
        {
            _lastTime = Now;
            _state = state;
        }
    }
}
