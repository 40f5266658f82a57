namespace BenchSupply;

internal sealed class ProtectionPage : Page
{
    public ProtectionPage(Supply supply, Settings<SupplySettings> settings)
    {
        var maxVolts = Math.Min(Setup.MaxTripVolts, (decimal)supply.Meter.MaxVolts);
        var maxAmps = Math.Min(
            Setup.MaxTripAmps,
            Math.Round((decimal)supply.Meter.MaxAmps, 3, MidpointRounding.ToZero)
        );
        var volts = new SetPoint("Over-voltage")
        {
            Unit = "V",
            Maximum = maxVolts,
            Step = Setup.VoltStep,
        };
        var amps = new SetPoint("Over-current")
        {
            Unit = "A",
            Maximum = maxAmps,
            Step = Setup.AmpStep,
        };
        volts.Bind(settings, (point, s) => point.Value = s.Value.Setup.TripVolts);
        amps.Bind(settings, (point, s) => point.Value = s.Value.Setup.TripAmps);
        if (supply.CanSet)
        {
            volts.Bind(settings, (point, s) => point.Minimum = s.Value.Setup.Volts + Setup.VoltStep);
            amps.Bind(settings, (point, s) => point.Minimum = s.Value.Setup.Amps + Setup.AmpStep);
        }

        volts.Command = (value, _) => supply.ChangeAsync(setup => setup with { TripVolts = value });
        amps.Command = (value, _) => supply.ChangeAsync(setup => setup with { TripAmps = value });

        var note = supply.CanSet
            ? "Above either, the output trips, and stays off until you acknowledge it."
            : "Above either, an alarm is raised. Nothing is switched off.";
        Header = new TitleBar(supply.CanSet ? "Protection" : "Limits");
        var levels = new Grid
        {
            Columns = [Track.Star(), Track.Star()],
            Rows = [Track.Auto, Track.Star()],
            Gap = 6,
            Grow = 1,
            Children = { volts, amps },
        };
        if (supply.CanSet)
        {
            var voltsNow = Headroom(supply.Volts, "V", decimals: 2);
            var ampsNow = Headroom(supply.Amps, "A", decimals: 3);
            voltsNow.Bind(settings, (tank, s) => tank.Maximum = (double)s.Value.Setup.TripVolts);
            ampsNow.Bind(settings, (tank, s) => tank.Maximum = (double)s.Value.Setup.TripAmps);
            levels.Add(voltsNow);
            levels.Add(ampsNow);
        }

        Content = new Column
        {
            Gap = 6,
            Children =
            {
                levels,
                new Label(note) { Role = TextRole.Caption },
            },
        };
    }

    /// <summary>The present reading, in a tank that is full at the trip level.</summary>
    private static Tank Headroom(Feed feed, string unit, int decimals) =>
        new("Now")
        {
            Feed = feed,
            Unit = unit,
            Decimals = decimals,
        };
}
