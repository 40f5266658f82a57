namespace Tft28.Ui.Widgets;

/// <summary>
/// The standing alarms as a widget shows them. One that ends by itself keeps its place for a moment, so that an alarm
/// that chatters moves nothing under the operator's finger.
/// </summary>
internal sealed class AlarmListModel
{
    private static readonly TimeSpan KeptAfterEnd = TimeSpan.FromSeconds(3);

    private readonly Widget _owner;
    private readonly AlarmCenter _center;
    private readonly Action _changed;
    private readonly Dictionary<Alarm, ListedAlarm> _listed = [];
    private long _arrivals;

    public AlarmListModel(Widget owner, AlarmCenter center, Action changed)
    {
        _owner = owner;
        _center = center;
        _changed = changed;
        owner.Bind(center, (_, _) => Update());
    }

    /// <summary>The unacknowledged first, then by severity, then the newest first.</summary>
    public IReadOnlyList<ListedAlarm> Alarms { get; private set; } = [];

    /// <summary>If the alarm is raised again before the next frame, it is listed as a new one all the same.</summary>
    public void Acknowledge(Alarm alarm)
    {
        alarm.Acknowledge();
        Drop(alarm);
    }

    private void Drop(Alarm alarm)
    {
        _listed.GetValueOrDefault(alarm)?.Expiry?.Dispose();
        _listed.Remove(alarm);
        if (_owner.Screen is not null)
        {
            Update();
        }
    }

    private void Update()
    {
        var standing = _center.Standing;
        foreach (var state in standing.Reverse())
        {
            AddOrUpdate(state);
        }

        foreach (var alarm in _listed.Keys.Except(standing.Select(state => state.Alarm)).ToList())
        {
            RemoveEnded(alarm);
        }

        Alarms =
        [
            .. _listed
                .Values.OrderBy(listed => listed.State.IsAcknowledged)
                .ThenByDescending(listed => listed.Alarm.Severity)
                .ThenByDescending(listed => listed.Arrival),
        ];
        _changed();
    }

    private void AddOrUpdate(AlarmState state)
    {
        if (_listed.TryGetValue(state.Alarm, out var listed))
        {
            listed.State = state;
            listed.Expiry?.Dispose();
            listed.Expiry = null;
        }
        else
        {
            _arrivals++;
            _listed.Add(state.Alarm, new ListedAlarm(state, _arrivals));
        }
    }

    private void RemoveEnded(Alarm alarm)
    {
        if (alarm.Latches)
        {
            // It cannot end unacknowledged, so it cannot chatter.
            _listed.Remove(alarm);
        }
        else
        {
            _listed[alarm].Expiry ??= _owner.After(KeptAfterEnd, () => Drop(alarm));
        }
    }
}
