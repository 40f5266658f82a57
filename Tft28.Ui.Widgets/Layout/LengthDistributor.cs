namespace Tft28.Ui.Widgets;

/// <summary>Hands a length out by weight in whole pixels, so that the parts add up exactly.</summary>
internal struct LengthDistributor(long length, long weights)
{
    public int Take(int weight)
    {
        var part = weights > 0 ? length * weight / weights : 0;
        length -= part;
        weights -= weight;
        return (int)part;
    }
}
