namespace Tft28.Ui.Widgets;

/// <summary>A prefix of a unit. Each but <see cref="Auto"/> has its power of ten as its value.</summary>
public enum SiPrefix
{
    /// <summary>Whichever prefix suits the number.</summary>
    Auto = int.MinValue,

    /// <summary>f</summary>
    Femto = -15,

    /// <summary>p</summary>
    Pico = -12,

    /// <summary>n</summary>
    Nano = -9,

    /// <summary>µ</summary>
    Micro = -6,

    /// <summary>m</summary>
    Milli = -3,

    /// <summary>The plain unit, as for °C and %.</summary>
    None = 0,

    /// <summary>k</summary>
    Kilo = 3,

    /// <summary>M</summary>
    Mega = 6,

    /// <summary>G</summary>
    Giga = 9,

    /// <summary>T</summary>
    Tera = 12,
}
