using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Simulator;

/// <summary>Sends what an eye sees of the emulated glass, faults and half-sent frames included.</summary>
internal sealed class GlassTool(Viewer viewer) : ITool
{
    private readonly PictureEncoder _encoder = new();
    private (EmulatedModule Module, long Bytes, bool IsLit, bool IsBacklit, Rotation Rotation, int? Faults)? _seen;

    public void Tick()
    {
        var module = viewer.Context.Module!;
        var rotation = viewer.Context.Screen.Rotation;
        var now = (
            module,
            module.Sent.Bytes,
            module.IsLit,
            module.Backlight > 0,
            rotation,
            viewer.Context.Bench?.Faults.Count
        );
        if (now != _seen)
        {
            _seen = now;
            module.Look(_encoder.Begin(module.Model.Size.Turn(rotation)), rotation);
            viewer.SendPicture(_encoder.End());
        }
    }
}
