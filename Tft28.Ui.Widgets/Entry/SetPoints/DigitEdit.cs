namespace Tft28.Ui.Widgets;

/// <summary>
/// A number that the knob is changing, and a cursor that runs over its digits and on to Cancel and Confirm.
/// </summary>
internal sealed class DigitEdit(decimal draft, int highest, int lowest, int place)
{
    public decimal Draft { get; private set; } = draft;

    /// <summary>The power of ten of the first digit.</summary>
    public int Highest => highest;

    /// <summary>The power of ten under the cursor. The two below the last digit stand for Cancel and Confirm.</summary>
    public int Place { get; private set; } = Math.Clamp(place, lowest, highest);

    /// <summary>Whether the knob changes the digit, and does not move the cursor.</summary>
    public bool IsChanging { get; set; }

    public bool IsOnDigit => Place >= lowest;

    public bool IsOnCancel => Place == lowest - 1;

    public bool IsOnConfirm => Place == lowest - 2;

    /// <summary>The power of ten of a positive number's first digit.</summary>
    public static int PlaceOf(decimal number) =>
        number >= 10 ? PlaceOf(number / 10) + 1
        : number < 1 ? PlaceOf(number * 10) - 1
        : 0;

    public void Move(int steps) => Place = Math.Clamp(Place - steps, lowest - 2, highest);

    /// <returns>False if a detent was refused, because it would have led out of the range or further from it.</returns>
    public bool Change(int detents, decimal minimum, decimal maximum, decimal step)
    {
        var stride = Math.Sign(detents) * Math.Ceiling(PowerOfTen(Place) / step) * step;
        for (var left = Math.Abs(detents); left > 0; left--)
        {
            // A value from outside may lie between two steps. Its first detent ends on one.
            var next = ((detents > 0 ? Math.Floor(Draft / step) : Math.Ceiling(Draft / step)) * step) + stride;
            if (detents > 0 ? next > maximum : next < minimum)
            {
                return false;
            }

            Draft = next;
        }

        return true;
    }

    private static decimal PowerOfTen(int place) =>
        place > 0 ? PowerOfTen(place - 1) * 10 : new decimal(1, 0, 0, false, (byte)-place);
}
