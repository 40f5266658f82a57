namespace Tft28.Ui.Widgets;

/// <summary>
/// What the charts share: a card with a grid, a value axis and limit lines. A plot runs from left to right in any
/// language.
/// </summary>
public abstract class Chart : Widget
{
    private const int MaxPlot = 4096;
    private const int MaxLimits = 16;

    private readonly LimitLines _limitLines;
    private readonly Dictionary<string, string> _shownNames = [];
    private UnitChoices _units = UnitChoices.Default;
    private IDisposable? _refitTimer;
    private int _idleRefits;

    private protected Chart()
    {
        Labels = new(this);
        Text = new(this);
        Grid = new(this, Labels, Text);
        Legend = new(this, Labels, Text);
        _limitLines = new(this, Labels);
        this.Localize(chart => chart.FollowUnits());
    }

    /// <summary>The value axis, on the left.</summary>
    public ChartAxis Axis
    {
        get => Values.Axis;
        set => SetAxis(Values, value);
    }

    /// <summary>Up to 16 limit lines. The list is copied.</summary>
    public IReadOnlyList<ChartLimit> Limits
    {
        get;
        set
        {
            Set(ref field, CheckedCopy(value, MaxLimits, "limits"), Affects.Layout);
            FitRanges();
        }
    } = [];

    /// <summary>Whether the axes have labels. The grid stays.</summary>
    public bool ShowsAxes
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = true;

    /// <summary>The range that the value axis shows just now, in the user's unit.</summary>
    internal (double Min, double Max) ShownRange => (Values.Min, Values.Max);

    /// <summary>Where the data is drawn, as last laid out.</summary>
    internal Rect PlotBounds { get; private set; }

    /// <summary>What the legend names.</summary>
    internal ChartLine[] Lines { get; set; } = [];

    internal ChartLabels Labels { get; }

    internal ChartText Text { get; }

    internal ChartGrid Grid { get; }

    private protected ChartLegend Legend { get; }

    private protected ValueScale Values { get; } = new();

    private protected ValueScale Second { get; } = new();

    private protected UnitChoices Units => _units;

    /// <summary>The axis on the right, if a line goes by it.</summary>
    private protected ValueScale? SecondValues => HasLineOn(Second) ? Second : null;

    /// <summary>Whether there is nothing around the plot, which then fills the card.</summary>
    private protected virtual bool IsBare => !ShowsAxes;

    /// <summary>
    /// Whether a finger works on the plot, which then needs its height more than the labels under it.
    /// </summary>
    private protected virtual bool TakesTouches => false;

    /// <summary>Whether there is nothing to draw, which the plot then says.</summary>
    private protected abstract bool IsEmpty { get; }

    /// <inheritdoc/>
    protected override Rect OpaqueBounds =>
        Theme.Surface.A == 255 ? new Insets(0, Theme.CornerRadius).Deflate(LocalBounds) : default;

    private int LabelGap => Grid.LabelGap;

    internal ValueScale? ScaleOf(ChartLimit limit) => limit.IsOnSecondAxis ? SecondValues : Values;

    internal ValueScale ScaleOf(bool isOnSecondAxis) => isOnSecondAxis ? Second : Values;

    /// <summary>The name of a line or a limit, translated if the chart was built with it.</summary>
    internal string Shown(string name) => name is null ? "" : _shownNames.GetValueOrDefault(name, name);

    internal Brush Dimmed(Brush brush) => IsEffectivelyEnabled ? brush : Brush.Muted;

    /// <inheritdoc/>
    protected override void TranslateTexts(BuiltTexts texts)
    {
        foreach (
            var name in Lines
                .Select(line => line.Name)
                .Concat(Limits.Select(limit => limit.Label))
                .OfType<string>()
                .Distinct()
        )
        {
            _shownNames[name] = texts.Translate(Shown(name), name);
        }
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Axis).Add(ShownRange).Add(ShowsAxes).Add(Limits.Count);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) =>
        new(limits.MaxWidth < MaxPlot ? limits.MaxWidth : Theme.Px(224), Theme.Px(180));

    /// <inheritdoc/>
    protected override void Arrange()
    {
        Invalidate(Affects.Paint);
        Labels.Clear();
        Grid.Clear();
        Legend.Clear();
        var room = ArrangeSurroundings(
            IsBare ? LocalBounds : new Insets(Theme.Px(8), Theme.Px(6)).Deflate(LocalBounds)
        );
        room = ShowsAxes ? InsideAxes(room) : room;
        PlotBounds = room with
        {
            Width = Math.Clamp(room.Width, 0, MaxPlot),
            Height = Math.Clamp(room.Height, 0, MaxPlot),
        };
        if (!PlotBounds.IsEmpty)
        {
            LabelAxes();
            ArrangePlot();
            _limitLines.AddLabels();
            LabelEmptyPlot();
        }
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        painter.FillRoundRect(LocalBounds, Theme.CornerRadius, Brush.Surface);
        if (!PlotBounds.IsEmpty)
        {
            Grid.Paint(painter, Values, SecondValues, skipsEdges: IsBare);
            Labels.PaintBacking(painter);
            PaintPlot(painter);
            _limitLines.Paint(painter);
        }

        painter.StrokeRoundRect(LocalBounds, Theme.CornerRadius, Theme.OutlineWidth, this.OutlineColor);
        Labels.Paint(painter);
        Legend.Paint(painter);
    }

    /// <summary>Has the scales follow the data as it is now.</summary>
    private protected abstract void FitRanges();

    private protected abstract void ArrangePlot();

    private protected abstract void PaintPlot(Painter painter);

    /// <summary>Places what lies above and below the plot, which by default is the units.</summary>
    /// <returns>The room that is left.</returns>
    private protected virtual Rect ArrangeSurroundings(Rect room)
    {
        if (!ShowsAxes || Axis.Unit.Length + (SecondValues?.Axis.Unit.Length ?? 0) == 0)
        {
            return room;
        }

        Labels.Add(Text.Start().Add(Values.ShownAxis.Unit).Written, room.Origin, Align.Start, BrushOf(Values));
        if (SecondValues is { } second)
        {
            Labels.Add(
                Text.Start().Add(second.ShownAxis.Unit).Written,
                new(room.Right, room.Y),
                Align.End,
                BrushOf(second)
            );
        }

        return new Insets(0, Labels.LineHeight, 0, 0).Deflate(room);
    }

    /// <summary>Paints a bar, whose far end is round.</summary>
    private protected void PaintBar(Painter painter, Rect box, Brush brush, bool pointsDown)
    {
        var radius = Math.Min(Math.Min(Theme.CornerRadius, Theme.Px(4)), box.Width / 3);
        var longer = box with { Y = pointsDown ? box.Y - (2 * radius) : box.Y, Height = box.Height + (2 * radius) };
        using (painter.Clip(box))
        {
            painter.FillRoundRect(longer, radius, MeterStyles.AsFill(Dimmed(brush)));
        }
    }

    private protected void SetAxis(ValueScale scale, ChartAxis value)
    {
        var axis = scale.Axis;
        if (Set(ref axis, ChartAxis.Checked(value, this), Affects.Layout, nameof(Axis)))
        {
            scale.Axis = axis;
            FitRanges();
        }
    }

    private protected T[] CheckedCopy<T>(IReadOnlyList<T> value, int max, string what)
    {
        ArgumentNullException.ThrowIfNull(value);
        if (value.Count > max || value.Any(item => item is null))
        {
            throw new ArgumentException($"{this} takes up to {max} {what}, none of them null.", nameof(value));
        }

        return [.. value];
    }

    /// <summary>Has a scale follow some data, and the limits that go by it. Off a screen it fits at once.</summary>
    private protected void Follow(ValueScale scale, Extremes data)
    {
        for (var i = 0; i < Limits.Count; i++)
        {
            if (ScaleOf(Limits[i]) == scale)
            {
                data = data.With(Limits[i].Value);
            }
        }

        scale.Units = _units;
        if (Screen is null)
        {
            scale.Reset();
        }

        if (scale.Follow(data.On(scale.Axis), Screen?.Clock.Now ?? default))
        {
            Invalidate(Affects.Layout);
        }
    }

    /// <summary>
    /// For data that is set and not polled: fits the ranges now, and again until they have had their time to shrink.
    /// </summary>
    private protected void DataChanged()
    {
        FitRanges();
        _idleRefits = 0;
        if (_refitTimer is null && Screen is not null)
        {
            _refitTimer = EveryFrame(Refit, ValueScale.ShrinkDelay / 3);
        }
    }

    private Rect InsideAxes(Rect room)
    {
        var halfLine = Labels.LineHeight / 2;
        var below = Labels.LineHeight + LabelGap;
        Grid.LabelsColumns = !TakesTouches || room.Height - halfLine - below >= Theme.Px(40);
        var right = SecondValues is { } second ? Grid.GutterOf(second) : Theme.Px(2);
        return new Insets(Grid.GutterOf(Values), halfLine, right, Grid.LabelsColumns ? below : 2).Deflate(room);
    }

    /// <summary>With two axes, one that serves a single series takes its colour.</summary>
    private Brush BrushOf(ValueScale scale)
    {
        var brush = Brush.Muted;
        var count = 0;
        foreach (var line in Lines)
        {
            if (line is SeriesLine && line.Scale == scale)
            {
                brush = line.Brush;
                count++;
            }
        }

        return count == 1 && SecondValues is not null ? brush : Brush.Muted;
    }

    private void FollowUnits()
    {
        if (Set(ref _units, Screen?.Units ?? _units, Affects.Layout, nameof(Screen.Units)))
        {
            FitRanges();
        }
    }

    private bool HasLineOn(ValueScale scale)
    {
        foreach (var line in Lines)
        {
            if (line.Scale == scale)
            {
                return true;
            }
        }

        return false;
    }

    private void LabelAxes()
    {
        if (!ShowsAxes)
        {
            return;
        }

        Grid.LabelAxis(Values, PlotBounds.X - LabelGap, Align.End, BrushOf(Values));
        if (SecondValues is { } second)
        {
            Grid.LabelAxis(second, PlotBounds.Right + LabelGap, Align.Start, BrushOf(second));
        }
    }

    private void LabelEmptyPlot()
    {
        if (IsEmpty)
        {
            var word = Translate(MeterStyles.WordOf(MeterState.NoData));
            var at = new Point(PlotBounds.Center.X, PlotBounds.Center.Y - (Labels.LineHeight / 2));
            if (Labels.WidthOf(word) <= PlotBounds.Width && Labels.LineHeight <= PlotBounds.Height)
            {
                Labels.Add(word, at, Align.Center, Brush.Muted, isBacked: true);
            }
        }
    }

    private void Refit(TimeSpan elapsed)
    {
        FitRanges();
        _idleRefits++;
        if (_idleRefits > 9)
        {
            _refitTimer?.Dispose();
            _refitTimer = null;
        }
    }
}
