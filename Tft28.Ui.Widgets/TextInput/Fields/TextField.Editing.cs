namespace Tft28.Ui.Widgets;

// How fingers, the knob and both kinds of keyboard change the text, and when an edit ends.
public sealed partial class TextField
{
    /// <summary>
    /// Whether a physical keyboard is at work. Only then are Enter and the arrows a keyboard's, and not the knob's.
    /// </summary>
    private bool _isTyping;
    private bool _wasMovingCaret;
    private TextEditorPage? _editor;

    /// <summary>Whether only Done accepts the text, and moving the focus on does not.</summary>
    internal bool WaitsForDone { get; init; }

    internal bool WantsCapital =>
        CapitalizesWords && (_draft.CaretIndex == 0 || Text[_draft.CaretIndex - 1] is ' ' or '-');

    /// <inheritdoc/>
    protected override bool IsAdjustable => Keyboard is not null && !_isTyping;

    /// <summary>Whether the focus is here, or on a key that types here.</summary>
    private bool HasAttention => IsFocused || (Keyboard?.Target == this && Screen?.Focus?.IsWithin(Keyboard) == true);

    internal void TakeFocus()
    {
        if (this.IsReachable())
        {
            Keyboard?.Target = this;
            Screen!.Focus = this;
            ShowText();
        }
    }

    /// <summary>Shows a text as if it had been typed here, without accepting it.</summary>
    internal void ShowDraft(string text, string? error)
    {
        _draft.Reset(text);
        _isDirty = text != _value;
        Error = error;
        ShowText();
    }

    internal void Take(Keystroke stroke)
    {
        if (!this.IsReachable())
        {
            RefuseChange();
            return;
        }

        if (stroke.Key == Key.Enter)
        {
            Submit();
            return;
        }

        var isChanged =
            stroke.Key == Key.Character
                ? Insert(stroke.Text ?? "")
                : _draft.Remove(_draft.Caret - (stroke.Key == Key.Backspace ? 1 : 0));
        _isDirty |= isChanged;
        ShowText();
        if (isChanged)
        {
            // A text is not faulted while it is first typed, but a message goes as soon as it is mended.
            Error = Error is null ? null : Check();
            Edited?.Invoke(this, EventArgs.Empty);
        }
    }

    /// <summary>A physical key was pressed while the focus was on the on-screen keys, or nowhere.</summary>
    internal void TakeKeyFromElsewhere(KeyEventArgs key)
    {
        if (key is { Handled: false, Key: Key.Character or Key.Backspace or Key.Delete or Key.Home or Key.End })
        {
            TakeFocus();
            TakeKey(key);
        }
        else if (key.Key == Key.Back && !IsEditing)
        {
            Revert();
        }
    }

    internal void FollowAttention()
    {
        ShowText();
        if (Keyboard is not null && Screen is { Focus: null })
        {
            // A finger clears the focus as it lands. If it is on the keyboard, the focus is about to come back.
            After(TimeSpan.Zero, CommitIfLeft);
        }
        else
        {
            CommitIfLeft();
        }
    }

    /// <inheritdoc/>
    protected override void OnFocusChanged()
    {
        base.OnFocusChanged();
        _isTyping &= IsFocused;
        var goesOnToKeys = _wasMovingCaret && !IsEditing && IsFocused && !_isTyping;
        _wasMovingCaret = IsEditing;

        // Focus alone does not claim a shared keyboard: the knob passes other fields on its way there.
        if (IsEditing)
        {
            Keyboard?.Target = this;
        }
        else if (goesOnToKeys)
        {
            Keyboard?.FocusFirstKey();
        }

        FollowAttention();
    }

    /// <summary>
    /// Takes back the focus that the landing has cleared, so that a scrolled text stays where the finger aimed.
    /// </summary>
    protected override void OnPressed(Point? at)
    {
        if (at is not null && Keyboard?.Target == this)
        {
            TakeFocus();
        }
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at)
    {
        if (at is null && _isTyping)
        {
            Submit();
        }
        else if (Keyboard is null)
        {
            OpenEditor(isByTouch: at is not null);
        }
        else if (at is { } point)
        {
            var index = _line.IndexAt(point + ScreenBounds.Origin);
            _draft.CaretIndex = index;
            _draft.Caret = IsPassword ? index : _draft.Caret;
            TakeFocus();
        }
    }

    /// <inheritdoc/>
    protected override void OnAdjusted(TurnEventArgs turn) => MoveCaret(_draft.Caret + turn.FastSteps);

    /// <inheritdoc/>
    protected override void OnAttached() => Keyboard?.Target ??= this;

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        Keyboard?.Target = Keyboard.Target == this ? null : Keyboard.Target;
        Revert();
        _editor?.Abandon();
    }

    private void TakeKey(KeyEventArgs key)
    {
        switch (key.Handled || !IsFocused ? Key.None : key.Key)
        {
            case Key.Character or Key.Backspace or Key.Delete:
                BeginTyping(key);
                Take(new(key.Key, key.Text));
                break;
            case Key.Home or Key.End:
                BeginTyping(key);
                MoveCaret(key.Key == Key.Home ? 0 : _draft.Length);
                break;
            case Key.Left or Key.Right when _isTyping:
                key.Handled = true;
                MoveCaret(_draft.Caret + ((key.Key == Key.Right) != IsRightToLeft ? 1 : -1));
                break;
            case Key.Back when !IsEditing:
                // Beside a keyboard the whole page is the edit, so Back goes on to leave it.
                key.Handled = Keyboard is null && (_isDirty || _isTyping);
                _isTyping = false;
                Revert();
                break;
        }
    }

    private bool Insert(string text)
    {
        var isAllowed = AllowedCharacters is null || !text.AsSpan().ContainsAnyExcept(AllowedCharacters);
        var isTaken = isAllowed && _draft.Insert(text, MaxLength);
        if (!isTaken)
        {
            Screen?.GiveFeedback(Feedback.Refusal);
        }

        return isTaken;
    }

    private void RefuseChange()
    {
        Screen?.GiveFeedback(Feedback.Refusal);
        if (!IsEffectivelyEnabled)
        {
            Error = Translate("Cannot be changed now");
        }
    }

    private void BeginTyping(KeyEventArgs key)
    {
        key.Handled = true;
        _isTyping = true;
        IsEditing = false;
        Keyboard?.Target = this;
    }

    private void MoveCaret(int to)
    {
        _draft.Caret = to;
        ShowText();
    }

    /// <summary>
    /// A field that was covered, hidden or disabled in mid-word has not been left, and half a text must not be
    /// accepted.
    /// </summary>
    private void CommitIfLeft()
    {
        if (_isDirty && !WaitsForDone && !HasAttention && this.IsReachable())
        {
            Commit();
        }
    }

    private void Submit()
    {
        if (Commit())
        {
            _isTyping = false;
            ShowText();
            Submitted?.Invoke(this, EventArgs.Empty);
        }
    }

    private void OpenEditor(bool isByTouch)
    {
        if (Screen is { Navigator.Current: not TextEditorPage } screen)
        {
            var editor = new TextEditorPage(this, TakeFromEditor);
            editor.Left += () => OnEditorLeft(editor);
            _editor = screen.Navigator.Push(editor);
            if (isByTouch)
            {
                editor.Field.TakeFocus();
            }
        }
    }

    /// <summary>
    /// Done and Cancel leave no draft there. One that is left was cut short by the program, and stays here.
    /// </summary>
    private void OnEditorLeft(TextEditorPage editor)
    {
        if (_editor == editor)
        {
            _editor = null;
        }

        if (editor.Field._isDirty && Screen is not null)
        {
            ShowDraft(editor.Field.Text, error: null);
        }
    }

    private void TakeFromEditor(string text)
    {
        if (Screen is null)
        {
            return;
        }

        ShowDraft(text, error: null);
        if (IsEffectivelyEnabled)
        {
            Submit();
        }
        else
        {
            RefuseChange();
        }
    }
}
