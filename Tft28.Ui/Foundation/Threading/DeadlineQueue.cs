using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>An action that the UI thread runs at a deadline, once or at intervals.</summary>
internal sealed class Deadline(Action ring)
{
    private Screen? _screen;
    private Widget? _widget;
    private TimeSpan? _interval;

    public TimeSpan Due { get; private set; }

    public bool IsRunning => _screen is not null;

    public void Start(Screen screen, Widget widget, TimeSpan due, TimeSpan? interval = null)
    {
        Stop();
        _screen = screen;
        _widget = widget;
        Due = due;
        _interval = interval;
        screen.Deadlines.Add(this);
    }

    public void Stop()
    {
        _screen?.Deadlines.Remove(this);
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

/// <summary>A screen's running deadlines.</summary>
internal sealed class DeadlineQueue
{
    private readonly List<Deadline> _running = [];
    private readonly List<Deadline> _due = [];

    public TimeSpan NextDue
    {
        get
        {
            var next = Clock.Never;
            foreach (var deadline in _running)
            {
                next = deadline.Due < next ? deadline.Due : next;
            }

            return next;
        }
    }

    public void Add(Deadline deadline) => _running.Add(deadline);

    public void Remove(Deadline deadline) => _running.Remove(deadline);

    /// <summary>
    /// Rings what is due, earliest first. A deadline that is started meanwhile waits for the next call.
    /// </summary>
    public void RingDue(TimeSpan now)
    {
        foreach (var deadline in _running)
        {
            if (deadline.Due <= now)
            {
                var place = _due.Count;
                while (place > 0 && _due[place - 1].Due > deadline.Due)
                {
                    place--;
                }

                _due.Insert(place, deadline);
            }
        }

        foreach (var deadline in _due)
        {
            if (deadline.IsRunning && deadline.Due <= now)
            {
                deadline.Ring(now);
            }
        }

        _due.Clear();
    }
}
