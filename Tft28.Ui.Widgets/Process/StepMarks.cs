namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows how far a sequence has come: which steps are done, which is current, and which are to come. The steps are
/// numbered discs where those fit, and otherwise bars.
/// </summary>
public sealed class StepMarks : Widget
{
    private const int MaxCount = 100;

    private readonly StepDiscs _discs;
    private readonly StepBars _bars;
    private bool _showsDiscs;

    /// <summary>Creates marks with no steps.</summary>
    public StepMarks()
    {
        _discs = new StepDiscs(this);
        _bars = new StepBars(this);
    }

    /// <summary>The number of steps.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not from 0 to 100.</exception>
    public int Count
    {
        get;
        set
        {
            this.Require(value is >= 0 and <= MaxCount, value, "0 to 100, or a ProgressBar for more");
            Set(ref field, value, Affects.Layout);
        }
    }

    /// <summary>
    /// The current step, counted from 0. Below 0 no step has begun, and from <see cref="Count"/> on all are done.
    /// </summary>
    public int Current
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>
    /// How much of the current step is done, from 0 to 1. A value outside is drawn at the nearer end, and NaN as 0.
    /// </summary>
    public double Progress
    {
        get;
        set
        {
            var hasChanged = Set(ref field, value, Affects.Nothing);
            if (hasChanged && HasCurrent)
            {
                Invalidate(_showsDiscs ? _discs.BoxOf(Current) : _bars.BoxOf(Current));
            }
        }
    }

    /// <summary>Whether the steps are numbered discs if there is room. If not, they are always bars.</summary>
    public bool ShowsNumbers
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = true;

    /// <summary>The colour of what is done. What is to come has its tint.</summary>
    public Brush Fill
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Accent;

    internal bool HasCurrent => Current >= 0 && Current < Count;

    internal double DoneShare => RangeMath.Fraction(Progress, 0, 1);

    internal Brush ActualFill => this.Dimmed(Fill);

    /// <inheritdoc/>
    public override WidgetDescription Describe() =>
        new(WidgetRole.Indicator, Value: Math.Clamp(Current, 0, Count) + (HasCurrent ? DoneShare : 0));

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Count).Add(Current).Add(Progress).Add(ShowsNumbers).Add(Fill);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var showsDiscs = ShowsNumbers && _discs.FitIn(limits);
        Set(ref _showsDiscs, showsDiscs, Affects.Paint);
        return showsDiscs ? _discs.Measure() : _bars.Measure();
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        if (_showsDiscs)
        {
            _discs.Arrange();
        }
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        if (_showsDiscs)
        {
            _discs.Paint(painter);
        }
        else
        {
            _bars.Paint(painter);
        }
    }
}
