using System.ComponentModel;

namespace Tft28.Ui;

/// <summary>What made a part of the screen need painting.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum RepaintCause
{
    /// <summary>The widget asked for it with no property set, as an animation does.</summary>
    Invalidated,

    /// <summary>Properties of the widget were set.</summary>
    Property,

    /// <summary>Layout moved or resized the widget.</summary>
    Layout,

    /// <summary>The widget came into the picture.</summary>
    Appeared,

    /// <summary>The widget left the picture.</summary>
    Left,

    /// <summary>The screen's theme, rotation or language changed.</summary>
    Setting,
}
