namespace Tft28.Ui.Widgets;

/// <summary>
/// The standing and the shelved alarms as a widget shows them. One that ends by itself keeps its place for a moment, so
/// that an alarm that chatters moves nothing under the operator's finger.
/// </summary>
internal sealed class AlarmListModel
{
    private static readonly TimeSpan KeptAfterEnd = TimeSpan.FromSeconds(3);

    private readonly Widget _owner;
    private readonly AlarmCenter _center;
    private readonly Func<Alarm, bool> _includes;
    private readonly Action _changed;
    private readonly Dictionary<Alarm, ListedAlarm> _listed = [];
    private long _arrivals;

    public AlarmListModel(Widget owner, AlarmCenter center, Func<Alarm, bool> includes, Action changed)
    {
        _owner = owner;
        _center = center;
        _includes = includes;
        _changed = changed;
        owner.Bind(center, (_, _) => Update());
    }

    /// <summary>The unacknowledged first, then by severity, then the newest first. Shelved ones come last.</summary>
    public IReadOnlyList<ListedAlarm> Alarms { get; private set; } = [];

    /// <summary>If the alarm is raised again before the next frame, it is listed as a new one all the same.</summary>
    public void Drop(Alarm alarm)
    {
        Remove(alarm);
        Refresh();
    }

    public void Refresh()
    {
        if (_owner.Screen is not null)
        {
            Update();
        }
    }

    private void Update()
    {
        var standing = _center.Standing;
        var states = standing.ToDictionary(state => state.Alarm);
        var present = standing.Reverse().Select(state => state.Alarm).Union(_center.Shelved).Where(_includes).ToList();
        foreach (var alarm in present)
        {
            AddOrUpdate(alarm, states.GetValueOrDefault(alarm));
        }

        foreach (var alarm in _listed.Keys.Except(present).ToList())
        {
            RemoveEnded(_listed[alarm]);
        }

        Alarms =
        [
            .. _listed
                .Values.OrderBy(listed => listed.IsShelved)
                .ThenBy(listed => listed.IsAcknowledged && !listed.IsShelved)
                .ThenByDescending(listed => listed.Alarm.Severity)
                .ThenByDescending(listed => listed.Arrival),
        ];
        _changed();
    }

    private void AddOrUpdate(Alarm alarm, AlarmState? state)
    {
        if (!_listed.TryGetValue(alarm, out var listed))
        {
            _arrivals++;
            listed = new ListedAlarm(alarm, _arrivals);
            _listed.Add(alarm, listed);
        }

        listed.State = state;
        listed.IsShelved = alarm.IsShelved || state is null;
        if (listed.IsShelved && _owner.Screen is { } screen)
        {
            listed.ShelvedUntil = AlarmWords.EndOfShelving(screen, alarm);
        }

        listed.Expiry?.Dispose();
        listed.Expiry = null;
    }

    private void RemoveEnded(ListedAlarm listed)
    {
        // A latching alarm cannot end unacknowledged, so it cannot chatter.
        var alarm = listed.Alarm;
        if (alarm.Latches || listed.IsShelved || !_includes(alarm))
        {
            Remove(alarm);
        }
        else
        {
            listed.Expiry ??= _owner.After(KeptAfterEnd, () => Drop(alarm));
        }
    }

    private void Remove(Alarm alarm)
    {
        _listed.GetValueOrDefault(alarm)?.Expiry?.Dispose();
        _listed.Remove(alarm);
    }
}
