namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows the most pressing unacknowledged alarm above the pages, with a button that acknowledges it, and keeps the
/// screen awake meanwhile. Alarms that are acknowledged but still stand leave a thin strip, and shelved ones nothing.
/// Add it to <see cref="Screen.Overlays"/>.
/// </summary>
/// <remarks>
/// The next move of the knob's focus goes to the button, once for each alarm that is shown. An edit goes on meanwhile,
/// and a press still goes to the control that has the focus. An alarm that clears by itself stays for 3 s, and one
/// that returns within 10 s of being acknowledged lets the others go first.
/// </remarks>
public sealed class AlarmBanner : Banner
{
    private const int ButtonMargin = 2;

    /// <summary>A finger may have been on its way to where the button comes, or be tapping twice.</summary>
    private static readonly TimeSpan ButtonDelay = TimeSpan.FromMilliseconds(400);

    /// <summary>How long an acknowledged alarm that comes back lets the others go first.</summary>
    private static readonly TimeSpan YieldTime = TimeSpan.FromSeconds(10);

    private readonly Icon _icon = new() { Foreground = Brush.OnAccent };
    private readonly Label _name = new Label
    {
        Role = TextRole.Control,
        Foreground = Brush.OnAccent,
        MaxLines = 1,
        MinFontSize = 13,
    }.Verbatim();
    private readonly Label _detail = new Label
    {
        Role = TextRole.Caption,
        Foreground = Brush.OnAccent,
        MaxLines = 1,
        MinFontSize = 11,
    }.Verbatim();
    private readonly Stack _buttonSlot = [];
    private readonly Grid _bar;
    private readonly AlarmStrip _strip = new();
    private readonly Stack _tapSlot = new() { IsVisible = false };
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
            VerticalAlignment = Align.Center,
            Children = { _name, _detail },
        };
        _bar = new Grid
        {
            Columns = [Track.Auto, Track.Star(), Track.Auto],
            Padding = new Insets(8, 0, ButtonMargin, 0),
            VerticalAlignment = Align.Start,
            Children = { _icon, words, _buttonSlot },
        };

        // After the button, which the knob must reach first.
        _bar.Add(_tapSlot, new Cell(Row: 0, Column: 1));
        _bar.Place(words, new Cell(Row: 0, Column: 1));
        _buttonSlot.Margin = new(0, ButtonMargin);
        _buttonSlot.ThemeOverride = theme =>
            theme with
            {
                TouchTarget = Math.Max(theme.Px(40), theme.TouchTarget - (2 * theme.Px(ButtonMargin))),
            };
        ChildWidgets.Add(_strip);
        ChildWidgets.Add(_bar);
        _model = new AlarmListModel(this, alarms, alarm => !alarm.IsShelved && Filter?.Invoke(alarm) != false, Refresh);
    }

    /// <summary>
    /// Which alarms it shows and wakes the screen for; by default all. It is asked again whenever an alarm changes.
    /// </summary>
    public Func<Alarm, bool>? Filter
    {
        get;
        set
        {
            Set(ref field, value, Affects.LayoutOnly);
            _model.Refresh();
        }
    }

    /// <summary>The title of an alarm; by default its name, translated.</summary>
    public Func<Alarm, string>? Display
    {
        get;
        set
        {
            Set(ref field, value, Affects.LayoutOnly);
            _model.Refresh();
        }
    }

    /// <summary>What a tap on the text of an unacknowledged alarm does; by default nothing.</summary>
    public Action<Alarm>? TapAction
    {
        get;
        set
        {
            Set(ref field, value, Affects.LayoutOnly);
            _tapSlot.IsVisible = value is not null;
        }
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    /// <inheritdoc/>
    protected override void OnDetached() => StayAwake(false);

    private void Refresh()
    {
        var waiting = _model.Alarms.Where(listed => listed is { IsAcknowledged: false, IsShelved: false }).ToList();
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
            _buttonSlot.Children.SetSingle(listed is null ? null : ButtonFor(listed));
            _tapSlot.Children.SetSingle(listed is null ? null : new TapArea(() => TapAction?.Invoke(listed.Alarm)));
        }

        _bar.IsVisible = listed is not null;
        _strip.Show(listed is null ? _model.Alarms : [], TitleOf);
        if (listed is null)
        {
            return;
        }

        var count = _waiting.Count > 1 ? Translate("1 of {0}", _waiting.Count) : "";
        ShowSeverity(listed.Alarm.Severity);
        _name.Text = TitleOf(listed.Alarm);
        var detail = listed.HasEnded ? Translate("Cleared@@alarm") : this.DetailOf(listed.State?.Detail);
        _detail.Text = EntryRow.JoinParts(count, detail);
        _detail.IsVisible = _detail.Text.Length > 0;
    }

    private void ShowSeverity(Severity severity)
    {
        _bar.Background = severity.Fill();
        _icon.Shape = severity.Icon();
        _icon.ThemeOverride = severity.InkOverride();
        _name.ThemeOverride = severity.InkOverride();
        _detail.ThemeOverride = severity.InkOverride();
    }

    private string TitleOf(Alarm alarm) => Display?.Invoke(alarm) ?? Translate(alarm.Name);

    private Button ButtonFor(ListedAlarm listed)
    {
        var button = new Button("OK", () => AcknowledgeAsync(listed.State!)) { Name = "Acknowledge", Opacity = 0 };
        button.After(ButtonDelay, () => button.Opacity = 1);
        return button;
    }

    /// <param name="seen">The raising that was shown at the tap. Another may come during the log-in.</param>
    private async Task AcknowledgeAsync(AlarmState seen)
    {
        var alarm = seen.Alarm;
        var isAllowed = await Screen!.Access.RequireAsync(alarm.RequiredLevel);
        if (!isAllowed)
        {
            return;
        }

        _yielding.GetValueOrDefault(alarm)?.Dispose();
        _yielding[alarm] = After(YieldTime, () =>
        {
            _yielding.Remove(alarm);
            Refresh();
        });
        seen.Acknowledge();
        _model.Drop(alarm);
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
