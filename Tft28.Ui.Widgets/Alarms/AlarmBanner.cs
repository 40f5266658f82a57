namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows the most pressing unacknowledged alarm across the top of the screen, with a button that acknowledges it, and keeps the
/// screen awake meanwhile. Alarms that are acknowledged but still stand shrink to a small tab. Add it to <see cref="Screen.Overlays"/>.
/// </summary>
public sealed class AlarmBanner : Widget
{
    private readonly Icon _icon = new() { Foreground = Brush.OnAccent };
    private readonly Label _name = new() { Role = TextRole.Control, Foreground = Brush.OnAccent, MaxLines = 1, MinFontSize = 13 };
    private readonly Label _detail = new() { Role = TextRole.Caption, Foreground = Brush.OnAccent, MaxLines = 1, MinFontSize = 11 };
    private readonly Stack _answer = [];
    private readonly Row _banner;
    private readonly Reminder _tab = new() { HorizontalAlignment = Align.End, VerticalAlignment = Align.Start, Margin = new(4, 0) };
    private HashSet<Alarm> _announced = [];
    private Alarm? _shown;
    private IDisposable? _awake;

    /// <summary>Creates a banner for a centre's alarms.</summary>
    public AlarmBanner(AlarmCenter alarms)
    {
        var words = new Column { Gap = 0, Grow = 1, VerticalAlignment = Align.Center, Children = { _name, _detail } };
        _banner = new Row { Padding = new Insets(8, 4, 4, 4), VerticalAlignment = Align.Start, Children = { _icon, words, _answer } };
        ChildWidgets.Add(_tab);
        ChildWidgets.Add(_banner);
        this.Bind(alarms, (banner, center) => banner.Follow(center.Standing));
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    /// <inheritdoc/>
    protected override void OnDetached() => StayAwake(false);

    /// <summary>It comes a moment later: a finger may have been on its way to what the banner now covers, or be tapping twice.</summary>
    private Button ButtonFor(Alarm alarm)
    {
        var button = new Button("OK", () => Acknowledge(alarm)) { Name = "Acknowledge", Opacity = 0 }.Localize();
        button.After(TimeSpan.FromMilliseconds(400), () => button.Opacity = 1);
        return button;
    }

    /// <summary>If it is raised again before the next frame, it is news all the same.</summary>
    private void Acknowledge(Alarm alarm)
    {
        _announced.Remove(alarm);
        Ask(null);
        alarm.Acknowledge();
    }

    private void Follow(IReadOnlyList<AlarmState> standing)
    {
        var waiting = standing.Where(state => !state.IsAcknowledged).ToList();
        (_banner.IsVisible, _tab.IsVisible) = (waiting.Count > 0, waiting.Count == 0 && standing.Count > 0);
        _tab.Severity = standing.Count > 0 ? standing[0].Alarm.Severity : default;
        StayAwake(waiting.Count > 0);
        if (waiting.Exists(state => !_announced.Contains(state.Alarm)))
        {
            Screen!.GiveFeedback(Feedback.Alarm);
        }

        _announced = [.. waiting.Select(state => state.Alarm)];
        if (waiting is [var first, ..])
        {
            (_banner.Background, _icon.Shape, _name.Text) = (first.Alarm.Severity.Brush(), first.Alarm.Severity.Icon(), Translate(first.Alarm.Name));
            _detail.Text = EntryRow.Joined(waiting.Count > 1 ? Translate("1 of {0}", waiting.Count) : "", first.Detail);
            _detail.IsVisible = _detail.Text.Length > 0;
        }

        Ask(waiting.FirstOrDefault()?.Alarm);
    }

    /// <summary>Each alarm gets a button of its own, so that a press that was meant for one can never acknowledge the next.</summary>
    private void Ask(Alarm? alarm)
    {
        if (alarm != _shown)
        {
            _shown = alarm;
            _answer.Children.SetSingle(alarm is null ? null : ButtonFor(alarm));
        }
    }

    private void StayAwake(bool mustStay)
    {
        if (mustStay)
        {
            Screen!.Wake();
            _awake ??= Screen.KeepAwake();
        }
        else
        {
            _awake?.Dispose();
            _awake = null;
        }
    }

    /// <summary>It lies over a page's title bar, so it keeps to the corner, clear of the title, and lets touches through.</summary>
    private sealed class Reminder : Widget
    {
        public Severity Severity { get; set => Set(ref field, value, Affects.Paint); }

        public override WidgetDescription Describe() => new(WidgetRole.Indicator, Translate("Alarm standing"));

        protected override Size Measure(Constraints limits) => new(28, 16);

        protected override void Paint(Painter painter)
        {
            painter.FillRoundRect(new(0, -8, Bounds.Width, Bounds.Height + 8), 8, Severity.Brush());
            painter.DrawIcon(Severity.Icon(), LocalBounds.Inflate(-1), Brush.OnAccent);
        }
    }
}
