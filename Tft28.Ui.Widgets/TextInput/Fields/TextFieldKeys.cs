namespace Tft28.Ui.Widgets;

/// <summary>Turns the keys of a physical keyboard into edits and caret moves of a <see cref="TextField"/>.</summary>
internal sealed class TextFieldKeys(TextField owner, PasswordEye eye)
{
    /// <summary>
    /// Whether a physical keyboard is in use. Only then are Enter and the arrows a keyboard's, and not the knob's.
    /// </summary>
    public bool IsTyping
    {
        get;
        private set
        {
            field = value;
            if (owner.IsMultiline)
            {
                // Two quick presses of Enter are an empty line.
                owner.CountsEveryTap = value;
            }
        }
    }

    public bool EnterBreaksLine => IsTyping && owner.IsMultiline;

    public void Handle(KeyEventArgs key)
    {
        if (key.Handled || !owner.IsFocused)
        {
            return;
        }

        switch (key.Key)
        {
            case Key.Character or Key.Backspace or Key.Delete:
                BeginTyping(key);
                owner.Typing.Apply(new(key.Key, key.Text));
                break;
            case Key.Home or Key.End:
                BeginTyping(key);
                owner.Typing.ShowText();
                owner.Typing.MoveCaretToLineEdge(isEnd: key.Key == Key.End);
                break;
            case Key.Left or Key.Right when IsTyping:
                key.Handled = true;
                var isForward = (key.Key == Key.Right) != owner.IsRightToLeft;
                owner.Typing.MoveCaret(isForward ? 1 : -1);
                break;
            case Key.Up or Key.Down when owner.IsMultiline && (IsTyping || owner.IsEditing):
                // Past the first or the last line, a typist leaves the field.
                var hasMoved = owner.Typing.TryMoveCaretToLine(key.Key == Key.Down ? 1 : -1);
                key.Handled = hasMoved || owner.IsEditing || key.IsRepeat;
                break;
            case Key.Tab when owner is { IsMultiline: true, WaitsForDone: true }:
                // Enter cannot accept this text, and Done is dozens of stops away.
                key.Handled = true;
                owner.Keyboard?.FocusDone();
                break;
            case Key.Tab when eye.IsVisible:
                // Tab goes on from the eye, since the Enter that often follows must not show the password.
                owner.Screen!.Focus = eye;
                break;
            case Key.Back when !owner.IsEditing:
                // Beside a keyboard the whole page is the edit, so Back goes on to leave it.
                key.Handled = owner.Keyboard is null && (owner.IsDirty || IsTyping);
                EndTyping();
                owner.Revert();
                break;
        }
    }

    /// <summary>A key was pressed while the focus was on the on-screen keys, or nowhere.</summary>
    public void HandleUnfocused(KeyEventArgs key)
    {
        if (key is { Handled: false, Key: Key.Character or Key.Backspace or Key.Delete or Key.Home or Key.End })
        {
            owner.InputFocus.Take();
            Handle(key);
        }
        else if (key.Key == Key.Back && !owner.IsEditing)
        {
            owner.Revert();
        }
    }

    /// <summary>A quick typist presses the next letter before Enter is up, so a line breaks as it goes down.</summary>
    public void OnEnterDown()
    {
        if (EnterBreaksLine)
        {
            owner.Typing.Apply(new(Key.Character, "\n"));
        }
    }

    public void OnEnterUp()
    {
        if (!EnterBreaksLine)
        {
            owner.Submit();
        }
    }

    public void EndTyping() => IsTyping = false;

    private void BeginTyping(KeyEventArgs key)
    {
        key.Handled = true;
        IsTyping = true;
        owner.EndEditing();
        owner.Keyboard?.Target = owner;
    }
}
