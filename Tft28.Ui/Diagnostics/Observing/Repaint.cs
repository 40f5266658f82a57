using System.ComponentModel;

namespace Tft28.Ui;

/// <summary>Why a widget was painted in a frame.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct Repaint
{
    internal Repaint(Widget widget, Widget? source, RepaintCause cause, string? detail)
    {
        Widget = widget;
        Source = source;
        Cause = cause;
        Detail = detail;
    }

    /// <summary>The widget that was painted.</summary>
    public Widget Widget { get; }

    /// <summary>
    /// The widget that changed: the same one, or another whose damage reached it. It is null if the screen changed.
    /// </summary>
    public Widget? Source { get; }

    /// <summary>What happened to the source.</summary>
    public RepaintCause Cause { get; }

    /// <summary>The names of the properties or the setting that changed, or the box before and after layout.</summary>
    public string? Detail { get; }
}
