using System.Collections.Immutable;

namespace Tft28.Ui;

/// <summary>Something that the user can choose a unit for, such as temperature.</summary>
public sealed class MeasuredQuantity
{
    private const int MaxUnits = 32;

    /// <summary>Creates a quantity of a program's own, for <see cref="UnitChoices.Add"/>.</summary>
    /// <param name="name">Its English name, which is also the key of its translation and of the stored choice.</param>
    /// <param name="units">From 2 to 32 units.</param>
    public MeasuredQuantity(string name, params ImmutableArray<MeasurementUnit> units)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var problem = units switch
        {
            { IsDefault: true } or { Length: < 2 or > MaxUnits } => $"Give it 2 to {MaxUnits} units",
            _ when !units.All(unit => unit is { Symbol.Length: > 0 and <= 24 }) =>
                "Give each unit a symbol of 1 to 24 characters",
            _ when !units.All(unit => unit is { Size: >= 1e-6m and <= 1e7m, Offset: >= -1e9m and <= 1e9m }) =>
                "Give each unit a Size from 1e-6 to 1e7, and an Offset within ±1e9",
            _ when units.DistinctBy(unit => unit.Symbol).Count() < units.Length => "Give each symbol only once",
            _ => null,
        };
        if (problem is not null)
        {
            throw new ArgumentException($"The quantity '{name}' is not possible. {problem}.", nameof(units));
        }

        Name = name;
        Units = units;
        Choices = [.. units.Select(unit => unit.Choice).Distinct()];
    }

    /// <summary>°C, °F or K.</summary>
    public static MeasuredQuantity Temperature { get; } =
        new(
            "Temperature",
            new("°C", 9),
            new("°F", 5) { Offset = 32 },
            // Also a colour of light, and a difference.
            new("K", 9) { Offset = 273.15m, IsAmbiguous = true }
        );

    /// <summary>bar, hPa, kPa, MPa, psi, mmHg or inHg.</summary>
    public static MeasuredQuantity Pressure { get; } =
        new(
            "Pressure",
            new("bar", 100_000),
            new("mbar", 100) { Choice = "bar" },
            new("hPa", 100),
            new("kPa", 1000),
            new("Pa", 1) { Choice = "kPa" },
            new("MPa", 1_000_000),
            new("psi", 6894.757293168m),
            new("mmHg", 133.322387415m),
            new("inHg", 3386.388640341m)
        );

    /// <summary>Metres or feet, each with its smaller and larger units.</summary>
    public static MeasuredQuantity Length { get; } =
        new(
            "Length",
            new("m", 1000),
            new("mm", 1) { Choice = "m" },
            new("cm", 10) { Choice = "m" },
            new("km", 1_000_000) { Choice = "m" },
            new("ft", 304.8m),
            new("in", 25.4m) { Choice = "ft" },
            new("mi", 1_609_344) { Choice = "ft" }
        );

    /// <summary>Kilograms or pounds, each with its smaller unit.</summary>
    public static MeasuredQuantity Mass { get; } =
        new(
            "Mass",
            new("kg", 1000),
            // Also an acceleration.
            new("g", 1) { Choice = "kg", IsAmbiguous = true },
            new("lb", 453.59237m),
            // Also a troy or a fluid ounce.
            new("oz", 28.349523125m) { Choice = "lb", IsAmbiguous = true }
        );

    /// <summary>Litres, US gallons or imperial gallons.</summary>
    public static MeasuredQuantity Volume { get; } =
        new(
            "Volume",
            new("l", 1000),
            new("L", 1000) { Choice = "l" },
            new("ml", 1) { Choice = "l" },
            new("mL", 1) { Choice = "l" },
            new("m³", 1_000_000) { Choice = "l" },
            // These are the US measures, which a British program would not mean.
            new("gal", 3785.411784m) { IsAmbiguous = true },
            new("fl oz", 29.5735295625m) { Choice = "gal", IsAmbiguous = true },
            new("imp gal", 4546.09m),
            new("imp fl oz", 28.4130625m) { Choice = "imp gal" }
        );

    /// <summary>Litres, cubic metres, US gallons or cubic feet in a time.</summary>
    public static MeasuredQuantity Flow { get; } =
        new(
            "Flow",
            new("l/min", 60),
            new("L/min", 60) { Choice = "l/min" },
            new("l/s", 3600) { Choice = "l/min" },
            new("L/s", 3600) { Choice = "l/min" },
            new("l/h", 1) { Choice = "l/min" },
            new("L/h", 1) { Choice = "l/min" },
            new("m³/h", 1000),
            new("gal/min", 227.12470704m) { IsAmbiguous = true },
            new("gal/h", 3.785411784m) { Choice = "gal/min", IsAmbiguous = true },
            new("ft³/min", 1699.01079552m)
        );

    /// <summary>km/h, m/s, mph, ft/s or knots.</summary>
    public static MeasuredQuantity Speed { get; } =
        new("Speed", new("km/h", 1), new("m/s", 3.6m), new("mph", 1.609344m), new("ft/s", 1.09728m), new("kn", 1.852m));

    /// <summary>Its English name.</summary>
    public string Name { get; }

    /// <summary>The units that it is known in.</summary>
    public ImmutableArray<MeasurementUnit> Units { get; }

    /// <summary>The symbols that a settings page offers.</summary>
    public ImmutableArray<string> Choices { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The unit that is shown in place of one of the program's.</summary>
    internal MeasurementUnit ShownFor(MeasurementUnit own, string? choice)
    {
        if (own.Choice == choice)
        {
            return own;
        }

        var chosen = Units.Where(unit => unit.Choice == choice);
        return chosen.MinBy(unit => Math.Abs(Math.Log((double)(unit.Size / own.Size)))) ?? own;
    }
}
