using System.Text.RegularExpressions;

namespace Tft28.Ui.Hal;

/// <summary>Reads tslib's pointercal and libinput's matrix.</summary>
internal sealed partial class CalibrationImport(HardwareOptions options, ITouchSensor sensor, Size glass)
{
    private const string Formats = "Give a file from 'tft28 calibrate', tslib's pointercal (7, 9 or 10 integers), or libinput's matrix (6 numbers).";

    /// <summary>The range that the kernel's drivers state for the 12-bit resistive controllers.</summary>
    private const double FullScale = 4095;

    public TouchCalibration Parse(CalibrationText text)
    {
        var rules = text.Lines.Select(line => (line.Number, Match: MatrixProperty().Match(line.Text))).Where(rule => rule.Match.Success).ToList();
        if (rules.Count > 1)
        {
            throw text.Error(rules[1].Number, "this is a second LIBINPUT_CALIBRATION_MATRIX", "Copy the one for this screen into a file of its own.");
        }

        var lines = rules is [var only] ? [(only.Number, only.Match.Groups[1].Value)] : text.Lines;
        var first = lines is [var top, ..] ? top.Number : 1;
        if (rules.Count == 0 && lines is [{ Text: [var letter, ..] start }, ..] && char.IsLetter(letter))
        {
            throw text.Error(first, $"{HandSavedFile.Quote(start)} begins no known kind of calibration", Formats);
        }

        double[] numbers = [.. lines.SelectMany(line => HandSavedFile.Words(line.Text).Select(word => text.Number(word, line.Number)))];
        return text.Usable(
            numbers.Length switch
            {
                0 => throw text.Error(first, "the file holds no numbers", Formats),
                6 => FromLibinput(numbers, text, first),
                7 or 9 or 10 when rules.Count == 0 && numbers.All(double.IsInteger) => FromPointercal(numbers, text, first),
                _ => throw text.Error(first, $"these {numbers.Length} numbers are no known kind of calibration", Formats),
            },
            first);
    }

    [GeneratedRegex("""LIBINPUT_CALIBRATION_MATRIX\}?\s*:?=(?!=)\s*["'“]?([^"'”]*)""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MatrixProperty();

    private static TouchCalibration Scale(double x, double y) => new(x, 0, 0, 0, y, 0);

    // The tenth number is a rotation that tslib applies after the matrix. Here that is the screen's own business.
    private TouchCalibration FromPointercal(double[] n, CalibrationText text, int line)
    {
        var (width, height) = n.Length > 7 && (n[7], n[8]) != (0, 0) ? (n[7], n[8]) : (glass.Width, glass.Height);
        if (n[6] == 0 || width <= 0 || height <= 0)
        {
            throw text.Error(line, n[6] == 0 ? "the divisor, which is the seventh number, is 0" : "the screen's size is not positive", "Correct it, or calibrate again.");
        }

        // A file from a framebuffer that the kernel had turned does not say which way, so the configuration must.
        var isTurned = (width - height) * (glass.Width - glass.Height) < 0;
        var rotation = isTurned ? options.Rotation : Rotation.None;
        if (isTurned && glass.Turn(rotation) == glass)
        {
            throw text.Error(line, $"this was measured on a turned picture, and the glass is {glass}", "Set Tft28:Rotation to 90 or 270, as it was then, or calibrate again.");
        }

        var picture = glass.Turn(rotation);
        var corner = rotation.ToGlass(default, glass);
        var (right, down) = (rotation.ToGlass(new(1, 0), glass) - corner, rotation.ToGlass(new(0, 1), glass) - corner);
        return new TouchCalibration(n[0], n[1], n[2], n[3], n[4], n[5])
            .Then(Scale(picture.Width / width / n[6], picture.Height / height / n[6]))
            .Then(new(right.X, down.X, corner.X, right.Y, down.Y, corner.Y));
    }

    private TouchCalibration FromLibinput(double[] n, CalibrationText text, int line)
    {
        // Six numbers in pixels or in counts would otherwise pass, and pin every touch to an edge.
        if ((((n[0] + n[1]) / 2) + n[2], ((n[3] + n[4]) / 2) + n[5]) is not ( >= 0 and <= 1, >= 0 and <= 1))
        {
            throw text.Error(line, "as a libinput matrix, these six numbers put the sensor's middle off the glass",
                "Such a matrix works on coordinates from 0 to 1. Six numbers that give pixels belong in Tft28:Touch:Calibration.");
        }

        return ToUnitSquare().Then(new(n[0], n[1], n[2], n[3], n[4], n[5])).Then(Scale(glass.Width - 1, glass.Height - 1));
    }

    /// <summary>Maps readings to 0..1 along the sensor's own axes, which is what libinput's matrix starts from.</summary>
    private TouchCalibration ToUnitSquare()
    {
        if (options.ActualTouchController is TouchController.Xpt2046 or TouchController.Stmpe610 or TouchController.Tsc2007)
        {
            return Scale(1 / FullScale, 1 / FullScale);
        }

        // Any other sensor's own map spans its range. The matrix replaces the swap and the inversions in it.
        var touch = options.Touch;
        return OwnMap()
            .Then(Scale(1.0 / (glass.Width - 1), 1.0 / (glass.Height - 1)))
            .Then(touch.SwapXY ? new(0, 1, 0, 1, 0, 0) : TouchCalibration.Identity)
            .Then(new(touch.InvertX ? -1 : 1, 0, touch.InvertX ? 1 : 0, 0, touch.InvertY ? -1 : 1, touch.InvertY ? 1 : 0));
    }

    private TouchCalibration OwnMap()
    {
        if (options.ActualTouchController != TouchController.Evdev)
        {
            return sensor.Calibration;
        }

        // Only the open device knows its range.
        try
        {
            sensor.Open(() => { });
            return sensor.Calibration;
        }
        finally
        {
            sensor.Close();
        }
    }
}
