using System.Text;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Simulator;

/// <summary>
/// Writes one recording as the UI thread reports what happens. Any thread may take what has been written.
/// </summary>
internal sealed class Recorder
{
    /// <summary>Room that is kept for the lines that end a recording.</summary>
    private const int Reserve = 4096;

    private readonly Lock _lock = new();
    private readonly Screen _screen;
    private readonly StringBuilder _untaken = new();
    private readonly bool[] _fingers = new bool[TouchReader.MaxFingers];
    private readonly List<InputEvent> _keys = [];
    private readonly Size _glass;
    private Rotation _rotation;
    private TimeSpan _start;
    private TimeSpan _last;
    private TimeSpan? _pausedAt;
    private int _bytes;
    private string _state = "recording";

    public Recorder(Screen screen)
    {
        _screen = screen;
        _glass = screen.Size.Turn(screen.Rotation);
        _rotation = screen.Rotation;
        _start = screen.Clock.Now;
        _untaken.Append(RecordingText.Start(screen.Size, _rotation));
        FileName =
            $"{((Widget?)screen.Navigator.Current ?? screen.Content)?.GetType().Name.Split('`')[0] ?? "Screen"}.tft28rec";
    }

    /// <summary>Named for the page that it began on, where a replay must begin too.</summary>
    public string FileName { get; }

    private bool IsOver => _state != "recording";

    private TimeSpan Now => IsOver ? _last : Since(_pausedAt ?? _screen.Clock.Now);

    public void Add(TouchContact contact)
    {
        CheckScreen();
        var size = _screen.Size;
        var isOn = contact.Phase is TouchPhase.Down or TouchPhase.Move;

        // A contact that was read just before the picture turned may lie outside it.
        var position = new Point(
            Math.Clamp(contact.Position.X, 0, size.Width - 1),
            Math.Clamp(contact.Position.Y, 0, size.Height - 1)
        );
        lock (_lock)
        {
            if (
                _fingers[contact.Finger] != (contact.Phase == TouchPhase.Down)
                && TryWrite(new(Since(contact.Time)) { Touch = (contact.Finger, contact.Phase, position) })
            )
            {
                _fingers[contact.Finger] = isOn;
            }
        }
    }

    public void Add(InputEvent input, TimeSpan time)
    {
        lock (_lock)
        {
            var release = input with { Kind = InputKind.KeyCancel };
            var isWhole = input.Kind switch
            {
                InputKind.KeyDown => input.Key != Key.None && Enum.IsDefined(input.Key),
                InputKind.Turn or InputKind.Scan => true,
                _ => _keys.Contains(release),
            };
            if (
                isWhole
                && TryWrite(new(Since(time)) { Input = input with { Steps = Math.Clamp(input.Steps, -1000, 1000) } })
                && input.Kind != InputKind.KeyRepeat
            )
            {
                _keys.Remove(release);
                _keys.AddRange(input.Kind == InputKind.KeyDown ? [release] : []);
            }
        }
    }

    public void CheckScreen()
    {
        lock (_lock)
        {
            if (_screen.Size.Turn(_screen.Rotation) != _glass)
            {
                // A file is for one size of glass.
                End("resized");
            }
            else if (_screen.Rotation != _rotation && _pausedAt is null)
            {
                TryWrite(new(Now) { Rotation = _rotation = _screen.Rotation });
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
                _last = Now;
                _pausedAt = _screen.Clock.Now;
                Append(ReleasesAt(_last));
                Array.Clear(_fingers);
                _keys.Clear();
            }
            else if (_pausedAt is { } pausedAt)
            {
                TryWrite(new(Now));
                _start = _start + (_screen.Clock.Now - pausedAt);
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
                _last = Since(time);
                Append(ReleasesAt(_last));
                Array.Clear(_fingers);
                _keys.Clear();
                TryWrite(new(_last));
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

    /// <summary>Touches and keys wait in queues of their own, so their times may overtake each other.</summary>
    private TimeSpan Since(TimeSpan time) =>
        TimeSpan.FromTicks(Math.Clamp((time - _start).Ticks, _last.Ticks, InputRecording.MaxDuration.Ticks));

    private string ReleasesAt(TimeSpan now)
    {
        var fingers = Enumerable
            .Range(0, _fingers.Length)
            .Where(finger => _fingers[finger])
            .Select(finger => new RecordedStep(now) { Touch = (finger, TouchPhase.Cancel, default) });
        return string.Concat(
            fingers.Concat(_keys.Select(key => new RecordedStep(now) { Input = key })).Select(RecordingText.Line)
        );
    }

    private bool TryWrite(RecordedStep step)
    {
        var line = RecordingText.Line(step);
        if (
            step.Time == InputRecording.MaxDuration
            || _bytes + Encoding.UTF8.GetByteCount(line) > InputRecording.MaxBytes - Reserve
        )
        {
            End("full");
        }

        if (!IsOver)
        {
            _last = step.Time;
            Append(line);
        }

        return !IsOver;
    }

    private void Append(string lines)
    {
        _untaken.Append(lines);
        _bytes += Encoding.UTF8.GetByteCount(lines);
    }

    private void End(string state)
    {
        _last = Now;
        _state = IsOver ? _state : state;
    }
}
