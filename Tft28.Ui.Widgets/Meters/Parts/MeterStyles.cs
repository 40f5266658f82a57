namespace Tft28.Ui.Widgets;

/// <summary>The words, marks and colours that all meters share.</summary>
internal static class MeterStyles
{
    /// <summary>The English text of a state that is not live.</summary>
    public static string WordOf(MeterState state, bool isUnder = false) =>
        state switch
        {
            MeterState.Stale => "Stale@@reading",
            MeterState.OverRange => isUnder ? "Under range" : "Over range",
            _ => "No data",
        };

    public static IconShape IconOf(MeterState state, int side = 0) =>
        state switch
        {
            MeterState.Stale => Icons.Clock,
            MeterState.OverRange when side > 0 => Icons.ArrowUp,
            MeterState.OverRange when side < 0 => Icons.ArrowDown,
            MeterState.OverRange => Icons.Close,
            _ => Icons.Help,
        };

    public static Brush BrushOf(MeterState state) =>
        state switch
        {
            MeterState.Stale => Brush.Warning,
            MeterState.OverRange => Brush.Danger,
            _ => Brush.Muted,
        };

    public static IconShape IconOf(MeterLevel level) =>
        level switch
        {
            MeterLevel.Good => Icons.Check,
            MeterLevel.Warning => Icons.Warning,
            _ => Icons.Error,
        };

    public static Brush BrushOf(MeterLevel level) =>
        level switch
        {
            MeterLevel.Good => Brush.Success,
            MeterLevel.Warning => Brush.Warning,
            _ => Brush.Danger,
        };

    /// <summary>On a light ground, the warning colour that reads as text is too dark for an area.</summary>
    public static Brush AsFill(Brush brush) => brush == Brush.Warning ? Brush.WarningFill : brush;

    /// <summary>A zone's band on a scale is wider the worse it is, so that it can be told without its colour.</summary>
    public static float WeightOf(MeterLevel level) =>
        level switch
        {
            MeterLevel.Good => 1 / 3f,
            MeterLevel.Warning => 2 / 3f,
            _ => 1,
        };
}
