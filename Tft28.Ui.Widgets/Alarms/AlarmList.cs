namespace Tft28.Ui.Widgets;

/// <summary>The alarms that stand, the most pressing first. A tap on one shows it whole, and offers to acknowledge it.</summary>
public sealed class AlarmList : Widget
{
    /// <summary>Creates a list of a centre's alarms.</summary>
    public AlarmList(AlarmCenter alarms)
    {
        var list = new ListView<AlarmState> { RowHeight = 48, Display = state => Translate(state.Alarm.Name) }.WithRows(() => new EntryRow(), Show);
        list.ItemClicked += (_, e) => RunAndReport(() => OfferAsync(e.Item));
        ChildWidgets.Add(list.Bind(alarms, (rows, center) => (rows.Items, rows.EmptyText) = (center.Standing, Translate("No alarms"))));
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    private string Status(AlarmState state) => EntryRow.Joined(
        state.IsAcknowledged ? Translate("Acknowledged") : state.IsActive ? Translate("New") : Translate("Latched"),
        state.Detail);

    private void Show(EntryRow row, AlarmState state) => row.Show(state.Alarm.Severity.Icon(), state.Alarm.Severity.Brush(), Translate(state.Alarm.Name), Status(state));

    private async Task OfferAsync(AlarmState state)
    {
        var text = $"{state.RaisedAt.ToString("G", Screen!.Culture)}\n{Status(state)}";
        if (await Screen.Navigator.Push(new MessageDialog(Translate(state.Alarm.Name), text, state.IsAcknowledged ? null : Translate("Seen"))).ResultAsync() && !state.IsAcknowledged)
        {
            state.Alarm.Acknowledge();
        }
    }
}
