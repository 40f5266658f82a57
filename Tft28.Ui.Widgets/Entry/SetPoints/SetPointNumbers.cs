using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A <see cref="SetPoint"/>'s numbers as the user sees them: their unit, their text, and why one is refused.
/// </summary>
internal sealed class SetPointNumbers(SetPoint owner)
{
    private UnitChoices _units = UnitChoices.Default;

    /// <summary>Null while the user sees the program's unit.</summary>
    private ConvertedRange? _converted;

    public NumberFormatInfo Format => owner.Screen?.Culture.NumberFormat ?? NumberFormatInfo.InvariantInfo;

    /// <summary>In the user's unit, as is every number of an edit.</summary>
    public SetPointRange Range => _converted?.Shown ?? OwnRange;

    public string Unit => _converted?.Conversion.Symbol ?? owner.Unit;

    public decimal Value => ToShown(owner.Value);

    public string RangeText => owner.Translate("{0} to {1}", TextOf(Range.Low), WithUnit(Range.High));

    public string RangeRefusal => owner.Translate("Only {0} to {1}", TextOf(Range.Low), WithUnit(Range.High));

    private SetPointRange OwnRange => new(owner.Minimum, owner.Maximum, owner.Step, owner.Decimals);

    /// <summary>Takes up the owner's limits and the screen's units.</summary>
    /// <returns>Whether the user now sees another unit.</returns>
    public bool Refresh()
    {
        var before = _converted?.Conversion;
        _units = owner.Screen?.Units ?? _units;
        _converted = ConvertedRange.Of(OwnRange, _units.ConversionOf(owner.Unit, owner.ConvertsUnit));
        return _converted?.Conversion != before;
    }

    public string WithUnit(decimal number) => $"{TextOf(number)}\u00A0{Unit}".TrimEnd();

    /// <summary>Why a number cannot be confirmed at this moment, or null if it can.</summary>
    public string? RefusalOf(decimal number)
    {
        if (owner.Screen is null || !owner.IsEffectivelyEnabled || owner.IsHidden() || owner.IsBusy)
        {
            return owner.Translate("Cannot be changed now");
        }

        if (!Range.Contains(number))
        {
            return RangeRefusal;
        }

        return Range.IsOnStep(number) || StandsForValue(number)
            ? null
            : owner.Translate("Only steps of {0}", WithUnit(Range.Step));
    }

    public decimal ToShown(decimal value) => _converted?.ToShown(value) ?? value;

    /// <summary>The value for a user's number. Take it before the edit ends, which may bring in another unit.</summary>
    public decimal FromShown(decimal number)
    {
        if (StandsForValue(number))
        {
            return owner.Value;
        }

        // Rounding changes nothing here but the trailing zeros that a unit key's factor leaves.
        return _converted?.FromShown(number) ?? Math.Round(number, SetPointRange.DecimalsOf(owner.Step));
    }

    /// <summary>Whether a number is the present value as it shows in the user's unit, where it is rounded.</summary>
    private bool StandsForValue(decimal number) => _converted is not null && number == Value;

    private string TextOf(decimal number) => Range.Format(number, Format);
}
