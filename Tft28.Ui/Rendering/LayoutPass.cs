namespace Tft28.Ui;

/// <summary>
/// Lays out marked widgets. Each is measured again under its last constraints, and only if its size changes is its
/// parent marked. So any widget that keeps its size is a boundary, and one under tight constraints always is.
/// </summary>
internal sealed class LayoutPass(UiContext context)
{
    /// <summary>A widget may mark another while it is laid out, but not for ever.</summary>
    private const int MaxRounds = 8;

    private readonly Stack<Widget> _boundaries = [];

    public void Run()
    {
        for (var round = 0; context.Layout.HasWork; round++)
        {
            var marked = context.Layout.TakeMarked();
            if (round == MaxRounds)
            {
                GiveUp(marked);
                return;
            }

            context.Layout.Round++;
            MeasureMarked(marked);

            // The shallowest were found last, and arranging them takes care of some deeper ones.
            while (_boundaries.TryPop(out var boundary))
            {
                WidgetLayout.ArrangeAgain(boundary);
            }
        }
    }

    private void MeasureMarked(DepthQueue marked)
    {
        while (marked.PopDeepest() is { } widget)
        {
            if (widget.Context != context || !widget.LayoutState.AwaitsMeasure)
            {
                continue;
            }

            var keptSize = WidgetLayout.MeasureAgain(widget);
            if (keptSize || widget.Owner is not { } owner)
            {
                _boundaries.Push(widget);
                continue;
            }

            var isNewlyMarked = WidgetLayout.MarkForMeasure(owner);
            if (isNewlyMarked)
            {
                marked.Push(owner);
            }
        }
    }

    private void GiveUp(DepthQueue marked)
    {
        Widget? culprit = null;
        while (marked.PopDeepest() is { } widget)
        {
            WidgetLayout.AbandonMeasure(widget);
            culprit ??= widget;
        }

        context.Errors.Report(
            new InvalidOperationException(
                $"Layout did not settle in {MaxRounds} rounds: {culprit} is marked again each time it is laid out. "
                    + "Do not change a property that affects layout from Measure or Arrange."
            ),
            culprit
        );
    }
}
