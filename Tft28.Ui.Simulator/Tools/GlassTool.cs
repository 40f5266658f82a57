using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Simulator;

/// <summary>Sends what the emulated glass shows, faults and half-sent frames included.</summary>
internal sealed class GlassTool(Viewer viewer) : ITool
{
    private readonly PictureEncoder _encoder = new();
    private (EmulatedModule Module, long Bytes, bool IsLit, bool IsBacklit, Rotation Rotation, int? Faults)? _lastSent;

    public void Tick()
    {
        var module = viewer.Context.Module!;
        var rotation = viewer.Context.Screen.Rotation;
        var state = (
            module,
            module.Sent.Bytes,
            module.IsLit,
            module.Backlight > 0,
            rotation,
            viewer.Context.Bench?.Faults.Count
        );
        if (state != _lastSent)
        {
            _lastSent = state;
            var pixels = _encoder.Begin(module.Model.Size.Turn(rotation));
            module.Look(pixels, rotation);
            viewer.SendPicture(_encoder.End());
        }
    }
}
