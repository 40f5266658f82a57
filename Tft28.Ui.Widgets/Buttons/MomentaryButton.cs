using System.Runtime.ExceptionServices;

namespace Tft28.Ui.Widgets;

/// <summary>A button that is on for just as long as it is held, as for jogging a motor.</summary>
public sealed class MomentaryButton : ButtonBase
{
    /// <summary>By this time, a finger that means to scroll has begun to move.</summary>
    private static readonly TimeSpan ScrollStartTime = TimeSpan.FromMilliseconds(150);

    private IDisposable? _wait;
    private bool _isHeld;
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

    /// <summary>
    /// True as a press begins or, in something that scrolls, once the finger has rested for 150 ms. Exactly one false
    /// follows, however the press ends.
    /// </summary>
    public event EventHandler<bool>? HeldChanged;

    /// <inheritdoc/>
    protected override bool KeepsHold => true;

    /// <inheritdoc/>
    protected override void OnPressed(Point? at)
    {
        if (at is not null && this.IsInScrollingArea())
        {
            _wait = After(ScrollStartTime, Hold);
        }
        else
        {
            Hold();
        }
    }

    /// <inheritdoc/>
    protected override void OnReleased(bool isCancelled)
    {
        _wait?.Dispose();
        try
        {
            // A tap that ends before the wait does still inches the motor.
            if (!_isHeld && !isCancelled)
            {
                Hold();
            }
        }
        finally
        {
            _isHeld = false;
            Report();
        }
    }

    private void Hold()
    {
        _isHeld = true;
        Report();
    }

    /// <summary>
    /// A handler may end the press, or throw. Every handler must still hear the end, and after the beginning.
    /// </summary>
    private void Report()
    {
        if (_isReporting || _reported == _isHeld)
        {
            return;
        }

        _isReporting = true;
        _reported = _isHeld;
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
