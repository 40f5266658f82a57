namespace BenchSupply;

internal sealed class ProtectionPage : Page
{
    public ProtectionPage(Supply supply, SettingsStore store)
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
        volts.Bind(store, (point, s) => point.Value = s.Current.Setup.TripVolts);
        amps.Bind(store, (point, s) => point.Value = s.Current.Setup.TripAmps);
        if (supply.CanSet)
        {
            volts.Bind(store, (point, s) => point.Minimum = s.Current.Setup.Volts + Setup.VoltStep);
            amps.Bind(store, (point, s) => point.Minimum = s.Current.Setup.Amps + Setup.AmpStep);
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
