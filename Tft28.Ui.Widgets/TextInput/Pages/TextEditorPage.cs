namespace Tft28.Ui.Widgets;

/// <summary>The prompt that a field brings up, with a copy of that field. Only Done hands the text back.</summary>
internal sealed class TextEditorPage : PromptPage
{
    /// <summary>Nothing tells a widget that it has been hidden, so the page checks this often.</summary>
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(250);

    public TextEditorPage(TextField original, Action<string> accept)
        : base(original.Caption, OptionsOf(original))
    {
        Field.Verbatim();
        Field.Typing.ShowDraft(original.Text, original.Error);
        Field.Submitted += (_, _) =>
        {
            // The application's handler may navigate, so this page goes first.
            var text = Field.Value;
            Close();
            accept(text);
        };
        Every(PollInterval, () =>
        {
            if (original.IsHidden())
            {
                Abandon();
            }
        });
    }

    public event Action? Left;

    /// <summary>Closes the page, unless it is closing already.</summary>
    public void Abandon()
    {
        if (!Closing.IsCancellationRequested)
        {
            Close();
        }
    }

    protected override void OnDetached() => Left?.Invoke();

    private static PromptOptions OptionsOf(TextField original) =>
        new()
        {
            Value = original.Value,
            IsPassword = original.IsPassword,
            CanReveal = original.CanReveal,
            IsMultiline = original.IsMultiline,
            IsSecret = original.IsSecret,
            AllowedCharacters = original.AllowedCharacters,
            CapitalizesWords = original.CapitalizesWords,
            Placeholder = original.Placeholder,
            MaxLength = original.MaxLength,
            Layout = original.Layout,
            Validate = text =>
                original.IsEffectivelyEnabled
                    ? original.Validate?.Invoke(text)
                    : original.Translate("Cannot be changed now"),
        };
}
