namespace Tft28.Ui;

/// <summary>Shows a notice for exceptions, but not so often that it hides the readings.</summary>
internal sealed class ErrorNotices(UiContext context, RootWidget root)
{
    private TimeSpan _nextAt = TimeSpan.MinValue;

    public void OnError()
    {
        if (context.Clock.Now >= _nextAt)
        {
            _nextAt = context.Clock.Now + ErrorNotice.Pause;

            // The error may have come from the middle of a layout pass.
            context.Dispatcher.Post(() => ErrorNotice.ShowOn(root, "Something went wrong"));
        }
    }
}
