namespace Tft28.Ui;

/// <summary>Which way a widget's content runs.</summary>
public enum FlowDirection
{
    /// <summary>As its parent's does, or at the top as the screen's culture writes.</summary>
    Inherit,

    /// <summary>From left to right.</summary>
    LeftToRight,

    /// <summary>From right to left.</summary>
    RightToLeft,
}
