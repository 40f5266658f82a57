using System.Text.Json.Nodes;

namespace Tft28.Ui.Simulator;

/// <summary>Sends the areas that were painted and those that went to the panel.</summary>
internal sealed class OverlayTool(Viewer viewer) : ObservingTool(viewer, "overlay"), IScreenObserver
{
    private const int MaxAreas = 512;

    private readonly Backlog<Rect> _damage = new(MaxAreas);
    private readonly Backlog<Rect> _windows = new(MaxAreas);

    public void OnFrame(TimeSpan elapsed, ReadOnlySpan<Rect> damage, ReadOnlySpan<Repaint> repaints) =>
        _damage.Add(damage);

    /// <summary>
    /// An empty area stands for a frame that changed no pixel, so that the windows of the one before it fade.
    /// </summary>
    public void OnFlush(long frame, TimeSpan elapsed, TimeSpan modelled, long bytes, ReadOnlySpan<Rect> windows) =>
        _windows.Add(windows.IsEmpty ? [default] : windows);

    public override void Tick()
    {
        var damage = _damage.Take().Items;
        var windows = _windows.Take().Items;
        if (damage.Length + windows.Length > 0)
        {
            Viewer.Send(
                "areas",
                new JsonObject
                {
                    ["damage"] = Json.List(damage.Distinct(), area => Json.Box(area)),
                    ["windows"] = Json.List(windows.Distinct(), area => Json.Box(area)),
                }
            );
        }
    }
}
