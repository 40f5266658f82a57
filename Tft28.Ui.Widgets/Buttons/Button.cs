namespace Tft28.Ui.Widgets;

/// <summary>
/// A text or an icon that acts when it is tapped. It shows the press at once, and clicks as the finger lifts.
/// </summary>
public class Button : ButtonBase, IClickable
{
    /// <summary>Creates a button. Handle <see cref="Clicked"/> to give it an action.</summary>
    public Button(string text)
        : base(text) { }

    /// <summary>Creates a button with its action.</summary>
    public Button(string text, Action action)
        : this(text)
    {
        ArgumentNullException.ThrowIfNull(action);
        Clicked += (_, _) => action();
    }

    /// <summary>
    /// Creates a button whose action takes time. Until the task ends the button is busy, and takes no taps.
    /// </summary>
    public Button(string text, Func<Task> action)
        : this(text)
    {
        ArgumentNullException.ThrowIfNull(action);
        Clicked += (_, _) => RunBusy(action);
    }

    /// <inheritdoc/>
    public event EventHandler? Clicked;

    /// <inheritdoc/>
    protected override Rect SpinnerBounds => IconBox;

    private protected override ControlStates States
    {
        get
        {
            var strength = Kind is ButtonKind.Primary or ButtonKind.Danger ? ControlStates.On : ControlStates.Off;
            return IsNoticeablyBusy ? strength | ControlStates.Pending : base.States;
        }
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at) => Click();

    private protected void Click() => Clicked?.Invoke(this, EventArgs.Empty);

    private protected override void PaintFace(Painter painter, StateLook look)
    {
        if (!IsNoticeablyBusy)
        {
            base.PaintFace(painter, look);
            return;
        }

        // The spinner takes the icon's place or else the text's, so that nothing moves.
        PaintSpinner(painter, look.MarkInk);
        if (Icon is not null)
        {
            PaintCaption(painter, look);
        }
    }
}
