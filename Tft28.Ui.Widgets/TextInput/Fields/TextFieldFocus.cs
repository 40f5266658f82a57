namespace Tft28.Ui.Widgets;

/// <summary>
/// Follows the focus between a <see cref="TextField"/>, its eye and its keyboard, and acts when it leaves them all.
/// </summary>
internal sealed class TextFieldFocus(TextField owner, PasswordEye eye)
{
    private bool _wasMovingCaret;

    /// <summary>Whether the focus is in the field, or on a key that types into it.</summary>
    public bool IsHere => owner.Screen?.Focus is { } focus && (focus.IsWithin(owner) || IsOwnKey(focus));

    public bool HasKeyboard => owner.Keyboard?.Target == owner;

    public void Take()
    {
        if (owner.IsReachable())
        {
            owner.Keyboard?.Target = owner;
            owner.Screen!.Focus = owner;
            owner.Typing.ShowText();
        }
    }

    /// <summary>The field itself has gained or lost the focus, or the knob.</summary>
    public void OnFieldChanged()
    {
        if (!owner.IsFocused)
        {
            owner.PhysicalKeys.EndTyping();
        }

        var goesOnToKeys = _wasMovingCaret && !owner.IsEditing && owner.IsFocused && !owner.PhysicalKeys.IsTyping;
        _wasMovingCaret = owner.IsEditing;

        // Focus alone does not claim a shared keyboard: the knob passes other fields on its way there.
        if (owner.IsEditing)
        {
            owner.Keyboard?.Target = owner;
        }
        else if (goesOnToKeys)
        {
            owner.Keyboard?.FocusFirstKey();
        }

        OnMoved();
    }

    public void OnMoved()
    {
        owner.Typing.ShowText();
        if ((owner.Keyboard is not null || eye.IsVisible) && owner.Screen is { Focus: null })
        {
            // A finger clears the focus as it lands. If it is on a key or the eye, the focus is about to come back.
            owner.After(TimeSpan.Zero, ActIfLeft);
        }
        else
        {
            ActIfLeft();
        }
    }

    public void Release(Keyboard? keyboard)
    {
        if (keyboard?.Target == owner)
        {
            keyboard.Target = null;
        }
    }

    private bool IsOwnKey(Widget focus) => HasKeyboard && focus.IsWithin(owner.Keyboard!);

    private void ActIfLeft()
    {
        eye.IsOpen &= IsHere;
        if (owner.IsDirty && owner.NeedsLogIn)
        {
            // The next user must not accept it in passing, under their own name.
            owner.Revert();
        }
        else if (owner.IsDirty && !owner.WaitsForDone && !IsHere && owner.IsReachable())
        {
            // A field that was covered, hidden or disabled in mid-word has not been left, and keeps its half text.
            owner.Commit();
        }
    }
}
