using Tft28.Ui;
using Tft28.Ui.Widgets;

namespace App;

public sealed class HomePage : Page
{
    public HomePage(Heater heater) =>
        Content = new Column
        {
            new Gauge
            {
                Feed = heater.Temperature,
                Caption = "Water",
                Unit = "°C",
                Decimals = 1,
                Zones = [MeterZone.Above(80, MeterLevel.Warning)],
                Grow = 1,
            }.Bind(heater, (gauge, h) => gauge.SetPoint = h.Target),
            new Stepper
            {
                Minimum = 30,
                Maximum = 90,
                Step = 5,
                Format = "0 °C",
            }.BindValue(heater, h => h.Target, (h, celsius) => h.Target = celsius),
            new ToggleButton("Heat") { Icon = Icons.Power, Height = 52 }.BindValue(
                heater,
                h => h.IsOn,
                (h, isOn) => h.IsOn = isOn
            ),
        };
}
