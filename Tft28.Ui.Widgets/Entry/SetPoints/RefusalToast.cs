namespace Tft28.Ui.Widgets;

/// <summary>Tells the user why a control has refused a change.</summary>
internal sealed class RefusalToast(Widget owner)
{
    private Toast? _toast;

    /// <summary>
    /// The same reason stays up while the knob pushes against a limit, so that it is sent to the panel once.
    /// </summary>
    public void Show(string reason)
    {
        if (_toast is { Screen: not null } && _toast.Text == reason)
        {
            return;
        }

        Hide();
        if (owner.Screen is { } screen)
        {
            _toast = new(reason) { Icon = Icons.Warning, Subject = owner };
            _toast.Show(screen);
            screen.GiveFeedback(Feedback.Refusal);
        }
    }

    public void Hide()
    {
        _toast?.Screen?.Overlays.Remove(_toast);
        _toast = null;
    }
}
