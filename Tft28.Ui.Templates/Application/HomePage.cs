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
            Caption = "Water",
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
            Format = "0 °C",
        };
        target.BindValue(heater, h => h.Target, (h, celsius) => h.Target = celsius);

        var power = new ToggleButton("Heat") { Icon = Icons.Power, Height = 52 };
        power.BindValue(heater, h => h.IsOn, (h, isOn) => h.IsOn = isOn);

        Content = new Column { gauge, target, power };
    }
}
