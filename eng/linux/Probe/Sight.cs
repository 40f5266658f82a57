using System.Text.Json.Serialization;

namespace Tft28.Ui.LinuxProbe;

/// <summary>A widget that has a text or a name, as the probe's <c>pages</c> command reports it to a check.</summary>
/// <param name="Role">What kind of thing it is.</param>
/// <param name="Name">Its name in the program.</param>
/// <param name="Text">What it shows. A password field shows a dot for each character.</param>
/// <param name="X">The left edge on the screen.</param>
/// <param name="Y">The top edge on the screen.</param>
/// <param name="Width">Its width.</param>
/// <param name="Height">Its height.</param>
/// <param name="IsInReach">Whether its middle is in sight, and a touch there would come to it.</param>
internal sealed record Sight(
    WidgetRole Role,
    string? Name,
    string? Text,
    int X,
    int Y,
    int Width,
    int Height,
    bool IsInReach
)
{
    [JsonIgnore]
    public Rect Bounds => new(X, Y, Width, Height);
}

[JsonSerializable(typeof(Sight[]))]
internal sealed partial class SightJson : JsonSerializerContext;
