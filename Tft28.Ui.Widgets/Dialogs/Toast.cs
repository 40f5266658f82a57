namespace Tft28.Ui.Widgets;

/// <summary>
/// A short note over any page, that goes by itself or at a tap. It lies at the bottom of the screen, unless it hides
/// less of the controls and readings in the middle or at the top. A new one replaces the old.
/// </summary>
public sealed class Toast : Widget, ITextual
{
    /// <summary>A tap this soon after the toast has come or moved was aimed at what lies beneath it.</summary>
    private static readonly TimeSpan AimingTime = TimeSpan.FromMilliseconds(400);

    private readonly Icon _icon = new() { IsVisible = false };
    private readonly Label _label = new() { MaxLines = 3, Grow = 1 };
    private readonly TapGesture _tap = new();

    /// <summary>Runs while taps pass through. It is an animation, so that a test that settles waits for it.</summary>
    private readonly AnimatedValue _arrival;
    private IDisposable? _timer;
    private Navigator? _navigator;
    private bool _needsPlace;

    /// <summary>Creates a toast.</summary>
    public Toast(string text)
    {
        Text = text;
        HorizontalAlignment = Align.Center;
        VerticalAlignment = Align.End;
        Margin = 12;
        ChildWidgets.Add(
            new Row
            {
                Padding = new Insets(14, 10),
                MinHeight = 44,
                Children = { _icon, _label },
            }
        );

        // The inverse of the page, so that it stands out from cards and buttons alike.
        ThemeOverride = theme => theme with { Text = theme.Background, Background = theme.Text };
        _tap.Tapped += (_, _) => Dismiss();
        _arrival = new AnimatedValue(this, _ => { });
        _arrival.Arrived += (_, _) => EndArrival();
    }

    /// <inheritdoc/>
    public string Text
    {
        get => _label.Text;
        set => _label.Text = value;
    }

    /// <summary>An icon before the text.</summary>
    public IconShape? Icon
    {
        get => _icon.Shape;
        set
        {
            _icon.Shape = value;
            _icon.IsVisible = value is not null;
        }
    }

    /// <summary>The control that the toast speaks of, which is the last that it may hide.</summary>
    internal Widget? Subject { get; init; }

    /// <summary>Shows the toast, by default for three seconds. Call it on the UI thread.</summary>
    public void Show(Screen screen, TimeSpan? duration = null)
    {
        ArgumentNullException.ThrowIfNull(screen);
        var timer = After(duration ?? TimeSpan.FromSeconds(3), Dismiss);
        _timer?.Dispose();
        _timer = timer;
        var replaced = screen.Overlays.OfType<Toast>().ToList();
        foreach (var old in replaced)
        {
            screen.Overlays.Remove(old);
        }

        Gestures.Remove(_tap);
        _needsPlace = true;
        screen.Overlays.Add(this);
        if (replaced.Count == 0)
        {
            WipeNextFrame(this, WipeDirection.Open);
        }

        _navigator = screen.Navigator;
        _navigator.Changed += OnPageChanged;
    }

    internal void Dismiss()
    {
        WipeNextFrame(this, WipeDirection.Close);
        Screen?.Overlays.Remove(this);
    }

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        _navigator?.Changed -= OnPageChanged;
        _navigator = null;
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        base.Arrange();
        if (_needsPlace)
        {
            _needsPlace = false;
            MoveTo(ToastPlacement.Choose(this, Screen!));
        }
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) => properties.Add(Text).Add(Icon);

    /// <inheritdoc/>
    protected override void Paint(Painter painter) =>
        painter.FillRoundRect(LocalBounds, 2 * Theme.CornerRadius, Brush.Background);

    private void OnPageChanged(object? sender, EventArgs e) => BeginArrival();

    private void MoveTo(Align place)
    {
        VerticalAlignment = place;
        Translation = new(0, ToastPlacement.DropAt(place, Screen!));
        BeginArrival();
    }

    private void BeginArrival()
    {
        if (_navigator is not null && !_needsPlace)
        {
            Gestures.Remove(_tap);
            _arrival.JumpTo(0);
            _arrival.MoveTo(1, AimingTime);
        }
    }

    /// <summary>By now a page that was sliding in has come to rest.</summary>
    private void EndArrival()
    {
        if (Screen is not { } screen)
        {
            return;
        }

        var place = ToastPlacement.Choose(this, screen);
        if (place == VerticalAlignment && ToastPlacement.DropAt(place, screen) == Translation.Y)
        {
            Gestures.Add(_tap);
        }
        else
        {
            MoveTo(place);
        }
    }
}
