using System.Collections.Immutable;
using System.Text.Json.Serialization;

namespace Tft28.Ui.Linux;

/// <summary>
/// The user's choices for the main screen, as the service <c>Settings&lt;DisplaySettings&gt;</c>. Where one is null,
/// the program's own choice holds.
/// </summary>
public sealed record DisplaySettings
{
    /// <summary>A screen that is any darker could not be read to turn it up again.</summary>
    internal const int MinBrightness = 10;

    private const int MinutesPerDay = 24 * 60;

    /// <summary>In percent, from 10 to 100.</summary>
    public int? Brightness { get; init; }

    /// <summary>How many idle minutes pass before the screen sleeps, up to a day's. Zero is never.</summary>
    public int? SleepMinutes { get; init; }

    /// <summary>The name of one of <see cref="SystemPageOptions.Themes"/>. Any other has no effect.</summary>
    public string? Theme { get; init; }

    /// <summary>The name, such as <c>de</c>, of one of <see cref="SystemPageOptions.Languages"/>.</summary>
    public string? Language { get; init; }

    /// <summary>The symbol of a unit for each quantity's name, as in <see cref="UnitChoices.Symbols"/>.</summary>
    public ImmutableDictionary<string, string> Units { get; init; } = ImmutableDictionary<string, string>.Empty;

    internal string? FindFault() =>
        this switch
        {
            { Brightness: < MinBrightness or > 100 } => "The brightness must be from 10 to 100.",
            { SleepMinutes: < 0 or > MinutesPerDay } => "The sleep time must be from 0 to 1440 minutes.",
            _ => null,
        };
}

[JsonSerializable(typeof(DisplaySettings))]
internal sealed partial class DisplayJson : JsonSerializerContext;
