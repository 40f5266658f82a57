namespace Tft28.Ui.Widgets;

/// <summary>
/// The alarms that stand, the most pressing first, and then the shelved ones. A tap on one shows it whole, and offers
/// to acknowledge it. One that clears by itself keeps its row for 3 s, so that the rows stay put while it flickers.
/// </summary>
public sealed class AlarmList : Widget
{
    private readonly ListView<ListedAlarm> _list = new() { RowHeight = 48 };
    private readonly AlarmListModel _model;

    /// <summary>Creates a list of a centre's alarms.</summary>
    public AlarmList(AlarmCenter alarms)
    {
        _list.Display = listed => TitleOf(listed.Alarm);
        _list.WithRows(() => new EntryRow(), Show);
        _list.ItemClicked += (_, e) => OnTapped(e.Item);
        ChildWidgets.Add(_list);
        _model = new AlarmListModel(this, alarms, alarm => Filter?.Invoke(alarm) ?? true, Refresh);
    }

    /// <summary>Which alarms it shows; by default all. It is asked again whenever an alarm changes.</summary>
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

    /// <summary>What a tap on a row does, in place of showing the alarm whole.</summary>
    public Action<Alarm>? TapAction { get; set; }

    /// <summary>
    /// The times for which it offers to shelve an alarm, as far as the alarm's <see cref="Alarm.MaxShelveTime"/>
    /// allows. By default there are none, and it offers no shelving.
    /// </summary>
    public IReadOnlyList<TimeSpan> ShelveTimes
    {
        get;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (value.Any(time => time < TimeSpan.FromSeconds(1)))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(ShelveTimes),
                    $"ShelveTimes of {this} has a time under a second. Leave it out."
                );
            }

            field = [.. value];
        }
    } = [];

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    /// <summary>
    /// Shows the alarms in rows of your own, 48 px high, as <see cref="ListView{T}.WithRows"/> does. A row's
    /// <see cref="Alarm.State"/> is null if its alarm has just ended, or is only shelved.
    /// </summary>
    /// <returns>The list.</returns>
    public AlarmList WithRows<TRow>(Func<TRow> create, Action<TRow, Alarm> update)
        where TRow : Widget
    {
        ArgumentNullException.ThrowIfNull(update);
        _list.WithRows(create, (row, listed) => update(row, listed.Alarm));
        return this;
    }

    private void Refresh()
    {
        _list.Items = _model.Alarms;
        _list.EmptyText = Translate("No alarms");
    }

    private string TitleOf(Alarm alarm) => Display?.Invoke(alarm) ?? Translate(alarm.Name);

    private void Show(EntryRow row, ListedAlarm listed)
    {
        var severity = listed.Alarm.Severity;
        var icon = listed.IsShelved ? Icons.AlarmOff : severity.Icon();
        var color = listed.State is null ? Brush.Muted : severity.Brush();
        row.Show(icon, color, TitleOf(listed.Alarm), this.StatusOf(listed));
    }

    private void OnTapped(ListedAlarm listed)
    {
        if (TapAction is { } action)
        {
            action(listed.Alarm);
        }
        else
        {
            RunAndReport(() => OfferAsync(Screen!, listed));
        }
    }

    private async Task OfferAsync(Screen screen, ListedAlarm listed)
    {
        var alarm = listed.Alarm;
        var seen = listed.State;
        var action = await AskAsync(screen, listed);
        if (action == AlarmAction.None)
        {
            return;
        }

        var isAllowed = await screen.Access.RequireAsync(alarm.RequiredLevel);
        if (!isAllowed)
        {
            return;
        }

        switch (action)
        {
            case AlarmAction.Acknowledge:
                Acknowledge(screen, seen!);
                break;
            case AlarmAction.Shelve:
                await ShelveAsync(screen, alarm);
                break;
            default:
                alarm.Unshelve();
                break;
        }
    }

    private async Task<AlarmAction> AskAsync(Screen screen, ListedAlarm listed)
    {
        var title = TitleOf(listed.Alarm);
        var message = this.StatusOf(listed);
        if (listed.State is { } state)
        {
            var raisedAt = TimeZoneInfo.ConvertTime(state.RaisedAt, screen.Clock.Time.LocalTimeZone);
            message = $"{raisedAt.ToString("G", screen.Culture)}\n{message}";
        }

        if (listed.IsShelved)
        {
            return await ConfirmAsync(AlarmAction.Unshelve, Translate("Unshelve"));
        }

        // A restored alarm may be acknowledged and yet stand with no cause. The operator can put it away.
        var canAcknowledge = listed.State is { IsAcknowledged: false } or { IsActive: false };
        if (ShelveTimesFor(listed.Alarm).Count > 0)
        {
            return await screen.Navigator.Push(new AlarmDialog(title, message, canAcknowledge)).ResultAsync();
        }

        return canAcknowledge
            ? await ConfirmAsync(AlarmAction.Acknowledge, Translate("Seen@@alarm"))
            : await ConfirmAsync(AlarmAction.None, button: null);

        async Task<AlarmAction> ConfirmAsync(AlarmAction action, string? button)
        {
            var dialog = new MessageDialog(title, message, button).Verbatim();
            var isConfirmed = await screen.Navigator.Push(dialog).ResultAsync();
            return isConfirmed ? action : AlarmAction.None;
        }
    }

    private static void Acknowledge(Screen screen, AlarmState seen)
    {
        seen.Acknowledge();
        if (seen.Alarm.State is { IsAcknowledged: false })
        {
            new Toast("The alarm was raised again").Show(screen);
        }
    }

    private async Task ShelveAsync(Screen screen, Alarm alarm)
    {
        var sheet = new ShelveSheet(ShelveTimesFor(alarm)) { RequiredLevel = alarm.RequiredLevel };
        var chosen = await screen.Navigator.Push(sheet).ResultAsync();
        if (chosen is { } time)
        {
            alarm.Shelve(time);
        }
    }

    private List<TimeSpan> ShelveTimesFor(Alarm alarm) => [.. ShelveTimes.Where(time => time <= alarm.MaxShelveTime)];
}
