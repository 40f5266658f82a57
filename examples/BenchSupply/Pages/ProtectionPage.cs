namespace BenchSupply;

internal sealed class ProtectionPage : Page
{
    private readonly Supply _supply;
    private readonly Settings<SupplySettings> _settings;
    private readonly AlarmCenter _alarms;

    public ProtectionPage(Supply supply, Settings<SupplySettings> settings, AlarmCenter alarms)
    {
        _supply = supply;
        _settings = settings;
        _alarms = alarms;

        var levels = new Grid
        {
            Columns = [Track.Star(), Track.Star()],
            Rows = [Track.Auto, Track.Star()],
            Gap = 6,
            Grow = 1,
            Children = { CreateOverVoltage(), CreateOverCurrent() },
        };
        if (supply.CanSet)
        {
            var volts = new Tank("Now")
            {
                Feed = supply.Volts,
                Unit = "V",
                Decimals = 2,
            };
            var amps = new Tank("Now")
            {
                Feed = supply.Amps,
                Unit = "A",
                Decimals = 3,
            };
            BindRange(volts, setup => setup.TripVolts, supply.Meter.MaxVolts);
            BindRange(amps, setup => setup.TripAmps, supply.Meter.MaxAmps);
            levels.Add(volts);
            levels.Add(amps);
        }

        var text = supply.CanSet
            ? "Above either, the output trips, and stays off until you acknowledge it."
            : "Above either, an alarm is raised. Nothing is switched off.";
        var note = new Label(text) { Role = TextRole.Caption };
        Header = new TitleBar(supply.CanSet ? "Protection" : "Limits");
        Content = new Column { Gap = 6, Children = { levels, note } };
    }

    private SetPoint CreateOverVoltage()
    {
        var volts = new SetPoint("Over-voltage")
        {
            Unit = "V",
            Maximum = Math.Min(Setup.MaxTripVolts, (decimal)_supply.Meter.MaxVolts),
            Step = Setup.VoltStep,
            Command = (value, _) => _supply.ChangeAsync(setup => setup with { TripVolts = value }),
        };
        volts.Bind(_settings, (point, s) => point.Value = s.Value.Setup.TripVolts);
        if (_supply.CanSet)
        {
            volts.Bind(_settings, (point, s) => point.Minimum = s.Value.Setup.Volts + Setup.VoltStep);
        }

        return volts;
    }

    private SetPoint CreateOverCurrent()
    {
        var meterAmps = Math.Round((decimal)_supply.Meter.MaxAmps, 3, MidpointRounding.ToZero);
        var amps = new SetPoint("Over-current")
        {
            Unit = "A",
            Maximum = Math.Min(Setup.MaxTripAmps, meterAmps),
            Step = Setup.AmpStep,
            Command = (value, _) => _supply.ChangeAsync(setup => setup with { TripAmps = value }),
        };
        amps.Bind(_settings, (point, s) => point.Value = s.Value.Setup.TripAmps);
        if (_supply.CanSet)
        {
            amps.Bind(_settings, (point, s) => point.Minimum = s.Value.Setup.Amps + Setup.AmpStep);
        }

        return amps;
    }

    /// <summary>
    /// A tank is full at its trip level. After a trip it takes a range that holds any reading, so that it still shows
    /// the one that is too high.
    /// </summary>
    private void BindRange(Tank tank, Func<Setup, decimal> tripLevelOf, double meterMaximum)
    {
        tank.Bind(_settings, (_, _) => ShowRange());
        tank.Bind(_alarms, (_, _) => ShowRange());

        void ShowRange()
        {
            var level = (double)tripLevelOf(_supply.Setup);
            tank.Maximum = _supply.Trip is null ? level : Math.Max(2 * level, meterMaximum);
            tank.Zones = [MeterZone.Above(level, MeterLevel.Danger)];
        }
    }
}
