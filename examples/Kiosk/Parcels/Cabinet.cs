using System.Text.Json.Serialization;

namespace Kiosk;

/// <summary>What is stored of the cabinet. By default it is empty, so a damaged file opens no door.</summary>
internal sealed record Cabinet
{
    public IReadOnlyList<int> FullLockers { get; init; } = [];
}

[JsonSerializable(typeof(Cabinet))]
internal sealed partial class KioskJson : JsonSerializerContext;
