using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>
/// What the charts share: a card with a grid, a value axis and limit lines. A plot runs from left to right in any
/// language.
/// </summary>
public abstract class Chart : Widget
{
    private const int MaxPlot = 4096;
    private const int MaxLimits = 16;
    private const int MinPlotHeight = 20;

    /// <summary>A range shrinks within twice its delay, which so many refits outlast.</summary>
    private const int MaxIdleRefits = 9;

    private readonly LimitLines _limitLines;
    private readonly Dictionary<string, string> _shownNames = [];
    private UnitChoices _units = UnitChoices.Default;
    private IDisposable? _refitTimer;
    private int _idleRefits;

    private protected Chart()
    {
        Labels = new(this);
        Text = new(this);
        Grid = new(this);
        Axes = new(this, Labels, Text);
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
            DataChanged();
        }
    } = [];

    /// <summary>Whether the axes have labels. The grid stays. A chart that is too low for them has none.</summary>
    public bool ShowsAxes
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = true;

    /// <summary>The range that the value axis shows just now, in the user's unit.</summary>
    internal (double Min, double Max) ShownRange => (Values.Min, Values.Max);

    /// <summary>Whether the chart is so low that its axes and legend have given way to the data.</summary>
    internal bool IsSqueezed { get; private set; }

    internal bool HasAxes => ShowsAxes && !IsSqueezed;

    /// <summary>Where the data is drawn, as last laid out.</summary>
    internal Rect PlotBounds { get; private set; }

    /// <summary>What the legend names.</summary>
    internal ChartLine[] Lines { get; set; } = [];

    internal ChartLabels Labels { get; }

    internal ChartText Text { get; }

    internal ChartGrid Grid { get; }

    internal ChartAxes Axes { get; }

    internal ValueScale Values { get; } = new();

    /// <summary>The axis on the right, if a line goes by it.</summary>
    internal ValueScale? SecondValues => HasLineOn(Second) ? Second : null;

    private protected ChartLegend Legend { get; }

    private protected ValueScale Second { get; } = new();

    private protected UnitChoices Units => _units;

    /// <summary>Whether there is nothing around the plot, which then fills the card.</summary>
    private protected virtual bool IsBare => !HasAxes;

    /// <summary>
    /// Whether a finger works on the plot, which then needs its height more than the labels under it.
    /// </summary>
    private protected virtual bool TakesTouches => false;

    /// <summary>Whether there is nothing to draw, which the plot then says.</summary>
    private protected abstract bool IsEmpty { get; }

    /// <inheritdoc/>
    protected override Rect OpaqueBounds =>
        Theme.Surface.A == 255 ? new Insets(0, Theme.CornerRadius).Deflate(LocalBounds) : default;

    internal ValueScale? ScaleOf(ChartLimit limit) => limit.IsOnSecondAxis ? SecondValues : Values;

    internal ValueScale ScaleOf(bool isOnSecondAxis) => isOnSecondAxis ? Second : Values;

    /// <summary>The name of a line or a limit, translated if the chart was built with it.</summary>
    internal string Shown(string name) => name is null ? "" : _shownNames.GetValueOrDefault(name, name);

    /// <inheritdoc/>
    protected override void TranslateTexts(BuiltTexts texts)
    {
        var names = Lines.Select(line => line.Name).Concat(Limits.Select(limit => limit.Label));
        foreach (var name in names.OfType<string>().Distinct())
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
        IsSqueezed = false;
        var room = ArrangeAroundPlot();
        if (room.Height < Theme.Px(MinPlotHeight))
        {
            IsSqueezed = true;
            room = ArrangeAroundPlot();
        }

        PlotBounds = room with
        {
            Width = Math.Clamp(room.Width, 0, MaxPlot),
            Height = Math.Clamp(room.Height, 0, MaxPlot),
        };
        if (!PlotBounds.IsEmpty)
        {
            Axes.LabelValues();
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
            Grid.Paint(painter, skipsEdges: IsBare);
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
    private protected virtual Rect ArrangeSurroundings(Rect room) => Axes.ArrangeUnits(room);

    /// <summary>Paints a bar, whose far end is round.</summary>
    private protected void PaintBar(Painter painter, Rect box, Brush brush, bool pointsDown)
    {
        var radius = Math.Min(Math.Min(Theme.CornerRadius, Theme.Px(4)), box.Width / 3);
        var longer = box with { Y = pointsDown ? box.Y - (2 * radius) : box.Y, Height = box.Height + (2 * radius) };
        using (painter.Clip(box))
        {
            painter.FillRoundRect(longer, radius, MeterStyles.AsFill(this.Dimmed(brush)));
        }
    }

    private protected void SetAxis(ValueScale scale, ChartAxis value, [CallerMemberName] string property = "")
    {
        var axis = scale.Axis;
        if (Set(ref axis, ChartAxis.Checked(value, this), Affects.Layout, property))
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

        var isRescaled = scale.Follow(data.On(scale.Axis), Screen?.Clock.Now ?? default);
        if (isRescaled)
        {
            Invalidate(Affects.Layout);
        }
    }

    /// <summary>
    /// For whatever is set and not polled: fits the ranges now, and again until they have had time to shrink.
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

    /// <returns>The room that is left for the plot.</returns>
    private Rect ArrangeAroundPlot()
    {
        Labels.Clear();
        Grid.Clear();
        Legend.Clear();
        var room = IsBare ? LocalBounds : new Insets(Theme.Px(8), Theme.Px(6)).Deflate(LocalBounds);
        room = ArrangeSurroundings(room);
        return Axes.Reserve(room, TakesTouches);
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
        if (_idleRefits > MaxIdleRefits)
        {
            _refitTimer?.Dispose();
            _refitTimer = null;
        }
    }
}
