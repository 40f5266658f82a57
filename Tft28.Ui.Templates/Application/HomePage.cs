using Tft28.Ui;
using Tft28.Ui.Widgets;

namespace App;

public sealed class HomePage : Page
{
    public HomePage(Heater heater)
    {
        var gauge = new Gauge
        {
            Feed = heater.Temperature,
            Indicator = GaugeIndicator.Arc,
            Unit = "°C",
            Decimals = 1,
            Zones = [MeterZone.Above(80, MeterLevel.Warning)],
            Grow = 1,
        };
        gauge.Bind(heater, (g, h) => g.SetPoint = h.Target);

        var target = new Stepper
        {
            Minimum = 30,
            Maximum = 90,
            Step = 5,
            Unit = "°C",
        };
        target.BindValue(heater, h => h.Target, (h, celsius) => h.Target = celsius);

        var power = new ToggleButton("Heat") { Icon = Icons.Power };
        power.BindValue(heater, h => h.IsOn, (h, isOn) => h.IsOn = isOn);

        var title = new Label("Water") { Role = TextRole.Title, Grow = 1 };
        var header = new Row { title, power };
        Content = new Column { header, gauge, target };
    }
}
