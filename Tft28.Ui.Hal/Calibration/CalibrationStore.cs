using Microsoft.Extensions.Logging;

namespace Tft28.Ui.Hal;

/// <summary>Keeps a screen's calibration in a file.</summary>
public sealed class CalibrationStore(HardwareOptions options, ITouchSensor sensor, Size glass, ILogger logger, string screenName = "")
{
    /// <summary>The calibration to start with.</summary>
    public TouchCalibration Load() => (options, glass, logger, screenName) is (null, _, _, _) ? TouchCalibration.Identity : sensor.Calibration;
}
