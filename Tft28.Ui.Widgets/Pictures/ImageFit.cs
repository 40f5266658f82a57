namespace Tft28.Ui.Widgets;

/// <summary>How a picture lies in the middle of its box.</summary>
public enum ImageFit
{
    /// <summary>All of it shows, in proportion, and no larger than it is.</summary>
    ScaleDown,

    /// <summary>All of it shows, in proportion, as large as fits.</summary>
    Contain,

    /// <summary>It fills the box in proportion, and what sticks out is cut off.</summary>
    Cover,

    /// <summary>It fills the box, out of proportion if need be.</summary>
    Stretch,

    /// <summary>It keeps its size, and what sticks out is cut off.</summary>
    None,
}
