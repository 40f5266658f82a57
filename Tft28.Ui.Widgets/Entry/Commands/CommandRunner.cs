namespace Tft28.Ui.Widgets;

/// <summary>
/// Takes a control's wanted value through its command. The delegates are the control's own protected members.
/// </summary>
internal sealed class CommandRunner<T>(
    Control owner,
    Action<Func<Task>> runBusy,
    Action<Func<Task>> runAndReport,
    Action applyBindings,
    Action<T> raiseChanged
)
    where T : struct, IEquatable<T>
{
    private readonly ICommanded<T> _input = (ICommanded<T>)owner;

    /// <summary>Tells the latest command from an earlier one that has timed out and is still running.</summary>
    private long _commandsSent;
    private Toast? _toast;
    private T _wanted;

    /// <summary>A change that the bound source has not taken up yet, and until when it may.</summary>
    private (InputChange Change, TimeSpan Until)? _awaited;

    public T? Pending => owner.IsBusy ? _wanted : null;

    /// <summary>Takes the user's wish. The input's <c>IsAudited</c> comes with it.</summary>
    public void Request(T wanted, bool? isAudited)
    {
        if (owner.IsBusy)
        {
            return;
        }

        _awaited = null;
        var change = InputChanges.Describe(owner, _input, wanted, isAudited);
        if (_input.Command is { } command && owner.Screen is { } screen)
        {
            DismissToast();
            _wanted = wanted;
            runBusy(() => WaitAsync(command, wanted, screen, change));
        }
        else if (!wanted.Equals(_input.Value))
        {
            Apply(wanted, change);
        }
    }

    /// <summary>A source may take a change up only once its device has echoed it.</summary>
    public void OnValueSet()
    {
        if (_awaited is { } awaited && _input.Value.Equals(awaited.Change.To))
        {
            _awaited = null;
            if (owner.Screen?.Clock.Now <= awaited.Until)
            {
                awaited.Change.Confirm(_input.Value);
            }
        }
    }

    /// <summary>Takes away the toast about the last command, which a new try has outdated.</summary>
    public void DismissToast()
    {
        _toast?.Dismiss();
        _toast = null;
    }

    private void Apply(T wanted, InputChange? change)
    {
        using var flow = change?.Begin();
        _input.Value = wanted;
        try
        {
            raiseChanged(wanted);
        }
        finally
        {
            if (change is not null)
            {
                ConfirmWhatStays(change);
            }
        }
    }

    /// <summary>A bound source may have refused the value, or adjusted it.</summary>
    private void ConfirmWhatStays(InputChange change)
    {
        applyBindings();
        if (!_input.Value.Equals(change.From))
        {
            change.Confirm(_input.Value);
        }
        else if (owner.Screen is { } screen)
        {
            _awaited = (change, screen.Clock.Now + _input.CommandTimeout);
        }
    }

    /// <summary>An operator hears of a refusal on any page, but a kiosk's next visitor does not.</summary>
    private void ShowRefusal(Screen screen, Visit? visit, string reason)
    {
        if (screen.Visit == visit)
        {
            screen.GiveFeedback(Feedback.Refusal);
            _toast = new Toast(reason) { Icon = Icons.Warning, Subject = owner };
            _toast.Show(screen, TimeSpan.FromSeconds(5));
        }
    }

    private async Task WaitAsync(Func<T, CancellationToken, Task> command, T wanted, Screen screen, InputChange? change)
    {
        // The widget cannot translate once its page has closed.
        var silence = owner.Translate("The device did not answer");
        var failure = owner.Translate("The command failed");
        var visit = screen.Visit;
        using var delay = owner.OwningPage?.DelayDisposal();

        // An "on" that went on through the stop would arrive after the application has switched its outputs off.
        // An "off" is left to arrive.
        var stopping = wanted is false ? CancellationToken.None : screen.Stopping;
        var cancellation = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        var work = SendAsync(command, wanted, screen, change, cancellation);
        try
        {
            await work.WaitAsync(_input.CommandTimeout, screen.Clock.Time);
        }
        catch (TimeoutException timeout) when (timeout != work.Exception?.InnerException)
        {
            screen.Logger.CommandTimedOut(owner.ToString(), _input.CommandTimeout.TotalSeconds);
            ShowRefusal(screen, visit, silence);
            runAndReport(() => GiveUpAsync(work, cancellation));
        }
        catch (CommandRefusedException refusal)
        {
            ShowRefusal(screen, visit, string.IsNullOrWhiteSpace(refusal.Message) ? failure : refusal.Message);
        }
        catch (OperationCanceledException) when (screen.Stopping.IsCancellationRequested)
        {
            // There is nobody left to tell.
        }
        catch
        {
            ShowRefusal(screen, visit, failure);
            throw;
        }
    }

    private static async Task GiveUpAsync(Task work, CancellationTokenSource cancellation)
    {
        try
        {
            if (!work.IsCompleted)
            {
                cancellation.Cancel();
            }

            await work;
        }
        catch (Exception error) when (error is OperationCanceledException or CommandRefusedException)
        {
            // The user has been told already that the value did not change.
        }
    }

    private async Task SendAsync(
        Func<T, CancellationToken, Task> command,
        T wanted,
        Screen screen,
        InputChange? change,
        CancellationTokenSource cancellation
    )
    {
        using var user = ScreenUser.Pin();
        using var flow = change?.Begin();
        _commandsSent++;
        var number = _commandsSent;
        var before = _input.Value;
        using (cancellation)
        {
            await command(wanted, cancellation.Token);
        }

        // What the device has reported meanwhile counts for more than what it was asked for.
        applyBindings();
        if (number != _commandsSent)
        {
            screen.Logger.CommandOvertaken(owner.ToString());
            change?.Confirm(wanted);
            return;
        }

        DismissToast();
        if (before.Equals(_input.Value))
        {
            _input.Value = wanted;
        }

        if (!before.Equals(_input.Value))
        {
            Announce(_input.Value, change);
        }
    }

    private void Announce(T confirmed, InputChange? change)
    {
        change?.To = confirmed;
        try
        {
            raiseChanged(confirmed);
        }
        finally
        {
            // The device has the value, even if a handler fails.
            change?.Confirm(confirmed);
        }

        applyBindings();
    }
}
