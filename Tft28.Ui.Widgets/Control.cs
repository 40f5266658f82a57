namespace Tft28.Ui.Widgets;

/// <summary>
/// The base of what can be operated by finger, knob and keys alike. A tap, or Enter while it has the focus, presses and
/// then activates it. If it <see cref="IsAdjustable"/>, Enter hands it the knob instead, until the next Enter.
/// </summary>
public abstract class Control : Widget
{
    private PressSource _pressSource;
    private bool _liftEndsAPress;
    private BusySpinner? _spinner;

    /// <summary>Creates a control that can take the focus.</summary>
    protected Control()
    {
        var tap = new TapGesture();
        tap.Pressed += (_, e) => Press(PressSource.Finger, e.Position);
        tap.Released += (_, _) => _liftEndsAPress = Release(PressSource.Finger, isCancelled: false);
        tap.Cancelled += (_, _) => Release(PressSource.Finger, isCancelled: true);
        tap.Tapped += (_, e) => OnTapped(e.Position);
        Gestures.Add(tap);
        KeyDown += OnKeyDown;
        KeyUp += OnKeyUp;
        Turned += OnTurned;
        IsFocusable = true;
    }

    private enum PressSource
    {
        None,
        Finger,
        Key,
    }

    /// <summary>Whether a finger or a key is holding the control down.</summary>
    public bool IsPressed
    {
        get;
        protected set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>Whether the control's task is still running. It takes no press meanwhile.</summary>
    public bool IsBusy
    {
        get;
        private set
        {
            Set(ref field, value, Affects.Paint);
            _spinner ??= new BusySpinner(this, () => Invalidate(Affects.Paint), () => Invalidate(SpinnerBounds));
            _spinner.Follow();
        }
    }

    /// <summary>Whether the control has somewhere to show a spinner.</summary>
    internal bool HasSpinner => !SpinnerBounds.IsEmpty;

    /// <summary>
    /// Whether Enter begins and ends <see cref="Widget.IsEditing"/>, during which turns go to <see cref="OnAdjusted"/>.
    /// </summary>
    protected virtual bool IsAdjustable => false;

    /// <summary>Whether holding Enter means something here, and so must not go back.</summary>
    protected virtual bool KeepsHold => false;

    /// <summary>Where <see cref="PaintSpinner"/> draws. While it is empty, a busy control runs no frames.</summary>
    protected virtual Rect SpinnerBounds => default;

    /// <summary>Whether the control has been busy for long enough that a user notices.</summary>
    private protected bool IsNoticeablyBusy => _spinner is { IsTurning: true };

    /// <summary>Acts as a tap would, for a row that lends the control its whole area.</summary>
    internal void ActivateForRow()
    {
        if (_pressSource == PressSource.None && this is { IsBusy: false, IsShown: true, IsEffectivelyEnabled: true })
        {
            Screen!.GiveFeedback(Feedback.Click);
            OnActivated(null);
        }
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) => properties.Add(IsPressed).Add(IsBusy);

    /// <summary>
    /// A press has begun, at a point of the control or, with null, by a key. Exactly one <see cref="OnReleased"/>
    /// follows.
    /// </summary>
    protected virtual void OnPressed(Point? at) { }

    /// <summary>The press has ended. Unless it is cancelled, <see cref="OnActivated"/> follows.</summary>
    protected virtual void OnReleased(bool isCancelled) { }

    /// <summary>The control has been tapped at a point or, with null, clicked by a key.</summary>
    protected virtual void OnActivated(Point? at) { }

    /// <summary>The knob, or an arrow key, has been turned while the control is being edited.</summary>
    protected virtual void OnAdjusted(TurnEventArgs turn) { }

    /// <summary>Called when <see cref="IsBusy"/> has changed.</summary>
    protected virtual void OnBusyChanged() { }

    /// <summary>Draws a spinner in <see cref="SpinnerBounds"/> if the control is busy. It turns by itself.</summary>
    protected void PaintSpinner(Painter painter, Brush brush)
    {
        if (IsBusy && HasSpinner)
        {
            _spinner!.Paint(painter, SpinnerBounds, brush);
        }
    }

    /// <summary>Lets the spinner go on. An override must call it.</summary>
    protected override void OnAttached() => _spinner?.Follow();

    /// <summary>Stops the spinner. An override must call it.</summary>
    protected override void OnDetached() => _spinner?.Follow();

    /// <summary>Runs a task, and is busy until it ends. Its exception goes to <see cref="Screen.Error"/>.</summary>
    protected void RunBusy(Func<Task> work) =>
        RunAndReport(async () =>
        {
            try
            {
                IsBusy = true;
                OnBusyChanged();
                await work();
            }
            finally
            {
                IsBusy = false;
                OnBusyChanged();
            }
        });

    /// <summary>Cancels a press by a key. An override must call it.</summary>
    protected override void OnFocusChanged() => Release(PressSource.Key, isCancelled: true);

    private void OnKeyDown(object? sender, KeyEventArgs key)
    {
        if (key.Key == Key.Enter && !key.Handled && (key.IsRepeat ? _pressSource == PressSource.Key : IsFocused))
        {
            key.Handled = true;
            key.KeepsHold = KeepsHold;
            if (!key.IsRepeat)
            {
                Press(PressSource.Key, null);
            }
        }
    }

    private void OnKeyUp(object? sender, KeyEventArgs key)
    {
        if (key.Key != Key.Enter)
        {
            return;
        }

        var endsPress = Release(PressSource.Key, key.IsCancelled);
        if (!endsPress || !IsFocused)
        {
            return;
        }

        if (IsAdjustable)
        {
            IsEditing = !IsEditing;
        }
        else
        {
            OnActivated(null);
        }
    }

    private void OnTurned(object? sender, TurnEventArgs turn)
    {
        if (IsEditing && !turn.Handled)
        {
            turn.Handled = true;
            OnAdjusted(turn);
        }
    }

    private void Press(PressSource source, Point? at)
    {
        if (_pressSource == PressSource.None && !IsBusy)
        {
            _pressSource = source;
            IsPressed = true;
            Screen!.GiveFeedback(Feedback.Click);
            OnPressed(at);
        }
    }

    /// <returns>
    /// Whether a press ended properly. One that began while the control was busy never counted, even if the task has
    /// ended since.
    /// </returns>
    private bool Release(PressSource source, bool isCancelled)
    {
        if (_pressSource != source)
        {
            return false;
        }

        _pressSource = PressSource.None;
        IsPressed = false;
        OnReleased(isCancelled);
        return !isCancelled;
    }

    private void OnTapped(Point at)
    {
        if (_liftEndsAPress)
        {
            OnActivated(at);
        }
    }
}
