namespace Tft28.Ui;

// How a widget hears of keys and knobs.
public abstract partial class Widget
{
    /// <summary>
    /// A key has gone down, or repeats, while the widget or a descendant has the focus. The event bubbles up until it
    /// is handled.
    /// </summary>
    public event EventHandler<KeyEventArgs>? KeyDown;

    /// <summary>A key that went down here has come up, or was cancelled. It comes exactly once for each.</summary>
    public event EventHandler<KeyEventArgs>? KeyUp;

    /// <summary>
    /// A knob has been turned while the widget or a descendant has the focus. The event bubbles up until it is handled.
    /// </summary>
    public event EventHandler<TurnEventArgs>? Turned;

    /// <summary>Whether typed characters only gather here, and act on nothing until they are accepted.</summary>
    /// <remarks>
    /// Such a widget also gets what is typed before the glass shows it. By default that is a widget with the role
    /// <see cref="WidgetRole.TextField"/>.
    /// </remarks>
    protected internal virtual bool TakesText => Describe().Role == WidgetRole.TextField;

    internal void RaiseKey(KeyEventArgs key, bool isDown) => (isDown ? KeyDown : KeyUp)?.Invoke(this, key);

    internal void RaiseTurned(TurnEventArgs turn) => Turned?.Invoke(this, turn);
}
