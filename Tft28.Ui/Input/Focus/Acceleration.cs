namespace Tft28.Ui;

/// <summary>How many steps one detent, or one repeat of a key, is worth to a widget with a long range.</summary>
internal sealed class Acceleration
{
    /// <summary>A flick of two or three detents is still counted one by one.</summary>
    private const int PlainDetents = 3;

    private TimeSpan _lastAt;
    private int _run;

    public static int OfRepeats(int repeats) =>
        repeats switch
        {
            < 10 => 1,
            < 20 => 2,
            < 30 => 5,
            _ => 10,
        };

    public int OfTurn(int steps, TimeSpan time)
    {
        var perDetent = (time - _lastAt).TotalMilliseconds / Math.Abs(steps);
        var continuesRun = Math.Sign(steps) == Math.Sign(_run) && perDetent <= 80;
        _run = Math.Clamp(continuesRun ? _run + steps : steps, -1000, 1000);
        _lastAt = time;
        return Math.Abs(_run) <= PlainDetents
            ? 1
            : perDetent switch
            {
                <= 20 => 10,
                <= 40 => 5,
                <= 80 => 2,
                _ => 1,
            };
    }
}
