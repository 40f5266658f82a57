namespace Tft28.Ui.Widgets;

/// <summary>Lays its children out from left to right.</summary>
public class Row() : LinearPanel(isRow: true)
{
    /// <summary>Whether the children that have text stand on one baseline, as a number and its unit should.</summary>
    public bool AlignsBaselines
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    private protected override bool SharesBaseline => AlignsBaselines;

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(AlignsBaselines);
    }
}
