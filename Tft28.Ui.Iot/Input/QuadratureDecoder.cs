namespace Tft28.Ui.Iot;

/// <summary>
/// Counts detents from the states of two contacts. A bounce is a step forth and a step back, so it needs no timing.
/// </summary>
internal sealed class QuadratureDecoder(int stepsPerDetent)
{
    private int? _phase;
    private int _steps;

    /// <returns>The detents that this state completes; positive if A leads.</returns>
    public int Follow(bool isAClosed, bool isBClosed)
    {
        var phase = (isAClosed, isBClosed) switch
        {
            (false, false) => 0,
            (true, false) => 1,
            (true, true) => 2,
            (false, true) => 3,
        };
        _steps += ((phase - (_phase ?? phase)) & 3) switch
        {
            1 => 1,
            3 => -1,

            // An edge was missed. The knob most likely went on as it had begun.
            2 => 2 * Math.Sign(_steps),
            _ => 0,
        };
        _phase = phase;
        if (phase % stepsPerDetent != 0)
        {
            return 0;
        }

        var detents = (int)Math.Round((double)_steps / stepsPerDetent, MidpointRounding.AwayFromZero);
        _steps = 0;
        return detents;
    }
}
