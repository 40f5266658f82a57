using Microsoft.Extensions.Configuration;
using Tft28.Ui.Hal;

namespace Kiosk;

/// <summary>The generated binder would pass over an <c>init</c> property, so these have setters.</summary>
internal sealed class KioskOptions
{
    /// <summary>Without one there is no service menu.</summary>
    public string ServicePin { get; set; } = "";

    public bool ShowsSampleCode { get; set; }

    public int Seed { get; set; } = 1;

    public double FailureRate { get; set; } = 0.25;

    public static KioskOptions From(IConfiguration configuration) =>
        Read(configuration) switch
        {
            { ServicePin: var pin } when pin.Length is not (0 or (>= 4 and <= 8)) || !pin.All(char.IsAsciiDigit) =>
                throw new SetupException(
                    "Kiosk:ServicePin cannot be typed on the PIN pad, or is too short.\nUse 4 to 8 digits."
                ),
            { FailureRate: not (>= 0 and <= 1) } => throw new SetupException(
                "Kiosk:FailureRate is not a share.\nUse 0 to 1."
            ),
            var options => options,
        };

    private static KioskOptions Read(IConfiguration configuration)
    {
        try
        {
            return configuration
                .GetSection("Kiosk")
                .Get<KioskOptions>(binder => binder.ErrorOnUnknownConfiguration = true)
                ?? new();
        }
        catch (InvalidOperationException error)
        {
            throw new SetupException($"{error.Message}\nCorrect that setting under Kiosk.");
        }
    }
}
