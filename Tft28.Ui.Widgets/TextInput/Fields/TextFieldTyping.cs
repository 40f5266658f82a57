namespace Tft28.Ui.Widgets;

/// <summary>
/// Applies keystrokes and caret moves to the text of a <see cref="TextField"/>, and shows the result.
/// </summary>
internal sealed class TextFieldTyping(TextField owner, TextEditModel model, EditableText view, PasswordEye eye)
{
    public bool WantsCapital => owner.CapitalizesWords && model.IsAtStartOfWord;

    private bool ShowsBullets => owner.IsPassword && !eye.IsOpen;

    /// <summary>Shows a text as if it had been typed here, without accepting it.</summary>
    public void ShowDraft(string text, string? error)
    {
        model.Reset(text, isDirty: text != owner.Value);
        owner.Error = error;
        ShowText();
    }

    public void ShowText()
    {
        var isEmpty = model.Text.Length == 0;
        var hasCaret = owner.PhysicalKeys.IsTyping || (owner.InputFocus.HasKeyboard && owner.InputFocus.IsHere);
        var caretIndex = ShowsBullets ? model.Caret : model.CaretIndex;
        var typed = ShowsBullets ? new string('•', model.Length) : model.Text;
        view.Show(isEmpty ? owner.Placeholder : typed, isPlaceholder: isEmpty, hasCaret ? caretIndex : null);
        owner.Keyboard?.FollowCaret();
        eye.RestartIdleTimer();
    }

    public void Apply(Keystroke stroke)
    {
        if (!owner.IsReachable())
        {
            Refuse();
            return;
        }

        if (stroke.Key == Key.Enter)
        {
            owner.Submit();
            return;
        }

        var isChanged = stroke.Key switch
        {
            Key.Character => Insert(stroke.Text ?? ""),
            Key.Backspace => model.TryBackspace(),
            _ => model.TryDelete(),
        };
        ShowText();
        if (isChanged)
        {
            owner.OnEdited();
        }
    }

    public void Refuse()
    {
        owner.Screen?.GiveFeedback(Feedback.Refusal);
        if (!owner.IsEffectivelyEnabled)
        {
            owner.Error = owner.Translate("Cannot be changed now");
        }
    }

    public void MoveCaret(int characters)
    {
        model.Caret += characters;
        ShowText();
    }

    public void MoveCaretTo(Point onScreen) => MoveCaretToShown(view.IndexAt(onScreen));

    public void MoveCaretToLineEdge(bool isEnd) => MoveCaretToShown(view.IndexAtLineEdge(isEnd));

    /// <returns>Whether there was a line below (1) or above (-1).</returns>
    public bool TryMoveCaretToLine(int direction)
    {
        if (view.IndexInNextLine(direction) is not { } index)
        {
            return false;
        }

        MoveCaretToShown(index);
        return true;
    }

    private void MoveCaretToShown(int index)
    {
        if (ShowsBullets)
        {
            // There is one bullet for each character.
            model.Caret = index;
        }
        else
        {
            model.CaretIndex = index;
        }

        ShowText();
    }

    private bool Insert(string text)
    {
        var isTaken = model.TryInsert(text, owner.MaxLength, owner.AllowedCharacters);
        if (!isTaken)
        {
            owner.Screen?.GiveFeedback(Feedback.Refusal);
        }

        return isTaken;
    }
}
