namespace Tft28.Ui.Widgets;

// The knob's edit lives only while IsEditing does, so whatever takes the focus away cancels it.
public sealed partial class SetPoint
{
    private DigitEdit? _edit;
    private SetPointPad? _pad;
    private IDisposable? _expiry;
    private Toast? _refusal;

    /// <summary>The digit that was last changed, where the next edit begins.</summary>
    private int _lastPlace;

    /// <inheritdoc/>
    protected override bool IsAdjustable => !IsEditing;

    /// <inheritdoc/>
    protected override bool TakesText => true;

    /// <inheritdoc/>
    protected override void OnFocusChanged()
    {
        base.OnFocusChanged();
        if (!IsEditing)
        {
            _edit = null;
            Refuse(null);
        }
        else if (_edit is null)
        {
            var lowest = DigitEdit.PlaceOf(Step);
            _edit = new(
                Math.Abs(Value) <= Largest ? Value : Low,
                Math.Max(0, DigitEdit.PlaceOf(Math.Max(LargestSize, Step))),
                lowest,
                _lastPlace
            );
        }

        ReportInput();
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at)
    {
        if (at is not null || _edit is not { } edit)
        {
            OpenPad();
        }
        else if (edit.IsOnDigit)
        {
            edit.IsChanging = !edit.IsChanging;
            ReportInput();
        }
        else if (edit.IsOnCancel)
        {
            IsEditing = false;
        }
        else if (RefusalOf(edit.Draft) is { } refusal)
        {
            Refuse(refusal);
            ReportInput();
        }
        else
        {
            IsEditing = false;
            Apply(edit.Draft);
        }
    }

    /// <inheritdoc/>
    protected override void OnAdjusted(TurnEventArgs turn)
    {
        if (_edit is { IsChanging: true } edit)
        {
            ChangeDigit(edit, turn.Steps);
        }
        else
        {
            _edit?.Move(turn.Steps);
            ReportInput();
        }
    }

    private void OnKeyDown(object? sender, KeyEventArgs key)
    {
        if (key.Handled || IsBusy)
        {
            return;
        }

        if (key.Key is Key.Up or Key.Down && _edit is { } edit)
        {
            key.Handled = true;
            if (edit.IsOnDigit)
            {
                ChangeDigit(edit, key.Key == Key.Up ? 1 : -1);
            }
        }
        else if (!key.IsRepeat && SetPointPad.BeginsANumber(key, Format))
        {
            OpenPad()?.TakeFirst(key);
        }
    }

    private void ChangeDigit(DigitEdit edit, int detents)
    {
        _lastPlace = edit.Place;
        Refuse(edit.Change(detents, Low, High, Step) ? null : RangeRefusal);
        ReportInput();
    }

    private SetPointPad? OpenPad()
    {
        IsEditing = false;
        _commandRunner.WithdrawNote();
        return _pad is null && Screen is { } screen
            ? _pad = screen.Navigator.Push(new SetPointPad(this, () => _pad = null))
            : null;
    }

    private void ReportInput()
    {
        _expiry?.Dispose();
        _expiry = _edit is null ? null : After(EditTimeout, () => IsEditing = false);
        Refresh();
    }

    /// <summary>
    /// The same refusal stays up while the knob pushes against a limit, so that it is sent to the glass once.
    /// </summary>
    private void Refuse(string? reason)
    {
        if (_refusal is { Screen: { } shownOn } old)
        {
            if (old.Text == reason)
            {
                return;
            }

            shownOn.Overlays.Remove(old);
        }

        _refusal = null;
        if (reason is not null && Screen is { } screen)
        {
            _refusal = new(reason) { Icon = Icons.Warning, Subject = this };
            _refusal.Show(screen);
            screen.GiveFeedback(Feedback.Refusal);
        }
    }
}
