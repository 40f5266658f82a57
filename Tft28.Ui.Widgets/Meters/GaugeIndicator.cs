namespace Tft28.Ui.Widgets;

/// <summary>How a <see cref="Gauge"/> points at its value.</summary>
public enum GaugeIndicator
{
    /// <summary>With a needle, and an arc that is filled up to it.</summary>
    NeedleAndArc,

    /// <summary>With a needle alone.</summary>
    Needle,

    /// <summary>With the arc alone, which leaves the very middle to the number.</summary>
    Arc,
}
