using System.Collections.Immutable;

namespace Tft28.Ui;

/// <summary>
/// The units that a user has chosen, for <see cref="Screen.Units"/>. A quantity with no choice is shown in the
/// program's own unit. It is immutable.
/// </summary>
public sealed class UnitChoices
{
    private static readonly string[] PerTime = ["/s", "/min", "/h", "/d"];

    private readonly ImmutableDictionary<string, string> _symbols;

    private UnitChoices(ImmutableArray<MeasuredQuantity> quantities, ImmutableDictionary<string, string> symbols)
    {
        Quantities = quantities;
        _symbols = symbols;
    }

    /// <summary>No choices: nothing is converted.</summary>
    public static UnitChoices Default { get; } =
        new(
            [
                MeasuredQuantity.Temperature,
                MeasuredQuantity.Pressure,
                MeasuredQuantity.Length,
                MeasuredQuantity.Mass,
                MeasuredQuantity.Volume,
                MeasuredQuantity.Flow,
                MeasuredQuantity.Speed,
            ],
            ImmutableDictionary<string, string>.Empty
        );

    /// <summary>°C, bar, m, kg, l, l/min and km/h.</summary>
    public static UnitChoices Metric { get; } = Preset("°C", "bar", "m", "kg", "l", "l/min", "km/h");

    /// <summary>°F, psi, ft, lb, gal, gal/min and mph.</summary>
    public static UnitChoices UnitedStates { get; } = Preset("°F", "psi", "ft", "lb", "gal", "gal/min", "mph");

    /// <summary>What the user can choose a unit for, in the order of a settings page.</summary>
    public ImmutableArray<MeasuredQuantity> Quantities { get; }

    /// <summary>The choices by their quantities' names. Store this, and give it to <see cref="WithSymbols"/>.</summary>
    public IReadOnlyDictionary<string, string> Symbols => _symbols;

    /// <summary>One of the quantity's <see cref="MeasuredQuantity.Choices"/>, or null for the program's unit.</summary>
    public string? ChoiceOf(MeasuredQuantity quantity)
    {
        ArgumentNullException.ThrowIfNull(quantity);
        var symbol = _symbols.GetValueOrDefault(quantity.Name);
        return symbol is not null && quantity.Choices.Contains(symbol) ? symbol : null;
    }

    /// <summary>A copy with another choice for one quantity; null is the program's unit.</summary>
    /// <exception cref="ArgumentException">The quantity is not listed, or does not offer the symbol.</exception>
    public UnitChoices With(MeasuredQuantity quantity, string? symbol)
    {
        ArgumentNullException.ThrowIfNull(quantity);
        if (!Quantities.Contains(quantity))
        {
            throw new ArgumentException($"'{quantity}' is not among these quantities. Add it first.", nameof(quantity));
        }

        if (symbol is not null && !quantity.Choices.Contains(symbol))
        {
            throw new ArgumentException(
                $"'{symbol}' is no choice for '{quantity}'. Use {string.Join(", ", quantity.Choices)} or null.",
                nameof(symbol)
            );
        }

        return new(
            Quantities,
            symbol is null ? _symbols.Remove(quantity.Name) : _symbols.SetItem(quantity.Name, symbol)
        );
    }

    /// <summary>
    /// A copy with the same quantities, and with stored choices or a preset's in place of all of its own. A name or a
    /// symbol that is not known is kept, and has no effect until its quantity is added.
    /// </summary>
    public UnitChoices WithSymbols(IReadOnlyDictionary<string, string> symbols)
    {
        ArgumentNullException.ThrowIfNull(symbols);
        return new(Quantities, symbols.ToImmutableDictionary());
    }

    /// <summary>A copy with a quantity of the program's own, which replaces any of the same name.</summary>
    /// <exception cref="ArgumentException">Another quantity has one of its symbols.</exception>
    public UnitChoices Add(MeasuredQuantity quantity)
    {
        ArgumentNullException.ThrowIfNull(quantity);
        foreach (var unit in quantity.Units)
        {
            if (Find(unit.Symbol) is { } other && other.Quantity.Name != quantity.Name)
            {
                throw new ArgumentException(
                    $"'{unit.Symbol}' is a unit of '{other.Quantity}' already. Use another symbol, or that name.",
                    nameof(quantity)
                );
            }
        }

        var replaced = Quantities.FirstOrDefault(listed => listed.Name == quantity.Name);
        return new(replaced is null ? Quantities.Add(quantity) : Quantities.Replace(replaced, quantity), _symbols);
    }

    /// <summary>
    /// How to show values of a program's unit, or null if they are shown as they are. A difference, such as
    /// <c>Δ°C</c>, and a rate, such as <c>°C/min</c>, convert with no offset.
    /// </summary>
    /// <param name="unit">The program's symbol.</param>
    /// <param name="convertsUnit">True converts an ambiguous symbol too, and false converts nothing.</param>
    public UnitConversion? ConversionOf(string unit, bool? convertsUnit = null)
    {
        ArgumentNullException.ThrowIfNull(unit);
        if (_symbols.IsEmpty || convertsUnit == false)
        {
            return null;
        }

        // The Greek letter and the increment sign look alike.
        var delta = unit is ['\u0394' or '\u2206', ..] ? unit[..1] : "";
        var symbol = unit[delta.Length..];
        var per = Find(symbol) is null ? PerTime.FirstOrDefault(EndsTheSymbol) ?? "" : "";
        if (Find(symbol[..^per.Length]) is not var (quantity, own))
        {
            return null;
        }

        // A difference or a rate of kelvins can only be of temperature.
        var isDifference = delta.Length + per.Length > 0;
        var isAmbiguous = own.IsAmbiguous && !(isDifference && own.Offset != 0);
        var shown = quantity.ShownFor(own, ChoiceOf(quantity));
        if (shown == own || (isAmbiguous && convertsUnit is null))
        {
            return null;
        }

        return isDifference ? new(new(unit, own.Size), new(delta + shown.Symbol + per, shown.Size)) : new(own, shown);

        bool EndsTheSymbol(string ending) => symbol.EndsWith(ending, StringComparison.Ordinal);
    }

    /// <inheritdoc/>
    public override string ToString() => string.Join(", ", Quantities.Select(ChoiceOf).OfType<string>());

    private static UnitChoices Preset(params string[] symbols) =>
        Default.WithSymbols(Default.Quantities.Select(quantity => quantity.Name).Zip(symbols).ToDictionary());

    private (MeasuredQuantity Quantity, MeasurementUnit Unit)? Find(string symbol)
    {
        foreach (var quantity in Quantities)
        {
            foreach (var unit in quantity.Units)
            {
                if (unit.Symbol == symbol)
                {
                    return (quantity, unit);
                }
            }
        }

        return null;
    }
}
