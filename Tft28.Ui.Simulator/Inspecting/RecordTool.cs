using System.Text.Json.Nodes;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Simulator;

/// <summary>
/// Sends a recording as it grows, each time with the lines that would end it, so that the page has a whole file even if
/// the program stops.
/// </summary>
internal sealed class RecordTool(Viewer viewer) : ObservingTool(viewer, "record"), IScreenObserver
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private Recorder? _recorder;
    private Recorder? _sending;
    private bool _hasSentEnd;
    private TimeSpan _dueAt;

    public void OnFrame(TimeSpan elapsed, ReadOnlySpan<Rect> damage, ReadOnlySpan<Repaint> repaints) =>
        _recorder!.CheckScreen();

    public void OnTouch(TouchContact contact) => _recorder!.Add(contact);

    public void OnInput(InputEvent input, TimeSpan time)
    {
        // On a real device, a scan may be the card that opens a door.
        if (input.Kind == InputKind.Scan && Viewer.Context.IsRemote)
        {
            _recorder!.AddSecret(time);
        }
        else
        {
            _recorder!.Add(input, time);
        }
    }

    public override void OnSecret(bool isShown)
    {
        _recorder!.ReportSecret(isShown);
        base.OnSecret(isShown);
    }

    public override void Tick()
    {
        var recorder = Volatile.Read(ref _recorder);
        var isNew = recorder != _sending;
        if (recorder is not null && (isNew || (!_hasSentEnd && Screen.Clock.Now >= _dueAt)))
        {
            var (lines, ending, duration, state) = recorder.Take();
            _sending = recorder;
            _hasSentEnd = state != Recorder.Recording;
            _dueAt = Screen.Clock.Now + Interval;
            Viewer.Send(
                "recording",
                new JsonObject
                {
                    ["isNew"] = isNew,
                    ["name"] = recorder.FileName,
                    ["lines"] = lines,
                    ["ending"] = ending,
                    ["duration"] = Json.Milliseconds(duration),
                    ["state"] = state,
                }
            );
        }
    }

    /// <summary>
    /// A scan or a key may hold more than the picture shows, so only a viewer who may control the screen may record it.
    /// </summary>
    protected override bool TryHandle(string argument) => Viewer.Context.AllowsControl && base.TryHandle(argument);

    protected override void OnStarted() => Volatile.Write(ref _recorder, new Recorder(Screen));

    protected override void OnStopped() => _recorder!.Stop();
}
