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
        Content = new Column
        {
            Gap = 6,
            Children =
            {
                volts,
                amps,
                new Label(note) { Role = TextRole.Caption },
            },
        };
    }
}
