using Tft28.Ui.Hal;

namespace Tft28.Ui.Widgets;

/// <summary>One round of five targets and a check: where they are, and whether the readings can be believed.</summary>
internal sealed class CalibrationAttempt(Size picture, Rotation rotation)
{
    public const int Targets = 6;

    private const int Fitted = Targets - 1;
    private const string Repeated = "One spot was touched twice";
    private const string InLine = "The touches lay in a line";
    private const string Missed = "A touch missed its cross";
    private const string Unconfirmed = "The last touch did not match";

    private readonly List<(Point Raw, Point OnGlass)> _readings = [];

    public Rotation Rotation => rotation;

    public int Answered { get; private set; }

    /// <summary>Why the readings are refused, in words for the screen.</summary>
    public string? Refusal { get; private set; }

    /// <summary>The fit, once five readings have passed.</summary>
    public TouchCalibration? Calibration { get; private set; }

    public CalibrationTarget Target =>
        new(
            Answered + 1,
            Answered switch
            {
                0 => new(Inset, Inset),
                1 => new(picture.Width - 1 - Inset, Inset),
                2 => new(picture.Width - 1 - Inset, picture.Height - 1 - Inset),
                3 => new(Inset, picture.Height - 1 - Inset),
                4 => new Rect(picture).Center,

                // Off both diagonals and both middle lines, where a mirrored or swapped map would also be right.
                _ => new(picture.Width * 2 / 3, picture.Height * 3 / 4),
            }
        );

    /// <summary>Far out for leverage, but clear of the bezel and of a film's crooked rim.</summary>
    private int Inset => Math.Max(22, Math.Min(picture.Width, picture.Height) / 9);

    /// <summary>16 px on a 2.8-inch glass, which is 3 mm: more than a careful finger misses by.</summary>
    private double Tolerance => Math.Max(picture.Width, picture.Height) / 20.0;

    public void Answer(Point raw)
    {
        var onGlass = rotation.ToGlass(Target.Position, picture.Turn(rotation));
        Answered++;
        if (Answered == Targets)
        {
            Refusal = Calibration!.Apply(raw).DistanceTo(onGlass) > Tolerance * 0.75 ? Unconfirmed : null;
            return;
        }

        _readings.Add((raw, onGlass));
        if (Answered != Fitted)
        {
            return;
        }

        Refusal = FindRefusal();
        if (Refusal is null)
        {
            Calibration = TouchCalibration.Fit(_readings);
        }
    }

    private static TouchCalibration? TryFit(IReadOnlyList<(Point Raw, Point OnGlass)> readings)
    {
        try
        {
            return TouchCalibration.Fit(readings);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private string? FindRefusal()
    {
        // The sensor's units are unknown, so "the same spot" is measured against the readings' own spread.
        var gaps = _readings
            .SelectMany((one, i) => _readings.Take(i).Select(other => one.Raw.DistanceTo(other.Raw)))
            .ToList();
        if (gaps.Min() <= gaps.Max() / 10)
        {
            return Repeated;
        }

        if (TryFit(_readings) is null)
        {
            return InLine;
        }

        return Enumerable.Range(0, Fitted).All(AgreesWithTheOthers) ? null : Missed;
    }

    // A fit bends towards a bad corner and hides most of its error, so each reading is held against the other four.
    private bool AgreesWithTheOthers(int index) =>
        TryFit([.. _readings.Where((_, i) => i != index)])
            ?.Apply(_readings[index].Raw)
            .DistanceTo(_readings[index].OnGlass) <= Tolerance;
}
