namespace Tft28.Ui.Widgets;

/// <summary>A short note at the bottom of the screen, over any page, that goes by itself or at a tap. A new one replaces the old.</summary>
public sealed class Toast : Widget, ITextual
{
    private readonly Icon _icon = new() { IsVisible = false };
    private readonly Label _label = new() { MaxLines = 3, Grow = 1 };
    private IDisposable? _timer;

    /// <summary>Creates a toast.</summary>
    public Toast(string text)
    {
        (Text, HorizontalAlignment, VerticalAlignment, Margin) = (text, Align.Center, Align.End, 12);
        ChildWidgets.Add(new Row { Padding = new Insets(14, 10), MinHeight = 44, Children = { _icon, _label } });

        // The inverse of the page, so that it stands out from cards and buttons alike.
        ThemeOverride = theme => theme with { Text = theme.Background, Background = theme.Text };
        var tap = new TapGesture();
        tap.Tapped += (_, _) => Dismiss();
        Gestures.Add(tap);
    }

    /// <inheritdoc/>
    public string Text { get => _label.Text; set => _label.Text = value; }

    /// <summary>An icon before the text.</summary>
    public IconShape? Icon { get => _icon.Shape; set => (_icon.Shape, _icon.IsVisible) = (value, value is not null); }

    /// <summary>Shows the toast, by default for three seconds. Call it on the UI thread.</summary>
    public void Show(Screen screen, TimeSpan? duration = null)
    {
        ArgumentNullException.ThrowIfNull(screen);
        var timer = After(duration ?? TimeSpan.FromSeconds(3), Dismiss);
        _timer?.Dispose();
        _timer = timer;
        foreach (var old in screen.Overlays.OfType<Toast>().ToList())
        {
            screen.Overlays.Remove(old);
        }

        screen.Overlays.Add(this);
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) => properties.Add(Text).Add(Icon);

    /// <inheritdoc/>
    protected override void Paint(Painter painter) => painter.FillRoundRect(LocalBounds, Theme.CornerRadius, Brush.Background);

    private void Dismiss() => Screen?.Overlays.Remove(this);
}
