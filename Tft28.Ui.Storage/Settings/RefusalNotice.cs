using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>Tells the user why a change was refused.</summary>
internal static class RefusalNotice
{
    /// <param name="widget">Any widget on the screen.</param>
    /// <param name="reason">A key of the screen's localizer.</param>
    /// <param name="last">The last notice. It stays up while a drag goes on pushing against the same limit.</param>
    public static Toast? Show(Widget widget, string reason, Toast? last = null)
    {
        var text = widget.Translate(reason);
        if (widget.Screen is not { } screen || (last?.Screen is not null && last.Text == text))
        {
            return last;
        }

        var toast = new Toast(text) { Icon = Icons.Warning };
        toast.Show(screen);
        screen.GiveFeedback(Feedback.Refusal);
        return toast;
    }
}
