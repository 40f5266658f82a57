using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>An action that the UI thread runs at a deadline, once or at intervals.</summary>
internal sealed class Deadline(Action action)
{
    private DeadlineQueue? _queue;
    private IWorkOwner? _owner;
    private TimeSpan? _interval;

    public TimeSpan Due { get; private set; }

    public bool IsRunning => _queue is not null;

    public void Start(DeadlineQueue queue, IWorkOwner owner, TimeSpan due, TimeSpan? interval = null)
    {
        Stop();
        _queue = queue;
        _owner = owner;
        Due = due;
        _interval = interval;
        queue.Add(this);
    }

    public void Stop()
    {
        _queue?.Remove(this);
        _queue = null;
    }

    public void Run(TimeSpan now, ErrorPolicy errors)
    {
        if (_interval is { } interval)
        {
            // Staying on the grid avoids drift, and skipping ahead avoids a burst after a stall.
            Due += TimeSpan.FromTicks((((now - Due).Ticks / interval.Ticks) + 1) * interval.Ticks);
        }
        else
        {
            Stop();
        }

        errors.Guard(_owner, action);
    }
}

/// <summary>A screen's running deadlines.</summary>
internal sealed class DeadlineQueue(ErrorPolicy errors)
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
                next = Clock.Earlier(next, deadline.Due);
            }

            return next;
        }
    }

    public void Add(Deadline deadline) => _running.Add(deadline);

    public void Remove(Deadline deadline) => _running.Remove(deadline);

    /// <summary>
    /// Runs what is due, earliest first. A deadline that is started meanwhile waits for the next call.
    /// </summary>
    public void RunDue(TimeSpan now)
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
                deadline.Run(now, errors);
            }
        }

        _due.Clear();
    }
}
