using System.ComponentModel;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Hears what a screen does, for tools; see <see cref="Screen.Observe"/>. The screen waits for each call, so return at
/// once, and change no widget. From the moment that a secret shows until it has left the glass, only
/// <see cref="OnSecret"/> is called.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IScreenObserver
{
    /// <summary>On the UI thread: a frame has been drawn.</summary>
    /// <param name="elapsed">The time to lay out, paint and pack it.</param>
    /// <param name="damage">The areas that were painted.</param>
    /// <param name="repaints">The widgets that were painted, and why.</param>
    void OnFrame(TimeSpan elapsed, ReadOnlySpan<Rect> damage, ReadOnlySpan<Repaint> repaints) { }

    /// <summary>
    /// On the flush thread: the display has been brought up to date, with one frame or with several that merged.
    /// </summary>
    /// <param name="frame">The newest of those frames, as <see cref="Screen.FrameCount"/> numbers them.</param>
    /// <param name="elapsed">The time that it took.</param>
    /// <param name="modelled">The time that it should take, by the display's <see cref="IDisplay.Cost"/>.</param>
    /// <param name="bytes">The bytes of pixels.</param>
    /// <param name="windows">The areas that were sent.</param>
    void OnFlush(long frame, TimeSpan elapsed, TimeSpan modelled, long bytes, ReadOnlySpan<Rect> windows) { }

    /// <summary>On the flush thread: the panel has been sent a command.</summary>
    /// <param name="command">The command.</param>
    /// <param name="data">Its parameters, its pixels or the panel's answer.</param>
    /// <param name="isAnswer">Whether the data came from the panel.</param>
    /// <param name="isRefresh">Whether it is part of the panel's upkeep between frames.</param>
    void OnCommand(Dcs command, ReadOnlySpan<byte> data, bool isAnswer, bool isRefresh) { }

    /// <summary>On the UI thread: a contact is about to be routed.</summary>
    void OnTouch(TouchContact contact) { }

    /// <summary>
    /// On the UI thread: a key, a turn or a scan, which came at a time of the screen's clock, is about to be routed.
    /// </summary>
    void OnInput(InputEvent input, TimeSpan time) { }

    /// <summary>On the UI thread: <see cref="Screen.ShowsSecret"/> has changed, or was true from the start.</summary>
    void OnSecret(bool isShown) { }
}
