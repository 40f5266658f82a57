using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>What a screen's user may do. Input and navigation ask it, and listen to its events.</summary>
internal sealed class AccessState(Dispatcher dispatcher, Clock clock)
{
    /// <summary>How long after its release a control counts as the opener of a dialog or an editor.</summary>
    private static readonly TimeSpan OpenerTime = TimeSpan.FromSeconds(5);

    private AccessLevel _openerLevel;
    private TimeSpan _openerUntil;

    /// <summary>The user or a widget's level has changed, so something may have been locked or unlocked.</summary>
    public event Action? Changed;

    /// <summary>The user has tried to operate a widget that is locked to them.</summary>
    public event Action<Widget>? Attempted;

    public ScreenUser? User => dispatcher.User;

    /// <summary>The level of the control that is being operated, which a page that it opens takes over.</summary>
    public AccessLevel OpenerLevel =>
        clock.Now <= _openerUntil && Allows(_openerLevel) ? _openerLevel : AccessLevel.Anyone;

    public bool Allows(AccessLevel level) => level <= (User?.Level ?? AccessLevel.Anyone);

    public void SetUser(ScreenUser? user)
    {
        dispatcher.User = user;
        _openerLevel = AccessLevel.Anyone;
    }

    /// <summary>Comes before input is delivered to a widget.</summary>
    public void OnOperated(Widget? widget, bool isHeld)
    {
        _openerLevel = widget is { NeedsLogIn: false } ? widget.EffectiveLevel : AccessLevel.Anyone;
        _openerUntil = isHeld ? Clock.Never : clock.Now + OpenerTime;
    }

    /// <summary>A key has come up, wherever the focus is by now.</summary>
    public void OnReleased() => _openerUntil = Clock.Earlier(_openerUntil, clock.Now + OpenerTime);

    public void RaiseChanged() => Changed?.Invoke();

    public void RaiseAttempted(Widget widget) => Attempted?.Invoke(widget);
}
