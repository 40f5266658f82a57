namespace Tft28.Ui;

/// <summary>How routing answers the user. Whoever beeps or shows notices listens to it.</summary>
internal sealed class InputFeedback
{
    public event Action<Feedback>? Given;

    /// <summary>Input has been dropped. The argument is the untranslated text of a notice.</summary>
    public event Action<string>? Refused;

    public void Give(Feedback kind) => Given?.Invoke(kind);

    public void Refuse(string notice)
    {
        Refused?.Invoke(notice);
        Give(Feedback.Refusal);
    }
}
