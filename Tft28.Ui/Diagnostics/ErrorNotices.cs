namespace Tft28.Ui;

/// <summary>Shows a notice for exceptions, but not so often that it hides the readings.</summary>
internal sealed class ErrorNotices(UiContext context, RootWidget root)
{
    /// <summary>
    /// The least time from one exception's notice to the next, so that an error in every frame does not hide the
    /// readings for good.
    /// </summary>
    public static readonly TimeSpan Pause = TimeSpan.FromSeconds(30);

    private TimeSpan _nextAt = TimeSpan.MinValue;

    public bool IsEnabled { get; set; } = true;

    public void OnError()
    {
        if (IsEnabled && context.Clock.Now >= _nextAt)
        {
            _nextAt = context.Clock.Now + Pause;

            // The error may have come from the middle of a layout pass.
            context.Dispatcher.Post(() => ErrorNotice.ShowOn(root, "Something went wrong"));
        }
    }
}
