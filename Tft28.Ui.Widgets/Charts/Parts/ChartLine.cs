namespace Tft28.Ui.Widgets;

/// <summary>Something that a chart draws by one of its axes, and names in its legend.</summary>
internal abstract class ChartLine(string name, ValueScale scale)
{
    public string Name => name;

    public ValueScale Scale => scale;

    public abstract Brush Brush { get; }

    /// <summary>Where the legend shows its key.</summary>
    public Rect KeyBox { get; set; }

    /// <summary>What a cursor reads, and in which column of the plot.</summary>
    public (int X, double Min, double Max)? Reading { get; set; }

    public abstract void PaintKey(Painter painter, Brush brush);
}
