namespace Tft28.Ui;

/// <summary>
/// Lays out marked widgets. Each is measured again under its last constraints, and only if its size changes is its
/// parent marked. So any widget that keeps its size is a boundary, and one under tight constraints always is.
/// </summary>
internal sealed class LayoutPass(Screen screen)
{
    /// <summary>A widget may mark another while it is laid out, but not for ever.</summary>
    private const int MaxRounds = 8;

    private readonly Stack<Widget> _boundaries = [];
    private DepthQueue _marked = new();
    private DepthQueue _running = new();

    /// <summary>Counts the rounds, so that a widget can tell being measured twice in one from once in two.</summary>
    public long Round { get; private set; }

    public bool HasWork => !_marked.IsEmpty;

    public void Mark(Widget widget) => _marked.Push(widget);

    public void Run()
    {
        for (var round = 0; HasWork; round++)
        {
            (_running, _marked) = (_marked, _running);
            if (round == MaxRounds)
            {
                GiveUp();
                return;
            }

            Round++;
            MeasureMarked();

            // The shallowest were found last, and arranging them takes care of some deeper ones.
            while (_boundaries.TryPop(out var boundary))
            {
                boundary.ArrangeAgain();
            }
        }
    }

    private void MeasureMarked()
    {
        while (_running.PopDeepest() is { } widget)
        {
            if (widget.Screen != screen || !widget.AwaitsMeasure)
            {
                continue;
            }

            if (widget.MeasureAgainKeepsSize() || widget.Owner is not { } owner)
            {
                _boundaries.Push(widget);
            }
            else if (owner.MarkForMeasure())
            {
                _running.Push(owner);
            }
        }
    }

    private void GiveUp()
    {
        Widget? culprit = null;
        while (_running.PopDeepest() is { } widget)
        {
            widget.AbandonMeasure();
            culprit ??= widget;
        }

        screen.Errors.Report(
            new InvalidOperationException(
                $"Layout did not settle in {MaxRounds} rounds: {culprit} is marked again each time it is laid out. "
                    + "Do not change a property that affects layout from Measure or Arrange."
            ),
            culprit
        );
    }
}
