namespace Tft28.Ui.Widgets;

/// <summary>
/// The button that shows a password on the glass. It changes only what is drawn: the field stays a secret throughout.
/// </summary>
internal sealed class PasswordEye : Control
{
    /// <summary>A user who walks away has not moved the focus.</summary>
    private static readonly TimeSpan MaxIdleTime = TimeSpan.FromSeconds(30);

    private readonly TextField _owner;
    private IDisposable? _idle;

    public PasswordEye(TextField owner)
    {
        _owner = owner;
        IsVisible = false;
        KeyDown += (_, key) => owner.PhysicalKeys.HandleUnfocused(key);
    }

    public bool IsOpen
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Paint))
            {
                RestartIdleTimer();
                _owner.Typing.ShowText();
            }
        }
    }

    private int IconSide => Theme.Px(22);

    public override WidgetDescription Describe() =>
        new(WidgetRole.Button, IsOpen ? Translate("Hide password") : Translate("Show password"));

    /// <summary>Comes or goes as the field's settings and its value now ask.</summary>
    public void FollowField()
    {
        IsVisible = _owner.IsPassword && (_owner.CanReveal ?? _owner.Value == "");
        IsOpen &= IsVisible;
        _owner.Typing.ShowText();
    }

    public void RestartIdleTimer()
    {
        _idle?.Dispose();
        _idle = IsOpen ? After(MaxIdleTime, () => IsOpen = false) : null;
    }

    protected override Size Measure(Constraints limits) => default;

    protected override void Paint(Painter painter)
    {
        var color = IsOpen || IsPressed ? Theme.Accent : Theme.Text;
        var icon = IsOpen ? Icons.Hide : Icons.Show;
        painter.DrawIcon(icon, LocalBounds.Centered(IconSide), IsEffectivelyEnabled ? color : Theme.Muted);
    }

    /// <summary>The field holds the focus for a finger, so that it learns of the next touch elsewhere.</summary>
    protected override void OnPressed(Point? at)
    {
        if (at is not null)
        {
            _owner.InputFocus.Take();
        }
    }

    protected override void OnActivated(Point? at) => IsOpen = !IsOpen;

    protected override void OnFocusChanged()
    {
        base.OnFocusChanged();
        _owner.InputFocus.OnMoved();
    }

    protected override void OnDetached() => IsOpen = false;
}
