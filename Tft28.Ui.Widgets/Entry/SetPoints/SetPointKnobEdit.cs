namespace Tft28.Ui.Widgets;

/// <summary>Edits a <see cref="SetPoint"/> in place, digit by digit, with the knob or the arrow keys.</summary>
/// <param name="owner">The set-point.</param>
/// <param name="changed">Shows the edit's new state.</param>
internal sealed class SetPointKnobEdit(SetPoint owner, Action changed)
{
    private readonly RefusalToast _refusal = new(owner);
    private IDisposable? _expiry;

    /// <summary>The digit that was last changed, where the next edit begins.</summary>
    private int _lastPlace;

    /// <summary>
    /// It lives only while <see cref="Widget.IsEditing"/> does, so whatever takes the focus away cancels it.
    /// </summary>
    public DigitEditModel? Model { get; private set; }

    public void FollowFocus()
    {
        if (owner.IsEditing)
        {
            Model ??= new(owner.Numbers.Value, owner.Numbers.Range, _lastPlace);
        }
        else
        {
            Model = null;
            _refusal.Hide();
        }

        OnInput();
    }

    /// <summary>Enter takes hold of a digit, lets it go, cancels or confirms.</summary>
    public void Press(DigitEditModel edit)
    {
        if (edit.IsOnDigit)
        {
            edit.IsChanging = !edit.IsChanging;
            OnInput();
        }
        else if (edit.IsOnCancel)
        {
            owner.EndEditing();
        }
        else if (owner.Numbers.RefusalOf(edit.Draft) is { } refusal)
        {
            _refusal.Show(refusal);
            OnInput();
        }
        else
        {
            var value = owner.Numbers.FromShown(edit.Draft);
            owner.EndEditing();
            owner.Apply(value);
        }
    }

    public void Turn(int detents)
    {
        if (Model is { IsChanging: true })
        {
            ChangeDigit(detents);
        }
        else
        {
            Model?.MoveCursor(detents);
            OnInput();
        }
    }

    public void ChangeDigit(int detents)
    {
        if (Model is not { IsOnDigit: true } edit)
        {
            return;
        }

        _lastPlace = edit.Place;
        var isChanged = edit.TryChangeDigit(detents, owner.Numbers.Range);
        if (isChanged)
        {
            _refusal.Hide();
        }
        else
        {
            _refusal.Show(owner.Numbers.RangeRefusal);
        }

        OnInput();
    }

    private void OnInput()
    {
        _expiry?.Dispose();
        _expiry = Model is null ? null : owner.After(owner.EditTimeout, owner.EndEditing);
        changed();
    }
}
