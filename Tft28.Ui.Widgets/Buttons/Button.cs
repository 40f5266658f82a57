namespace Tft28.Ui.Widgets;

/// <summary>
/// A text or an icon that acts when it is tapped. It shows the press at once, and clicks as the finger lifts.
/// </summary>
public class Button : ButtonBase, IClickable
{
    private BusySpinner? _spinner;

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

    private protected override bool IsDimmed => base.IsDimmed || _spinner is { IsShown: true };

    /// <inheritdoc/>
    protected override void OnActivated(Point? at) => Click();

    /// <inheritdoc/>
    protected override void OnBusyChanged()
    {
        _spinner ??= new BusySpinner(this, shown: () => Invalidate(Affects.Paint), turned: () => Invalidate(IconBox));
        _spinner.Follow();
    }

    /// <inheritdoc/>
    protected override void OnAttached() => _spinner?.Follow();

    /// <inheritdoc/>
    protected override void OnDetached() => _spinner?.Follow();

    private protected void Click() => Clicked?.Invoke(this, EventArgs.Empty);

    private protected override void PaintFace(Painter painter, Color foreground)
    {
        if (_spinner is not { IsShown: true })
        {
            base.PaintFace(painter, foreground);
            return;
        }

        // The spinner takes the icon's place or else the text's, so that nothing moves.
        _spinner.Paint(painter, IconBox, Theme.Text);
        if (Icon is not null)
        {
            PaintCaption(painter, foreground);
        }
    }
}
