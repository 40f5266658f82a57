using System.Collections.Immutable;

namespace BenchSupply;

/// <summary>
/// The voltage and the current in huge digits, with the power and the recent current. The digits are dim while the
/// output is off, and the quantity that is regulated has the accent.
/// </summary>
internal sealed class ReadingsPanel : Widget
{
    /// <summary>The units move in by this much, so that a sign above one clears the digits.</summary>
    private const int SignOverhang = 16;

    private readonly Supply _supply;
    private readonly Grid _grid = new() { Gap = 0 };
    private readonly Widget _volts;
    private readonly Widget _amps;
    private readonly Widget _recent;
    private readonly Readout _watts;

    public ReadingsPanel(Supply supply, Settings<SupplySettings> settings)
    {
        _supply = supply;
        var meter = supply.Meter;
        var volts = HugeReadout(supply.Volts, Mode.ConstantVoltage);
        volts.Unit = "V";
        volts.Decimals = 2;
        volts.Maximum = meter.MaxVolts;
        volts.Bind(settings, (readout, s) => readout.Zones = DangerZones(s.Value.Setup.TripVolts));

        var amps = HugeReadout(supply.Amps, Mode.ConstantCurrent);
        amps.Unit = "A";
        amps.Decimals = 3;
        amps.Minimum = supply.CanSet ? 0 : -meter.MaxAmps;
        amps.Maximum = meter.MaxAmps;
        amps.Bind(settings, (readout, s) => readout.Zones = DangerZones(s.Value.Setup.TripAmps));

        _volts = WithSign(volts, "CV", Mode.ConstantVoltage);
        _amps = WithSign(amps, "CC", Mode.ConstantCurrent);
        _recent = RecentCurrent();
        _watts = Power();
        _grid.Add(_volts);
        _grid.Add(_amps);
        _grid.Add(_recent);
        _grid.Add(_watts);
        ChildWidgets.Add(_grid);
    }

    /// <summary>The small readings lie beside the huge ones on a wide screen, and below them on a tall one.</summary>
    public void LayOut(bool isWide)
    {
        _grid.Columns = [Track.Star(), isWide ? 80 : 104];
        _grid.Rows = isWide ? [Track.Star(), Track.Star()] : [Track.Star(), Track.Star(), 28];
        var span = isWide ? 1 : 2;
        _grid.Place(_volts, new Cell(Column: 0, Row: 0, ColumnSpan: span));
        _grid.Place(_amps, new Cell(Column: 0, Row: 1, ColumnSpan: span));
        _grid.Place(_recent, isWide ? new Cell(Column: 1, Row: 1) : new Cell(Column: 0, Row: 2));
        _grid.Place(_watts, new Cell(Column: 1, Row: isWide ? 0 : 2));
        _recent.Margin = isWide ? new Insets(8, 8, 0, 8) : new Insets(0, 0, 0, 3);
        _watts.Caption = isWide ? "Power" : "";
        _watts.Margin = isWide ? new Insets(8, 0, 0, 0) : new Insets(0, 0, _supply.CanSet ? SignOverhang : 0, 0);
    }

    private static ImmutableArray<MeterZone> DangerZones(decimal level) =>
        [MeterZone.Above((double)level, MeterLevel.Danger), MeterZone.Below(-(double)level, MeterLevel.Danger)];

    private Readout HugeReadout(Feed feed, Mode regulatedIn)
    {
        var readout = new Readout
        {
            Feed = feed,
            Role = TextRole.Huge,
            Minimum = 0,
            Margin = new(0, 0, _supply.CanSet ? SignOverhang : 0, 0),
        };
        readout.Bind(_supply, (r, s) => r.Foreground = s.Mode == regulatedIn ? Brush.Accent : PlainInk());
        return readout;
    }

    private Brush PlainInk() => _supply.Mode == Mode.Off ? Brush.Muted : Brush.Text;

    /// <summary>The sign stands above the unit, as on the displays of most supplies.</summary>
    private Stack WithSign(Readout readout, string text, Mode mode)
    {
        var sign = new Badge(text)
        {
            HorizontalAlignment = Align.End,
            VerticalAlignment = Align.Start,
            Margin = new(0, 4, 0, 0),
        };
        sign.Bind(_supply, (badge, s) => badge.IsVisible = s.Mode == mode);
        return new Stack { VerticalAlignment = Align.Center, Children = { readout, sign } };
    }

    private Sparkline RecentCurrent()
    {
        var line = new Sparkline(_supply.Amps)
        {
            Span = TimeSpan.FromSeconds(20),
            Axis = new(_supply.CanSet ? 0 : null) { LeastSpan = 0.05 },
        };
        line.Bind(_supply, (l, s) => l.Opacity = s.Mode == Mode.Off ? 0 : 1);
        return line;
    }

    private Readout Power()
    {
        var readout = new Readout
        {
            Feed = _supply.Watts,
            Unit = "W",
            Decimals = 2,
            Minimum = _supply.CanSet ? 0 : double.NegativeInfinity,
            Style = new(22),
            VerticalAlignment = Align.Center,
        };
        readout.Bind(_supply, (r, _) => r.Foreground = PlainInk());
        return readout;
    }
}
