namespace Tft28.Ui;

// What a screen does while nobody uses it, and how it answers those who do.
public sealed partial class Screen
{
    /// <summary>
    /// Raised on the UI thread when a click or a beep would help. It says nothing of which key was pressed. Return at
    /// once.
    /// </summary>
    public event EventHandler<Feedback>? FeedbackWanted;

    /// <summary>
    /// When the idle screen dims, shows a saver, shifts its picture and sleeps. By default it does none of that.
    /// </summary>
    public ScreenCare Care
    {
        get => IdleManager.Care;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            VerifyAccess(Root, nameof(Care));
            IdleManager.Care = value;
        }
    }

    internal IdleManager IdleManager { get; }

    /// <summary>
    /// Wakes the screen, brightens it and ends its saver, and starts its idle times afresh. Any thread may call it, at
    /// any rate.
    /// </summary>
    public void Wake() => IdleManager.Wake();

    /// <summary>Wakes the screen, and keeps it from dimming, saving and sleeping. Any thread may call it.</summary>
    /// <returns>Dispose of it to let the idle times begin.</returns>
    public IDisposable KeepAwake() => IdleManager.KeepAwake();

    /// <summary>
    /// Raises <see cref="FeedbackWanted"/>. Call it on the UI thread, from a widget of your own or to mark a refusal.
    /// </summary>
    public void GiveFeedback(Feedback kind)
    {
        try
        {
            FeedbackWanted?.Invoke(this, kind);
        }
        catch (Exception error)
        {
            // A broken buzzer must not cost the press.
            Errors.Report(error, null);
        }
    }
}
