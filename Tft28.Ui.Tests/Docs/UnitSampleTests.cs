namespace Tft28.Ui.Tests.Docs;

/// <summary>The samples of docs/widgets/units.md.</summary>
public class UnitSampleTests
{
    [Fact]
    public void The_oven_is_shown_in_either_unit()
    {
        using var ui = UiHarness.Show(Oven());
        var screen = ui.Screen;
        var metric = ui.Capture();

        ui.Run(() =>
        {
            screen.Units = screen.Units.With(MeasuredQuantity.Temperature, "°F");
        });

        Assert.Equal("329 °F", ui.Find<Gauge>().Text);
        Assert.Equal("At most 482 °F", ui.Find<Label>().Text);
        ui.VerifyGlass();
        Looks.Match(
            "oven",
            [
                [metric, ui.Capture()],
            ]
        );
    }

    [Fact]
    public void A_program_adds_a_quantity()
    {
        using var ui = UiHarness.Show(
            new Readout
            {
                Unit = "Nm",
                Decimals = 1,
                Value = 100,
            }
        );
        var screen = ui.Screen;

        ui.Run(() =>
        {
            var torque = new MeasuredQuantity("Torque", new("Nm", 1), new("lbf·ft", 1.355818m));
            screen.Units = screen.Units.Add(torque);
            screen.Units = screen.Units.With(torque, "lbf·ft");
        });

        Assert.Equal("73.8 lbf·ft", ui.Find<Readout>().Text);
    }

    private static Page Oven()
    {
        var gauge = new Gauge
        {
            Unit = "°C",
            Maximum = 300,
            Value = 165,
            Zones = [MeterZone.Above(250, MeterLevel.Danger)],
        };
        var target = new SetPoint("Target")
        {
            Unit = "°C",
            Maximum = 250,
            Value = 180,
        };
        var ramp = new SetPoint("Ramp")
        {
            Unit = "°C/min",
            Maximum = 20,
            Value = 5,
        };

        var note = new Label().Localize(label =>
            label.Text = label.Translate("At most {0}", label.FormatQuantity(250, "°C"))
        );

        note.TextAlignment = Align.Center;
        gauge.Grow = 1;
        target.Grow = 1;
        ramp.Grow = 1;
        return new Page
        {
            Content = new Column
            {
                gauge,
                note,
                new Row { target, ramp },
            },
        };
    }
}
