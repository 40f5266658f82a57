namespace Tft28.Ui.Widgets;

/// <summary>
/// The alarms that stand, the most pressing first. A tap on one shows it whole, and offers to acknowledge it.
/// </summary>
public sealed class AlarmList : Widget
{
    private readonly ListView<ListedAlarm> _list = new() { RowHeight = 48 };
    private readonly AlarmListModel _model;

    /// <summary>Creates a list of a centre's alarms.</summary>
    public AlarmList(AlarmCenter alarms)
    {
        _list.Display = listed => Translate(listed.Alarm.Name);
        _list.WithRows(() => new EntryRow(), Show);
        _list.ItemClicked += (_, e) => RunAndReport(() => OfferAsync(e.Item));
        ChildWidgets.Add(_list);
        _model = new AlarmListModel(this, alarms, Refresh);
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    private void Refresh()
    {
        _list.Items = _model.Alarms;
        _list.EmptyText = Translate("No alarms");
    }

    private string Status(ListedAlarm listed)
    {
        var status = listed switch
        {
            { HasEnded: true } => Translate("Cleared"),
            { State.IsAcknowledged: true } => Translate("Acknowledged"),
            { State.IsActive: true } => Translate("New"),
            _ => Translate("Latched"),
        };
        return EntryRow.JoinParts(status, listed.State.Detail);
    }

    private void Show(EntryRow row, ListedAlarm listed)
    {
        var alarm = listed.Alarm;
        row.Show(alarm.Severity.Icon(), alarm.Severity.Brush(), Translate(alarm.Name), Status(listed));
    }

    private async Task OfferAsync(ListedAlarm listed)
    {
        var state = listed.State;
        var raisedAt = TimeZoneInfo.ConvertTime(state.RaisedAt, Screen!.Clock.Time.LocalTimeZone);
        var text = $"{raisedAt.ToString("G", Screen.Culture)}\n{Status(listed)}";
        var dialog = new MessageDialog(
            Translate(state.Alarm.Name),
            text,
            state.IsAcknowledged ? null : Translate("Seen")
        );
        var isConfirmed = await Screen.Navigator.Push(dialog).ResultAsync();
        if (isConfirmed && !state.IsAcknowledged)
        {
            state.Alarm.Acknowledge();
        }
    }
}
