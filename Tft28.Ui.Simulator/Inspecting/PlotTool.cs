using System.Text.Json.Nodes;

namespace Tft28.Ui.Simulator;

/// <summary>Sends what each frame cost to draw and to send.</summary>
internal sealed class PlotTool(Viewer viewer) : ObservingTool(viewer, "plots"), IScreenObserver
{
    /// <summary>As many as a plot has bars.</summary>
    private const int MaxSamples = 120;

    private readonly Backlog<(long Number, TimeSpan Time)> _frames = new(MaxSamples);
    private readonly Backlog<(long Number, long Bytes, TimeSpan BusTime)> _flushes = new(MaxSamples);

    public void OnFrame(TimeSpan elapsed, ReadOnlySpan<Rect> damage, ReadOnlySpan<Repaint> repaints) =>
        _frames.Add((Screen.FrameCount, elapsed));

    /// <summary>An emulated bus takes as long as this computer likes, which says nothing of the real one.</summary>
    public void OnFlush(long frame, TimeSpan elapsed, TimeSpan modelled, long bytes, ReadOnlySpan<Rect> windows) =>
        _flushes.Add((frame, bytes, Viewer.Context.Module is null ? elapsed : modelled));

    public override void Tick()
    {
        var frames = _frames.Take().Items;
        var flushes = _flushes.Take().Items;
        if (frames.Length + flushes.Length > 0)
        {
            Viewer.Send(
                "samples",
                new JsonObject
                {
                    ["sent"] = Json.List(flushes, flush => flush.Number),
                    ["bytes"] = Json.List(flushes, flush => flush.Bytes),
                    ["bus"] = Json.List(flushes, flush => Json.Milliseconds(flush.BusTime)),
                    ["drawn"] = Json.List(frames, frame => frame.Number),
                    ["frame"] = Json.List(frames, frame => Json.Milliseconds(frame.Time)),
                }
            );
        }
    }
}
