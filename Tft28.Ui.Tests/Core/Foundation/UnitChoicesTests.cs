using System.Text.Json;

namespace Tft28.Ui.Tests.Core;

public class UnitChoicesTests
{
    private static readonly MeasuredQuantity Torque = new("Torque", new("Nm", 1), new("lbf·ft", 1.355818m));

    [Theory]
    [InlineData(100, "°C", "°F", 212, "°F")]
    [InlineData(-40, "°F", "°C", -40, "°C")]
    [InlineData(32, "°F", "K", 273.15, "K")]
    [InlineData(5, "Δ°C", "°F", 9, "Δ°F")]
    [InlineData(5, "ΔK", "°F", 9, "Δ°F")]
    [InlineData(2, "°C/min", "°F", 3.6, "°F/min")]
    [InlineData(2, "K/s", "°F", 3.6, "°F/s")]
    [InlineData(1, "bar", "psi", 14.503774, "psi")]
    [InlineData(1013.25, "mbar", "inHg", 29.921256, "inHg")]
    [InlineData(101325, "Pa", "mmHg", 759.99989, "mmHg")]
    [InlineData(2, "bar", "kPa", 200, "kPa")]
    [InlineData(1, "MPa", "hPa", 10_000, "hPa")]
    [InlineData(25.4, "mm", "ft", 1, "in")]
    [InlineData(1, "m", "ft", 3.2808399, "ft")]
    [InlineData(1, "mi", "m", 1.609344, "km")]
    [InlineData(254, "mm/min", "ft", 10, "in/min")]
    [InlineData(1, "kg", "lb", 2.2046226, "lb")]
    [InlineData(10, "L", "gal", 2.6417205, "gal")]
    [InlineData(10, "l", "imp gal", 2.1996925, "imp gal")]
    [InlineData(100, "ml", "gal", 3.3814023, "fl oz")]
    [InlineData(10, "l/min", "gal/min", 2.6417205, "gal/min")]
    [InlineData(1, "l/s", "m³/h", 3.6, "m³/h")]
    [InlineData(100, "m³/h", "ft³/min", 58.857778, "ft³/min")]
    [InlineData(100, "km/h", "mph", 62.137119, "mph")]
    [InlineData(10, "m/s", "kn", 19.438445, "kn")]
    [InlineData(1, "m/s", "ft/s", 3.2808399, "ft/s")]
    public void A_value_is_converted(double value, string unit, string choice, double shown, string symbol)
    {
        var quantity = UnitChoices.Default.Quantities.Single(listed => listed.Choices.Contains(choice));

        var conversion = UnitChoices.Default.With(quantity, choice).ConversionOf(unit);

        Assert.Equal(symbol, conversion.Symbol);
        Assert.Equal(1, conversion.ToShown(value) / shown, 1e-7);
        Assert.Equal(1, (double)conversion.ToShown((decimal)value) / shown, 1e-7);
        Assert.Equal(1, conversion.FromShown(shown) / value, 1e-7);
    }

    [Fact]
    public void What_is_unknown_unchosen_or_in_the_chosen_family_stays_as_it_is()
    {
        var feet = UnitChoices.Default.With(MeasuredQuantity.Length, "ft");

        Assert.All(["", "Δ", "/s", "V", "C", "F", "min", "°", "kg/m³", "°F", "in"], unit =>
            Assert.Null(UnitChoices.UnitedStates.ConversionOf(unit))
        );
        Assert.All(["mm", "km", "mbar", "L", "l/h"], unit => Assert.Null(UnitChoices.Metric.ConversionOf(unit)));
        Assert.All(["°C", "km/h"], unit => Assert.Null(feet.ConversionOf(unit)));
        Assert.Null(feet.ConversionOf("mm", convertsUnit: false));
        Assert.Null(feet.With(MeasuredQuantity.Length, null).ConversionOf("mm"));
    }

    [Theory]
    [InlineData("K", "°F")]
    [InlineData("g", "oz")]
    [InlineData("g/s", "oz/s")]
    public void An_ambiguous_symbol_is_converted_only_on_request(string unit, string symbol)
    {
        Assert.Null(UnitChoices.UnitedStates.ConversionOf(unit));
        Assert.Equal(symbol, UnitChoices.UnitedStates.ConversionOf(unit, convertsUnit: true).Symbol);
    }

    [Fact]
    public void Stored_choices_may_be_restored_before_the_program_adds_its_quantity()
    {
        var json = JsonSerializer.Serialize(UnitChoices.UnitedStates.Add(Torque).With(Torque, "lbf·ft").Symbols);

        var restored = UnitChoices.Default.WithSymbols(JsonSerializer.Deserialize<Dictionary<string, string>>(json));

        Assert.Null(restored.ConversionOf("Nm"));
        Assert.Equal("°F, psi, ft, lb, gal, gal/min, mph, lbf·ft", restored.Add(Torque).ToString());
    }

    [Fact]
    public void A_stored_symbol_that_is_no_choice_has_no_effect()
    {
        var stored = new Dictionary<string, string> { ["Temperature"] = "psi", ["Mass"] = null };

        var units = UnitChoices.UnitedStates.WithSymbols(stored);

        Assert.Equal("", units.ToString());
        Assert.Null(units.ConversionOf("°C"));
    }

    [Fact]
    public void A_quantity_of_the_same_name_replaces_a_stock_one()
    {
        var mass = new MeasuredQuantity("Mass", new("g", 1), new("ozt", 31.1034768m));

        var units = UnitChoices.Default.Add(mass).With(mass, "ozt");

        Assert.Equal("ozt", units.ConversionOf("g").Symbol);
        Assert.Equal(3, units.Quantities.IndexOf(mass));
    }

    [Fact]
    public void A_mistake_is_refused_with_the_remedy()
    {
        var units = UnitChoices.Default;

        Refused("Use °C, °F, K or null", () => units.With(MeasuredQuantity.Temperature, "F"));
        Refused("Add it first", () => units.With(Torque, "Nm"));
        Refused("a unit of 'Length' already", () => units.Add(new("Depth", new("m", 1), new("fathom", 1.8288m))));
        Refused("2 to 32 units", () => new MeasuredQuantity("Odd"));
        Refused("a Size from", () => new MeasuredQuantity("Odd", new("a", 1), new("b", 0)));
        Refused("only once", () => new MeasuredQuantity("Odd", new("a", 1), new("a", 2)));

        static void Refused(string remedy, Func<object> make) =>
            Assert.Contains(remedy, Assert.Throws<ArgumentException>(make).Message);
    }
}
