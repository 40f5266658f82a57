namespace Tft28.Ui;

/// <summary>
/// Runs changes of the page stack one after another. A change sets off handlers, and a change that one of those asks
/// for follows when the first is complete.
/// </summary>
internal sealed class ChangeQueue(Dispatcher dispatcher)
{
    private readonly Queue<Action> _changes = [];
    private readonly List<PageSession> _ended = [];
    private bool _isChanging;

    public void Run(Action change)
    {
        _changes.Enqueue(change);
        if (_isChanging)
        {
            return;
        }

        _isChanging = true;
        try
        {
            while (_changes.TryDequeue(out var next))
            {
                next();
            }
        }
        finally
        {
            // Those who await a page go on inside this, and what they ask for must be done at once.
            var ended = _ended.ToArray();
            _ended.Clear();
            _isChanging = false;
            Array.ForEach(ended, session => dispatcher.CompleteInline(session.Complete));
        }
    }

    /// <summary>Lets those who await a closed page go on, once all the changes have run.</summary>
    public void CompleteAfterwards(PageFrame closed)
    {
        if (closed.Session is { } session)
        {
            _ended.Add(session);
        }
    }
}
