namespace Tft28.Ui.Hal;

/// <summary>
/// How many parameters the standard commands take, and where a maker's start-up gives another number.
/// </summary>
internal static class ParameterCounts
{
    /// <returns>Null for a vendor's own command.</returns>
    public static int? Of(Dcs command, PanelModel model) =>
        command switch
        {
            Dcs.SetAddressMode
            or Dcs.SetPixelFormat
            or Dcs.SetTearOn
            or Dcs.SetGammaCurve
            or Dcs.SetBrightness
            or Dcs.SetBrightnessControl
            or Dcs.SetAdaptiveBrightness
            or Dcs.SetAdaptiveBrightnessMinimum => 1,
            Dcs.SetScrollStart or Dcs.SetTearScanline => 2,
            Dcs.SetColumnAddress or Dcs.SetRowAddress or Dcs.SetPartialRows => 4,
            Dcs.SetScrollArea => 6,
            Dcs.SetPositiveGamma or Dcs.SetNegativeGamma => model.GammaLength,
            Dcs.WriteMemoryStart or Dcs.WriteMemoryContinue => null,
            _ => Enum.IsDefined(command) ? 0 : null,
        };

    /// <summary>
    /// The start-up's commands with too few parameters or too many. Published ones have such, and work.
    /// </summary>
    public static IEnumerable<(Dcs Command, int Given, int Taken)> Mismatches(PanelModel model)
    {
        foreach (var step in model.Startup)
        {
            var given = step.Parameters?.Count ?? 0;
            if (Of(step.Command, model) is { } taken && given != taken)
            {
                yield return (step.Command, given, taken);
            }
        }
    }
}
