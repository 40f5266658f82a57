using Tft28.Ui.Hal;

namespace Tft28.Ui.Storage;

/// <summary>How users log in and out, and where the first administrator comes from.</summary>
public sealed class UserOptions
{
    internal const string DefaultName = "Administrator";

    /// <summary>How long a user stays logged in with no input; by default 5 minutes. Null is for ever.</summary>
    public TimeSpan? IdleTimeout { get; init; } = TimeSpan.FromMinutes(5);

    /// <summary>The fewest digits of a new PIN, from 4 to 16. It starts as 4.</summary>
    public int MinPinLength { get; init; } = UserRules.MinPinLength;

    /// <summary>
    /// The name of the first administrator. One who is created on the screen gets the default, "Administrator", in the
    /// screen's language.
    /// </summary>
    public string AdministratorName { get; init; } = DefaultName;

    /// <summary>
    /// A PIN from the device's own configuration. At the start, each new value is given once to the administrator of
    /// <see cref="AdministratorName"/>, who is created if need be. Null or empty does nothing.
    /// </summary>
    public string? AdministratorPin { get; init; }

    /// <summary>
    /// Whether a device with no users lets whoever stands at it create the administrator. By default it does, except on
    /// a kiosk's screen.
    /// </summary>
    public bool? AllowsSetup { get; init; }

    internal void Validate()
    {
        if (IdleTimeout is not (null or { TotalSeconds: >= 1, TotalDays: <= 1 }))
        {
            throw Wrong(nameof(IdleTimeout), "Use a second to a day, or null for never.");
        }

        if (MinPinLength is < UserRules.MinPinLength or > UserRules.MaxPinLength)
        {
            throw Wrong(nameof(MinPinLength), $"Use {UserRules.MinPinLength} to {UserRules.MaxPinLength}.");
        }

        if (UserRules.FaultOfName(AdministratorName) is { } nameFault)
        {
            throw Wrong(nameof(AdministratorName), nameFault);
        }

        if (
            !string.IsNullOrEmpty(AdministratorPin) && UserRules.FaultOfPin(AdministratorPin, MinPinLength) is { } fault
        )
        {
            throw Wrong(nameof(AdministratorPin), fault);
        }
    }

    private static SetupException Wrong(string name, string remedy) =>
        new($"The {name} of the users cannot be used.\n{remedy}");
}
