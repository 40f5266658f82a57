namespace Tft28.Ui.Widgets;

/// <summary>The words, marks and colours that all meters share.</summary>
internal static class MeterStyles
{
    extension(MeterBase meter)
    {
        /// <summary>The icon of a state that is not live, or else of the level, if there is one.</summary>
        public (IconShape Icon, Brush Brush)? Mark =>
            meter switch
            {
                { State: not MeterState.Live } => (IconOf(meter.State, meter.Reading.Side), BrushOf(meter.State)),
                { Level: { } level } => (IconOf(level), meter.Dimmed(BrushOf(level))),
                _ => null,
            };

        /// <summary>The colour of a number beside a scale, whose arc or bar has the meter's own colour.</summary>
        public Brush NumberBrush => meter.Dimmed(meter.Level is { } level ? BrushOf(level) : Brush.Text);

        /// <summary>The colour of a zone's band on a scale.</summary>
        public Brush BandBrushOf(MeterZone zone) =>
            meter.IsEffectivelyEnabled ? AsFill(BrushOf(zone.Level)) : Brush.Control;

        /// <summary>The colour of a text or a line that shows the value.</summary>
        public Brush ForegroundOr(Brush plain) =>
            meter switch
            {
                { IsEffectivelyEnabled: false } => Brush.Muted,
                { State: MeterState.OverRange } => Brush.Danger,
                { Level: { } level } => BrushOf(level),
                _ => meter.Foreground ?? plain,
            };

        /// <summary>The colour of an area that shows the value.</summary>
        public Brush FillOr(Brush plain) => AsFill(meter.ForegroundOr(plain));
    }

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
