using System.Runtime.ExceptionServices;

namespace Tft28.Ui.Widgets;

/// <summary>A button that is on for just as long as it is held, as for jogging a motor.</summary>
public sealed class MomentaryButton : ButtonBase
{
    private bool _reported;
    private bool _isReporting;

    /// <summary>Creates a button. Handle <see cref="HeldChanged"/> to give it an action.</summary>
    public MomentaryButton(string text)
        : base(text) => CountsEveryTap = true;

    /// <summary>Creates a button with its action, which gets what <see cref="HeldChanged"/> does.</summary>
    public MomentaryButton(string text, Action<bool> action)
        : this(text)
    {
        ArgumentNullException.ThrowIfNull(action);
        HeldChanged += (_, isHeld) => action(isHeld);
    }

    /// <summary>True as a press begins. Exactly one false follows, however the press ends.</summary>
    public event EventHandler<bool>? HeldChanged;

    /// <inheritdoc/>
    protected override bool KeepsHold => true;

    /// <inheritdoc/>
    protected override void OnPressed(Point? at) => Report();

    /// <inheritdoc/>
    protected override void OnReleased(bool isCancelled) => Report();

    /// <summary>A handler may end the press, or throw. Every handler must still hear the end, and after the beginning.</summary>
    private void Report()
    {
        if (_isReporting || _reported == IsPressed)
        {
            return;
        }

        (_isReporting, _reported) = (true, IsPressed);
        Exception? failure = null;
        foreach (var handler in Delegate.EnumerateInvocationList(HeldChanged))
        {
            try
            {
                handler(this, _reported);
            }
            catch (Exception error)
            {
                failure ??= error;
            }
        }

        _isReporting = false;
        Report();
        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }
    }
}
