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

    public static KioskOptions From(IConfiguration configuration)
    {
        var options = Read(configuration);
        var pin = options.ServicePin;
        var isValidPin = pin.Length is >= 4 and <= 8 && pin.All(char.IsAsciiDigit);
        if (pin.Length > 0 && !isValidPin)
        {
            throw new SetupException(
                "Kiosk:ServicePin cannot be typed on the PIN pad, or is too short.\nUse 4 to 8 digits."
            );
        }

        if (options.FailureRate is not (>= 0 and <= 1))
        {
            throw new SetupException("Kiosk:FailureRate is not a share.\nUse 0 to 1.");
        }

        return options;
    }

    private static KioskOptions Read(IConfiguration configuration)
    {
        try
        {
            var section = configuration.GetSection("Kiosk");
            return section.Get<KioskOptions>(binder => binder.ErrorOnUnknownConfiguration = true) ?? new KioskOptions();
        }
        catch (InvalidOperationException error)
        {
            throw new SetupException($"{error.Message}\nCorrect that setting under Kiosk.");
        }
    }
}
