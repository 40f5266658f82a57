namespace Tft28.Ui.Simulator;

/// <summary>The glass goes out, and fingers come in.</summary>
internal sealed class GlassTool(Viewer viewer) : ITool
{
    private readonly GlassEncoder _encoder = new(viewer.Stage.Module!);
    private readonly RemoteFingers _fingers = new(viewer.Stage.Module!, viewer.Stage.Screen);

    public async ValueTask<bool> TryHandleAsync(string type, string argument, CancellationToken ending) => await _fingers.TryApplyAsync($"{type} {argument}", ending);

    public void Tick() => viewer.SendPicture(_encoder.NextChange(viewer.Stage.Screen.Rotation));

    public void Dispose() => _fingers.LiftAll();
}
