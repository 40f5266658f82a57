namespace Tft28.Ui.Widgets;

/// <summary>
/// The number that the knob is changing in a <see cref="SetPoint"/>, and a cursor that runs over its digits and on to
/// Cancel and Confirm. It knows no widget. A place is a power of ten: 0 for the units, -1 for the tenths.
/// </summary>
internal sealed class DigitEditModel
{
    private readonly int _lowestPlace;
    private readonly int _highestPlace;

    /// <summary>Begins an edit, with the cursor on the digit nearest to a place.</summary>
    public DigitEditModel(decimal value, SetPointRange range, int place)
    {
        _lowestPlace = PlaceOf(range.Step);
        _highestPlace = Math.Max(0, PlaceOf(Math.Max(range.MaxMagnitude, range.Step)));
        Draft = Math.Abs(value) <= SetPointRange.Limit ? value : range.Low;
        Place = Math.Clamp(place, _lowestPlace, _highestPlace);
    }

    public decimal Draft { get; private set; }

    public int WholeDigits => _highestPlace + 1;

    /// <summary>The place under the cursor. The two below the last digit stand for Cancel and Confirm.</summary>
    public int Place { get; private set; }

    /// <summary>Whether the knob changes the digit, and does not move the cursor.</summary>
    public bool IsChanging { get; set; }

    public bool IsOnDigit => Place >= _lowestPlace;

    public bool IsOnCancel => Place == _lowestPlace - 1;

    public bool IsOnConfirm => Place == _lowestPlace - 2;

    public void MoveCursor(int steps) => Place = Math.Clamp(Place - steps, _lowestPlace - 2, _highestPlace);

    /// <returns>False if a detent was refused, because it would have led out of the range or further from it.</returns>
    public bool TryChangeDigit(int detents, SetPointRange range)
    {
        var step = range.Step;
        var stride = Math.Sign(detents) * Math.Ceiling(PowerOfTen(Place) / step) * step;
        for (var left = Math.Abs(detents); left > 0; left--)
        {
            // A value from outside may lie between two steps. Its first detent ends on one.
            var steps = detents > 0 ? Math.Floor(Draft / step) : Math.Ceiling(Draft / step);
            var next = (steps * step) + stride;
            if (detents > 0 ? next > range.High : next < range.Low)
            {
                return false;
            }

            Draft = next;
        }

        return true;
    }

    /// <summary>The place of a positive number's first digit.</summary>
    private static int PlaceOf(decimal number) =>
        number switch
        {
            >= 10 => PlaceOf(number / 10) + 1,
            < 1 => PlaceOf(number * 10) - 1,
            _ => 0,
        };

    private static decimal PowerOfTen(int place) =>
        place > 0 ? PowerOfTen(place - 1) * 10 : new decimal(1, 0, 0, false, (byte)-place);
}
