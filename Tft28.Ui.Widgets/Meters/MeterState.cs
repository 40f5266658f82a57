namespace Tft28.Ui.Widgets;

/// <summary>Whether a reading can be believed. Only a live one shows a number.</summary>
public enum MeterState
{
    /// <summary>There has been no sample, or the latest is NaN: a reading that failed.</summary>
    NoData,

    /// <summary>The latest sample is recent and in range.</summary>
    Live,

    /// <summary>The latest sample lies above or below the range, or is infinite.</summary>
    OverRange,

    /// <summary>The latest sample is too old.</summary>
    Stale,
}
