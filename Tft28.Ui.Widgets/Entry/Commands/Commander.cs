namespace Tft28.Ui.Widgets;

/// <summary>Takes a control's wanted value through its command. The delegates are the control's own protected members.</summary>
internal sealed class Commander<T>(Control owner, Action<Func<Task>> runBusy, Action<Func<Task>> runAndReport, Action applyBindings, Action<T> raiseChanged)
    where T : struct, IEquatable<T>
{
    private readonly ICommanded<T> _input = (ICommanded<T>)owner;

    /// <summary>The last command that went out. One that has timed out may still be running.</summary>
    private Task _sent = Task.CompletedTask;
    private T _wanted;

    public T? Pending => owner.IsBusy ? _wanted : null;

    public void Request(T wanted)
    {
        if (owner.IsBusy)
        {
            return;
        }

        if (_input.Command is { } command && owner.Screen is { } screen)
        {
            _wanted = wanted;
            runBusy(() => WaitAsync(command, wanted, screen));
        }
        else if (!wanted.Equals(_input.Value))
        {
            _input.Value = wanted;
            raiseChanged(wanted);
        }
    }

    /// <summary>An operator hears of a refusal on any page, but a kiosk's next visitor does not.</summary>
    private void Tell(Screen screen, Visit? visit, string reason)
    {
        if (screen.Visit == visit)
        {
            screen.GiveFeedback(Feedback.Refusal);

            // A tap on a toast only dismisses it, so it must not lie on the control that may be needed next.
            var isLow = owner.IsShown && owner.ScreenBounds.Bottom > screen.Size.Height * 2 / 3;
            new Toast(reason) { Icon = Icons.Warning, VerticalAlignment = isLow ? Align.Center : Align.End }.Show(screen, TimeSpan.FromSeconds(5));
        }
    }

    private async Task WaitAsync(Func<T, CancellationToken, Task> command, T wanted, Screen screen)
    {
        // The widget cannot translate once its page has closed.
        var (silence, failure) = (owner.Translate("The device did not answer"), owner.Translate("The command failed"));
        var (cancellation, visit) = (new CancellationTokenSource(), screen.Visit);
        var work = SendAsync(command, wanted, cancellation);
        try
        {
            await work.WaitAsync(_input.CommandTimeout, screen.Clock.Time);
        }
        catch (TimeoutException timeout) when (timeout != work.Exception?.InnerException)
        {
            Tell(screen, visit, silence);
            runAndReport(() => GiveUpAsync(work, cancellation));
        }
        catch (CommandRefusedException refusal)
        {
            Tell(screen, visit, string.IsNullOrWhiteSpace(refusal.Message) ? failure : refusal.Message);
        }
        catch
        {
            Tell(screen, visit, failure);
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

    private async Task SendAsync(Func<T, CancellationToken, Task> command, T wanted, CancellationTokenSource cancellation)
    {
        using (cancellation)
        {
            await _sent.WaitAsync(cancellation.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
            cancellation.Token.ThrowIfCancellationRequested();
            await (_sent = ConfirmAsync(command, wanted, cancellation.Token));
        }
    }

    private async Task ConfirmAsync(Func<T, CancellationToken, Task> command, T wanted, CancellationToken token)
    {
        var before = _input.Value;
        await command(wanted, token);

        // What the device has reported meanwhile counts for more than what it was asked for.
        applyBindings();
        if (before.Equals(_input.Value))
        {
            _input.Value = wanted;
        }

        if (!before.Equals(_input.Value))
        {
            raiseChanged(_input.Value);
            applyBindings();
        }
    }
}
