using System.ComponentModel;

namespace Tft28.Ui;

/// <summary>Why a widget was painted in a frame.</summary>
/// <param name="Widget">The widget that was painted.</param>
/// <param name="Source">The widget that changed: the same one, or another whose damage reached it. It is null if the screen changed.</param>
/// <param name="Cause">What happened to the source.</param>
/// <param name="Detail">The names of the properties or the setting that changed, or the box before and after layout.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct Repaint(Widget Widget, Widget? Source, RepaintCause Cause, string? Detail);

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
