namespace Tft28.Ui;

/// <summary>What the next frame must redo after a property has changed.</summary>
public enum Affects
{
    /// <summary>Nothing; the setter marks what it needs itself.</summary>
    Nothing,

    /// <summary>The widget is painted again.</summary>
    Paint,

    /// <summary>The widget is measured, arranged and painted again.</summary>
    Layout,

    /// <summary>
    /// The widget is measured and arranged again. Only children that move and glyphs that change are painted.
    /// </summary>
    LayoutOnly,
}
