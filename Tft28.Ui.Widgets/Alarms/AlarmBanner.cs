namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows the most pressing unacknowledged alarm above the pages, with a button that acknowledges it, and keeps the
/// screen awake meanwhile. Alarms that are acknowledged but still stand leave a thin strip. Add it to
/// <see cref="Screen.Overlays"/>.
/// </summary>
public sealed class AlarmBanner : Banner
{
    private const int ButtonMargin = 2;

    /// <summary>A finger may have been on its way to where the button comes, or be tapping twice.</summary>
    private static readonly TimeSpan ButtonDelay = TimeSpan.FromMilliseconds(400);

    /// <summary>How long an acknowledged alarm that comes back lets the others go first.</summary>
    private static readonly TimeSpan YieldTime = TimeSpan.FromSeconds(10);

    private readonly Icon _icon = new() { Foreground = Brush.OnAccent };
    private readonly Label _name = new()
    {
        Role = TextRole.Control,
        Foreground = Brush.OnAccent,
        MaxLines = 1,
        MinFontSize = 13,
    };
    private readonly Label _detail = new()
    {
        Role = TextRole.Caption,
        Foreground = Brush.OnAccent,
        MaxLines = 1,
        MinFontSize = 11,
    };
    private readonly Stack _buttonSlot = [];
    private readonly Row _bar;
    private readonly AlarmStrip _strip = new();
    private readonly AlarmListModel _model;

    /// <summary>The alarms that were acknowledged lately, each with the timer that ends its yielding.</summary>
    private readonly Dictionary<Alarm, IDisposable> _yielding = [];
    private List<ListedAlarm> _waiting = [];
    private ListedAlarm? _shown;
    private IDisposable? _awake;

    /// <summary>Creates a banner for a centre's alarms.</summary>
    public AlarmBanner(AlarmCenter alarms)
    {
        // The detail may be any text, such as an exception's. The list of alarms shows it whole.
        _detail.MayBeCut = true;
        var words = new Column
        {
            Gap = 0,
            Grow = 1,
            VerticalAlignment = Align.Center,
            Children = { _name, _detail },
        };
        _bar = new Row
        {
            Padding = new Insets(8, 0, ButtonMargin, 0),
            VerticalAlignment = Align.Start,
            Children = { _icon, words, _buttonSlot },
        };
        _buttonSlot.Margin = new(0, ButtonMargin);
        _buttonSlot.ThemeOverride = theme =>
            theme with
            {
                TouchTarget = Math.Max(40, theme.TouchTarget - (2 * ButtonMargin)),
            };
        ChildWidgets.Add(_strip);
        ChildWidgets.Add(_bar);
        _model = new AlarmListModel(this, alarms, Refresh);
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    /// <inheritdoc/>
    protected override void OnDetached() => StayAwake(false);

    private void Refresh()
    {
        var waiting = _model.Alarms.Where(listed => !listed.State.IsAcknowledged).ToList();
        var hasNewAlarm = waiting.Except(_waiting).Any();
        _waiting = waiting;
        Show(Choose());
        StayAwake(waiting.Count > 0);
        if (hasNewAlarm)
        {
            Announce();
            Screen?.GiveFeedback(Feedback.Alarm);
        }
    }

    /// <summary>What is shown stays until it is acknowledged or outranked.</summary>
    private ListedAlarm? Choose()
    {
        var candidate = _waiting.Find(listed => !_yielding.ContainsKey(listed.Alarm));
        if (_shown is null || !_waiting.Contains(_shown))
        {
            return candidate ?? _waiting.FirstOrDefault();
        }

        return candidate?.Alarm.Severity > _shown.Alarm.Severity ? candidate : _shown;
    }

    private void Show(ListedAlarm? listed)
    {
        // Each alarm gets a button of its own, so that a press that was meant for one can never acknowledge the next.
        if (listed != _shown)
        {
            _shown = listed;
            _buttonSlot.Children.SetSingle(listed is null ? null : ButtonFor(listed.Alarm));
        }

        _bar.IsVisible = listed is not null;
        _strip.Show(listed is null ? _model.Alarms : []);
        if (listed is null)
        {
            return;
        }

        var count = _waiting.Count > 1 ? Translate("1 of {0}", _waiting.Count) : "";
        _bar.Background = listed.Alarm.Severity.Brush();
        _icon.Shape = listed.Alarm.Severity.Icon();
        _name.Text = Translate(listed.Alarm.Name);
        _detail.Text = EntryRow.JoinParts(count, listed.HasEnded ? Translate("Cleared") : listed.State.Detail);
        _detail.IsVisible = _detail.Text.Length > 0;
    }

    private Button ButtonFor(Alarm alarm)
    {
        var button = new Button("OK", () => Acknowledge(alarm)) { Name = "Acknowledge", Opacity = 0 }.Localize();
        button.After(ButtonDelay, () => button.Opacity = 1);
        return button;
    }

    private void Acknowledge(Alarm alarm)
    {
        _yielding.GetValueOrDefault(alarm)?.Dispose();
        _yielding[alarm] = After(YieldTime, () =>
        {
            _yielding.Remove(alarm);
            Refresh();
        });
        _model.Acknowledge(alarm);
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
}
