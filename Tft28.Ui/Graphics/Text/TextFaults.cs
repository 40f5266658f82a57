namespace Tft28.Ui;

/// <summary>What keeps a user from reading all of a text.</summary>
[Flags]
public enum TextFaults
{
    /// <summary>All of it is shown.</summary>
    None = 0,

    /// <summary>It did not fit, and an ellipsis or a substitute stands for some or all of it.</summary>
    Cut = 1,

    /// <summary>No font has one of its characters, and a box stands for that.</summary>
    MissingGlyphs = 2,
}
