namespace Tft28.Ui;

/// <summary>One unit of a <see cref="MeasuredQuantity"/>.</summary>
/// <param name="Symbol">What a widget's <c>Unit</c> says, and what the user reads: up to 24 characters.</param>
/// <param name="Size">
/// How large it is, from 1e-6 to 1e7, on any scale that the quantity's units share: an inch is 25.4 if a millimetre
/// is 1.
/// </param>
public sealed record MeasurementUnit(string Symbol, decimal Size)
{
    /// <summary>
    /// What it reads at a point that the quantity's units share, within ±1e9: 32 for °F, if it is 0 for °C.
    /// </summary>
    public decimal Offset { get; init; }

    /// <summary>
    /// The choice that selects it; by default its own symbol. Of the units that share a choice, the one nearest in size
    /// to the program's is shown: inches for millimetres, and miles for kilometres.
    /// </summary>
    public string Choice
    {
        get => field ?? Symbol;
        init;
    }

    /// <summary>
    /// Whether the symbol has another common meaning, as <c>g</c> has. A program's value in it is converted only on
    /// request.
    /// </summary>
    public bool IsAmbiguous { get; init; }
}
