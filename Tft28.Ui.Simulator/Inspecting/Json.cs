using System.Text.Json.Nodes;

namespace Tft28.Ui.Simulator;

/// <summary>The shapes that the inspecting tools' messages share.</summary>
internal static class Json
{
    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) =>
        new([.. items.Select(convert)]);

    public static JsonNode? Box(Rect? box) => box is { } at ? new JsonArray(at.X, at.Y, at.Width, at.Height) : null;

    public static double Milliseconds(TimeSpan time) => Math.Round(time.TotalMilliseconds, 3);
}
