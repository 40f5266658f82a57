namespace Tft28.Ui.Widgets;

/// <summary>What a meter shows.</summary>
/// <param name="State">The state.</param>
/// <param name="Side">1 above the range, -1 below it, and otherwise 0.</param>
/// <param name="Figure">The number, while the state is live.</param>
/// <param name="DigitCount">How many digits to keep room for.</param>
/// <param name="HasPoint">Whether to keep room for a decimal point.</param>
/// <param name="HasSign">Whether to keep room for a sign.</param>
internal readonly record struct Reading(
    MeterState State,
    int Side,
    Figure? Figure,
    int DigitCount,
    bool HasPoint,
    bool HasSign
);
