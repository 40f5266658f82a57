using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>An action that the UI thread runs at a deadline, once or at intervals.</summary>
internal sealed class Alarm(Action ring)
{
    private Screen? _screen;
    private Widget? _widget;
    private TimeSpan? _interval;

    public TimeSpan Due { get; private set; }

    public bool IsRunning => _screen is not null;

    public void Start(Screen screen, Widget widget, TimeSpan due, TimeSpan? interval = null)
    {
        Stop();
        (_screen, _widget, Due, _interval) = (screen, widget, due, interval);
        screen.Alarms.Add(this);
    }

    public void Stop()
    {
        _screen?.Alarms.Remove(this);
        _screen = null;
    }

    public void Ring(TimeSpan now)
    {
        var screen = _screen!;
        if (_interval is { } interval)
        {
            // Staying on the grid avoids drift, and skipping ahead avoids a burst after a stall.
            Due += TimeSpan.FromTicks((((now - Due).Ticks / interval.Ticks) + 1) * interval.Ticks);
        }
        else
        {
            Stop();
        }

        screen.Errors.Guard(_widget, ring);
    }
}

/// <summary>A screen's running alarms.</summary>
internal sealed class AlarmQueue
{
    private readonly List<Alarm> _running = [];
    private readonly List<Alarm> _due = [];

    public TimeSpan NextDue
    {
        get
        {
            var next = Clock.Never;
            foreach (var alarm in _running)
            {
                next = alarm.Due < next ? alarm.Due : next;
            }

            return next;
        }
    }

    public void Add(Alarm alarm) => _running.Add(alarm);

    public void Remove(Alarm alarm) => _running.Remove(alarm);

    /// <summary>Rings what is due, earliest first. An alarm that is started meanwhile waits for the next call.</summary>
    public void RingDue(TimeSpan now)
    {
        foreach (var alarm in _running)
        {
            if (alarm.Due <= now)
            {
                var place = _due.Count;
                while (place > 0 && _due[place - 1].Due > alarm.Due)
                {
                    place--;
                }

                _due.Insert(place, alarm);
            }
        }

        foreach (var alarm in _due)
        {
            if (alarm.IsRunning && alarm.Due <= now)
            {
                alarm.Ring(now);
            }
        }

        _due.Clear();
    }
}
