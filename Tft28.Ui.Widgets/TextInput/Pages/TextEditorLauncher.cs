namespace Tft28.Ui.Widgets;

/// <summary>Opens the <see cref="TextEditorPage"/> of a field, and brings its text back.</summary>
internal sealed class TextEditorLauncher(TextField owner)
{
    /// <summary>The page, while it is open.</summary>
    public TextEditorPage? Page { get; private set; }

    public void Open(bool isByTouch)
    {
        if (owner.Screen is not { Navigator.Current: not TextEditorPage } screen)
        {
            return;
        }

        var page = new TextEditorPage(owner, OnDone);
        page.Left += () => OnLeft(page);
        Page = page;
        page.Open(screen.Navigator, isByTouch);
    }

    private void OnDone(string text)
    {
        if (owner.Screen is null)
        {
            return;
        }

        owner.Typing.ShowDraft(text, error: null);
        if (owner.IsEffectivelyEnabled)
        {
            owner.Submit();
        }
        else
        {
            owner.Typing.Refuse();
        }
    }

    /// <summary>
    /// Done and Cancel leave no draft on the page. If the program closed it, the field keeps the draft.
    /// </summary>
    private void OnLeft(TextEditorPage page)
    {
        if (Page == page)
        {
            Page = null;
        }

        if (page.Field.IsDirty && owner is { Screen: not null, NeedsLogIn: false })
        {
            owner.Typing.ShowDraft(page.Field.Text, error: null);
        }
    }
}
