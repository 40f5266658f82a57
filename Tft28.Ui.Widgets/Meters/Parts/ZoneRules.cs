using System.Collections.Immutable;

namespace Tft28.Ui.Widgets;

/// <summary>Which of a meter's zones counts.</summary>
internal static class ZoneRules
{
    /// <summary>
    /// The worst level at a value, with bad zones widened by a margin, and good ones narrowed to no less than half.
    /// </summary>
    public static MeterLevel? LevelAt(ImmutableArray<MeterZone> zones, double value, double margin)
    {
        var worst = default(MeterLevel?);
        foreach (var zone in zones)
        {
            var reach = zone.Level == MeterLevel.Good ? -double.MinNumber(margin, (zone.To - zone.From) / 4) : margin;
            var isInside = value >= zone.From - reach && value <= zone.To + reach;
            if (isInside && (worst is null || zone.Level > worst))
            {
                worst = zone.Level;
            }
        }

        return worst;
    }

    /// <summary>Lying in no zone is worse than good, and better than a warning.</summary>
    public static bool IsBetter(MeterLevel? level, MeterLevel? than) => RankOf(level) < RankOf(than);

    private static int RankOf(MeterLevel? level) => level is { } some ? 2 * (int)some : 1;
}
