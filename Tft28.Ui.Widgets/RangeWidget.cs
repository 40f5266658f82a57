using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>A widget that shows where a value lies between two others.</summary>
public abstract class RangeWidget : Widget
{
    private double _value;

    private protected RangeWidget()
    {
    }

    /// <summary>The value at the left end.</summary>
    public double Minimum { get; set => Set(ref field, Finite(value), Affects.Paint); }

    /// <summary>The value at the right end.</summary>
    public double Maximum { get; set => Set(ref field, Finite(value), Affects.Paint); } = 100;

    /// <summary>The value. It is kept as given, and one outside the range is drawn at the nearer end; NaN is drawn as the minimum.</summary>
    public double Value
    {
        get => _value;
        set
        {
            var before = Share;
            if (Set(ref _value, value, Affects.Nothing) && AreaBetween(Math.Min(before, Share), Math.Max(before, Share)) is { IsEmpty: false } area)
            {
                Invalidate(area);
            }
        }
    }

    /// <summary>The colour of the part up to the value.</summary>
    public Brush Fill { get; set => Set(ref field, value, Affects.Paint); } = Brush.Accent;

    /// <summary>The colour of the rest.</summary>
    public Brush Track { get; set => Set(ref field, value, Affects.Paint); } = Brush.Control;

    /// <summary>The value's place in the range, from 0 to 1. Halving first keeps the widest range from overflowing.</summary>
    private protected double Share => ((Value / 2) - (Minimum / 2)) / ((Maximum / 2) - (Minimum / 2)) is var share and > 0 ? Math.Min(share, 1) : 0;

    private protected Brush ActualFill => IsEffectivelyEnabled ? Fill : Brush.Muted;

    /// <summary>The pixels that differ between two shares.</summary>
    private protected abstract Rect AreaBetween(double low, double high);

    private protected double Finite(double value, [CallerMemberName] string property = "") => double.IsFinite(value)
        ? value
        : throw new ArgumentOutOfRangeException(property, $"{property} of {this} cannot be {value}. Use a finite number.");
}
