namespace Tft28.Ui.Widgets;

/// <summary>Turns the keys of a physical keyboard into edits and caret moves of a <see cref="TextField"/>.</summary>
internal sealed class TextFieldKeys(TextField owner, TextEditModel model)
{
    /// <summary>
    /// Whether a physical keyboard is in use. Only then are Enter and the arrows a keyboard's, and not the knob's.
    /// </summary>
    public bool IsTyping { get; private set; }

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
                owner.ApplyKeystroke(new(key.Key, key.Text));
                break;
            case Key.Home or Key.End:
                BeginTyping(key);
                owner.MoveCaret(key.Key == Key.Home ? 0 : model.Length);
                break;
            case Key.Left or Key.Right when IsTyping:
                key.Handled = true;
                var isForward = (key.Key == Key.Right) != owner.IsRightToLeft;
                owner.MoveCaret(model.Caret + (isForward ? 1 : -1));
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
            owner.TakeFocus();
            Handle(key);
        }
        else if (key.Key == Key.Back && !owner.IsEditing)
        {
            owner.Revert();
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
